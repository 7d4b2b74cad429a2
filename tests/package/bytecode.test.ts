import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('the command gives the same result with its bytecode, with bytecode that Node turns down, and with none', () => {
  const folder = mkdtempSync(join(tmpdir(), 'platelab bytecode '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('dist/node', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const args = [join(folder, 'cli.js'), 'run', 'domain=l-shape&method=morley&mesh.level=3&v=1', '--json'];
  const modes = (...flags) =>
    JSON.parse(execFileSync(process.execPath, [...flags, ...args], { encoding: 'utf8' })).modes;
  const expected = modes();
  expect(expected).toHaveLength(6);
  // Bytecode is made for one set of the engine's flags, as for one version.
  expect(modes('--no-opt')).toEqual(expected);
  rmSync(join(folder, 'command.cjs.bytecode'));
  expect(modes()).toEqual(expected);
});
