import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue()],
  // The gallery's sheets are outside this folder, and must use the same copy of the package.
  resolve: { dedupe: ['atomsheet'] },
});
