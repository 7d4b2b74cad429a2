import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { inlineDescriptions } from './scripts/descriptions-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [inlineDescriptions(), react()],
  worker: { format: 'es' },
  // No asset becomes a data: URL, which a content security policy would have to allow.
  build: { outDir: 'dist/page', assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
});
