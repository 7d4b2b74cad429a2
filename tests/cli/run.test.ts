import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { readArguments } from '../../src/cli/command.ts';
import { linkCommand } from '../../src/cli/link.ts';
import { runCommand } from '../../src/cli/run.ts';
import { SQUARE_22 } from '../io/fixtures.ts';

const folder = mkdtempSync(join(tmpdir(), 'platelab-'));
const path = (name) => join(folder, name);
const LINK = 'domain=l-shape&method=morley&mesh.level=2&v=1';
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function call(command, ...args) {
  const [out, err] = ['log', 'error'].map((name) =>
    vi
      .spyOn(console, name)
      .mockClear()
      .mockImplementation(() => {}),
  );
  await command.run(readArguments(command, args));
  return { out: out.mock.calls.join('\n'), err: err.mock.calls.join('\n') };
}

test('--mesh replaces the domain, and travels in a link', async () => {
  writeFileSync(path('square.msh'), SQUARE_22);
  const flags = ['--mesh', path('square.msh'), '--edges', 'Süd side=clamped,default=free'];
  const { out, err } = await call(runCommand, LINK, '--json', ...flags);
  expect(JSON.parse(out).mesh).toMatchObject({ cells: 32, area: 1 });
  expect(err).toContain('"Süd side": clamped; sides without a name: free');
  const link = (await call(linkCommand, LINK, ...flags)).out;
  expect((await call(runCommand, link, '--json')).out).toBe(out);
});

test('each export flag writes its file', async () => {
  const starts = { csv: 'mode,', latex: '\\begin', vtu: '<?xml', stiffness: '%%Matrix', mass: '%%Matrix' };
  await call(runCommand, LINK, ...Object.keys(starts).flatMap((name) => [`--${name}`, path(name)]));
  for (const [name, start] of Object.entries(starts))
    expect(readFileSync(path(name), 'utf8').slice(0, start.length)).toBe(start);
});

test('files that cannot be read or written are refused', async () => {
  await expect(call(runCommand, LINK, '--csv', path('missing/a.csv'))).rejects.toThrow(/no such folder/);
  await expect(call(runCommand, LINK, '--mesh', path('missing.msh'))).rejects.toThrow(/no such file/);
});
