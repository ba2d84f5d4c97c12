import vue from '@vitejs/plugin-vue';
import { atomsheet } from 'atomsheet/build';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue(), atomsheet.vite({ compile: 'strict' })],
  // The gallery's sheets are outside this folder, and must use the same copy of the package.
  resolve: { dedupe: ['atomsheet'] },
});
