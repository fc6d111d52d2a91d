import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { licences } from './scripts/licences.js';

// The renderer is built last, so its list covers the whole application.
const { collect, write } = licences();

// dist/app is a whole Electron application: everything is bundled, so an installer needs no node_modules.
export default defineConfig({
  main: {
    plugins: [collect()],
    build: {
      outDir: 'dist/app/main',
      externalizeDeps: false,
      rolldownOptions: { input: { main: 'src-main/desktop/main.ts' } },
    },
  },
  preload: {
    plugins: [collect()],
    build: {
      outDir: 'dist/app/preload',
      externalizeDeps: false,
      // A sandboxed preload cannot be an ES module.
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [react(), write()],
    worker: { format: 'es', plugins: () => [collect()] },
    build: {
      outDir: 'dist/app/renderer',
      // The same files are served to browsers.
      target: 'es2023',
      minify: true,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: 'src-renderer/index.html', checks: { pluginTimings: false } },
    },
  },
});
