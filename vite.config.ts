import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { inlineDescriptions } from './scripts/descriptions-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [inlineDescriptions(), react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/page' },
});
