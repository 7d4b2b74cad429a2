// npm run bench -- [PART …] [--runs N] [--cli FILE] [--write]: see docs/performance.md.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { factorisationPart } from './factorisation.ts';
import { pagePart } from './page.ts';
import { markdown, type Part } from './part.ts';
import { peersPart } from './peers.ts';
import { directPart, largestPart, multigridPart } from './scaling.ts';
import { unstructuredPart } from './unstructured.ts';

const parts: Part[] = [
  peersPart,
  unstructuredPart,
  directPart,
  multigridPart,
  largestPart,
  factorisationPart,
  pagePart,
];

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const DOC = inProject('docs/performance.md');

function chosenParts(names: string[]): Part[] {
  const known = ['all', ...parts.map(({ name }) => name)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". Use ${known.join(', ')}.`);
  return parts.filter(
    ({ name, onRequest }) => names.includes('all') || (names.length > 0 ? names.includes(name) : !onRequest),
  );
}

/** Prints a section, and with `--write` puts it between its two marks in the doc. */
function publish(name: string, text: string, write: boolean): void {
  console.log(`## ${name}\n\n${text}\n`);
  if (!write) return;
  const marked = new RegExp(`(<!-- ${name} -->\\n).*?(<!-- /${name} -->)`, 's');
  writeFileSync(
    DOC,
    readFileSync(DOC, 'utf8').replace(marked, (_, open, close) => `${open}${text}\n${close}`),
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'platelab-bench-'));
try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '5' },
      cli: { type: 'string', default: inProject('bin/platelab.js') },
      write: { type: 'boolean', default: false },
    },
  });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number, 1 or more.');
  const chosen = chosenParts(positionals);
  const machine = `${cpus()[0].model}, ${cpus().length} logical cores, ${Math.round(totalmem() / 1e9)} GB`;
  publish('machine', `${machine}; ${process.platform}, Node ${process.versions.node}.`, values.write);
  for (const part of chosen) {
    const table = markdown(await part.measure({ cli: values.cli, runs, scratch }));
    const how = part.onRequest || runs === 1 ? 'One run' : `Medians of ${runs}`;
    publish(part.name, `${table}\n\n${how}, at a load average of ${loadavg()[0].toFixed(1)}.`, values.write);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
