import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.ts';

// Makes sure that the page's tests have a Chromium to run in.

function attempt(...command: string[]): boolean {
  console.error(`> ${command.join(' ')}`);
  const shell = process.platform === 'win32';
  return spawnSync(command[0], command.slice(1), { stdio: 'inherit', shell, timeout: 600_000 }).status === 0;
}

function installDebianPackage(): boolean {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  return (
    process.platform === 'linux' &&
    attempt(...asRoot, 'apt-get', 'update') &&
    attempt(...asRoot, 'apt-get', 'install', '-y', '--no-install-recommends', 'chromium')
  );
}

/** A download may lack the system's libraries. */
function starts(): boolean {
  const browser = findBrowser();
  return browser !== undefined && (process.platform !== 'linux' || spawnSync(browser, ['--version']).status === 0);
}

if (process.env.PLATELAB_BROWSER && !starts()) {
  console.error(`PLATELAB_BROWSER names ${process.env.PLATELAB_BROWSER}, which does not start.`);
  process.exit(1);
}
if (!starts()) attempt('npx', 'playwright', 'install', '--no-shell', 'chromium');
if (!starts()) installDebianPackage();
if (!starts()) {
  console.error('No working Chromium was found or could be installed. Install one, or name it in PLATELAB_BROWSER.');
  process.exit(1);
}
