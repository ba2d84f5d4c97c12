import { atomsheet } from 'atomsheet/build';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [atomsheet.vite({ compile: 'strict' })],
});
