import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectClose } from '../support.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'platelab-package-'));
const source = join(folder, 'source');
const LONG = 420_000;
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const command = async (cwd, program, ...args) =>
  (await promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 26 })).stdout;

/** A repository of the working tree as it is now, committed or not. */
beforeAll(async () => {
  for (const file of (await command(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split(
    '\0',
  )) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(source, file));
  }
  await command(source, 'git', 'init');
  await command(source, 'git', 'add', '.');
  await command(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'All',
  );
});

const origins = {
  async tarball() {
    symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'), 'junction');
    await command(source, 'npm', 'pack', '--pack-destination', folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  git: () => `git+${pathToFileURL(source)}`,
};

describe.each(Object.keys(origins))('installed from a %s', (origin) => {
  const project = join(folder, origin);
  const bin = join(project, 'node_modules/.bin/platelab');
  const platelab = (...args) => command(project, bin, ...args);
  const example = (name) => join(project, 'node_modules/platelab/examples', name);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    await command(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await origins[origin]());
  }, LONG);

  test('it serves the page', async () => {
    const server = spawn(bin, ['serve', '--port', '0'], { cwd: project });
    try {
      const [address] = /http:\S+/.exec(String((await once(server.stdout, 'data'))[0]));
      const [, script] = /<script[^>]+src="([^"]+)"/.exec(await (await fetch(address)).text());
      expect((await fetch(new URL(script, address))).headers.get('content-type')).toMatch(/javascript/);
    } finally {
      server.kill();
    }
  });

  test('it runs an experiment', async () => {
    expectClose(
      JSON.parse(await platelab('run', example('loaded-disc.json'), '--json')).probes[0].deflection,
      1 / 64,
      1e-6,
    );
  });

  describe.runIf(origin === 'tarball')('in detail', () => {
    test('the example experiments fit the JSON Schema, and run', async () => {
      const fits = new Ajv({ strict: false }).compile(createRequire(bin)('platelab/experiment.schema.json'));
      for (const name of readdirSync(example('.')).filter((each) => each.endsWith('.json'))) {
        const experiment = JSON.parse(readFileSync(example(name), 'utf8'));
        expect([fits(experiment), fits({ ...experiment, method: { id: 'morly' } })]).toEqual([true, false]);
        expect(JSON.parse(await platelab('run', example(name), '--json')).unknowns).toBeGreaterThan(0);
      }
    });

    test('the example scripts run', async () => {
      // Leissa, "Vibration of Plates", gives 35.99 for the square.
      expect(await command(project, 'node', example('aspect-ratios.js'))).toMatch(/^1 35\.985\d https:.*&v=1\n1\.5 /);
      expect(await command(project, 'node', example('watch-convergence.js'))).toMatch(/ 38\d\.\d+\n$/);
    });

    test('the exports are those that are promised, with types', async () => {
      const names = await command(
        project,
        'node',
        '-e',
        "import('platelab').then((all) => console.log(Object.keys(all).join(' ')))",
      );
      expect(names.trim()).toBe('InputError SolveError makeLink parseExperiment readLink run runToEnd');
      writeFileSync(
        join(project, 'use.ts'),
        `import { runToEnd } from 'platelab';
        const result = await runToEnd({ version: 1, domain: { shape: 'disc' } });
        export const steps: number = result.study === 'adapt' ? result.steps.length : 0;
        // @ts-expect-error
        await runToEnd({ version: 1, domain: { shape: 'disk' } });`,
      );
      const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'use.ts'];
      expect(await command(project, join(root, 'node_modules/.bin/tsc'), ...flags)).toBe('');
    });

    test.each(['serve', 'run', 'link', 'verify'])('%s has --help and --version', async (name) => {
      expect(await platelab(name, '--help')).toContain(`platelab ${name}`);
      expect(await platelab(name, '--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
    });

    test('verify prints its cases, and refuses an unknown paper with the nearest', async () => {
      const { cases } = JSON.parse(
        await platelab('verify', 'intergrid-transfer', '--case', 'independent-examples', '--json'),
      );
      expect(cases).toMatchObject([{ paper: 'intergrid-transfer', id: 'independent-examples', passed: true }]);
      await expect(platelab('verify', 'plate-waves')).rejects.toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/^platelab: .*"plate-wave".*\n$/),
      });
    });
  });
});
