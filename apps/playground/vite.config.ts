import { defineConfig } from 'vite';
import { generatedAssets } from './tools/assets.ts';

export default defineConfig({
  base: './',
  plugins: [generatedAssets()],
  // Vite does not find a worker's imports ahead of time, and would reload the page on meeting them.
  optimizeDeps: { include: ['typescript-5'] },
  build: {
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
