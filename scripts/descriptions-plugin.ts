import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin, runnerImport } from 'vite';

const source = normalizePath(fileURLToPath(new URL('../src/experiment/descriptions.ts', import.meta.url)));

/**
 * Replaces the module of method and study descriptions by its value, so that the page's own thread gets the menus
 * and refusals without the solvers that stand in the same records.
 */
export function inlineDescriptions(): Plugin {
  return {
    name: 'inline-descriptions',
    enforce: 'pre',
    async load(id) {
      if (id !== source) return null;
      const { module } = await runnerImport<Record<string, unknown>>(source);
      return Object.entries(module)
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join('\n');
    },
  };
}
