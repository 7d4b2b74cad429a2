// Runs the bundled command from the bytecode that the build saved, which spares a third of a short run.
// Another version of Node turns the bytecode down, and compiles the source as usual.
import type { Script } from 'node:vm';

// An `import` of these would load every part of them.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { wrap } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const vm = process.getBuiltinModule('node:vm');

/** The chunks that have been loaded, by the file of their bytecode. */
export const chunks: Map<string, { script: Script; exports: object }> = new Map();

/** `require` for the bundle, whose chunks all lie beside this file. */
function load(id: string): object {
  const builtIn = process.getBuiltinModule(id);
  if (builtIn) return builtIn;
  const filename = fileURLToPath(new URL(id, import.meta.url));
  const bytecode = `${filename}.bytecode`;
  const loaded = chunks.get(bytecode);
  if (loaded) return loaded.exports;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const chunk = { script: new vm.Script(wrap(readFileSync(filename, 'utf8')), { filename, cachedData }), exports: {} };
  chunks.set(bytecode, chunk);
  chunk.script.runInThisContext()(chunk.exports, load, chunk, filename);
  return chunk.exports;
}

load('./command.cjs');
