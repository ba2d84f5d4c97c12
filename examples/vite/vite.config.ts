import { atomsheet } from 'atomsheet/build';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    atomsheet.vite({
      include: ['src/**/*.styles.ts', 'src/**/*.sheet.css'],
      uses: [{ from: 'Button', variants: { size: { initial: 'sm', md: 'lg' } } }],
    }),
  ],
});
