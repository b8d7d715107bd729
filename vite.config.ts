import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'renderer',
  plugins: [react()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The build adds these to the licences of the core's packages.
    license: { fileName: 'licences.json' },
    // The content security policy forbids data: URLs for scripts and fonts.
    assetsInlineLimit: 0,
    // The page is served from this machine, so one bundle loads faster than several.
    chunkSizeWarningLimit: 1500,
  },
});
