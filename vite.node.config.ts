import { defineConfig } from 'vite';

/** The command and the package's API, bundled with their libraries so that they start quickly. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/experiment/index.ts' },
      // The compiler folds a `const` into the code that reads it, but not a `var`.
      output: { topLevelVar: false },
    },
  },
});
