// Makes a fresh clone ready: installs the packages and compiles the kernels, each only when out of date.
// Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const kernels = join(root, 'src/core/linalg/kernels');

/** @type {(target: string, sources: string[]) => boolean} */
const isStale = (target, sources) =>
  !existsSync(target) || sources.some((source) => statSync(source).mtimeMs > statSync(target).mtimeMs);

/** @returns {boolean} whether every package that package.json names is there in the version that the lockfile pins */
function isInstalled() {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = join(root, 'node_modules', name, 'package.json');
    if (!existsSync(manifest)) return false;
    return JSON.parse(readFileSync(manifest, 'utf8')).version === packages[`node_modules/${name}`].version;
  });
}

/** @returns {Promise<void>} */
async function compileKernels() {
  const target = join(kernels, 'binary.ts');
  const sources = readdirSync(join(kernels, 'assembly')).map((name) => join(kernels, 'assembly', name));
  if (!isStale(target, sources)) return;
  const { main } = await import('assemblyscript/asc');
  // Warning 112 is about passing SIMD values to JavaScript, which no exported kernel does.
  const flags =
    '-O3 --noAssert --enable simd --runtime stub --importMemory --noExportMemory --disableWarning 112 --outFile kernels.wasm';
  let binary = '';
  const { error } = await main(['assembly/index.ts', '--baseDir', kernels, ...flags.split(' ')], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw error;
  writeFileSync(
    target,
    `// Compiled from assembly/ by scripts/setup.js.\nexport const binary: string = '${binary}';\n`,
  );
}

if (!isInstalled()) {
  console.error('Installing packages…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
await compileKernels();
