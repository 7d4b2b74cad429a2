import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'chrome', 'chrome.exe'];

/** The browser named in PLATELAB_BROWSER, an installed Chromium or Chrome, or Playwright's own. */
export function findBrowser(): string | undefined {
  const { PLATELAB_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (PLATELAB_BROWSER) return PLATELAB_BROWSER;
  return [
    ...NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/opt/google/chrome/chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].flatMap((root) => (root ? join(root, 'Google/Chrome/Application/chrome.exe') : [])),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}
