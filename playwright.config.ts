import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/find-browser.ts';

const { PLATELAB_URL, PLATELAB_PORT = '4719' } = process.env;
const baseURL = PLATELAB_URL ?? `http://127.0.0.1:${PLATELAB_PORT}/`;

/** What `npm test` leaves to `npm run test:long`: the slow tests, and the second pass at a phone's width. */
const LONG = /@long|\.ts phone /;

export default defineConfig({
  testDir: 'tests/e2e',
  projects: [
    { name: 'quick', grepInvert: LONG },
    { name: 'long', grep: LONG },
  ],
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 800 },
    // A moving plate, drawn in software, would take most of the processor.
    contextOptions: { reducedMotion: 'reduce' },
    // Each test would store the whole page anew.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findBrowser() },
  },
  webServer: PLATELAB_URL ? undefined : { command: `node bin/platelab.js serve --port ${PLATELAB_PORT}`, url: baseURL },
});
