import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/find-browser.ts';
import { type ExperimentInput, makeLink } from '../src/experiment/index.ts';
import { median, megabytes, type Part, type Report, type Settings, seconds } from './part.ts';
import { clampedSquare } from './plates.ts';
import { inTurn, platelab } from './process.ts';

const PORT = '4721';
const DRAG_SECONDS = 3;
const SOLVES = 600;
const BATCH = 20;

/** Times in the page, in milliseconds from its opening. */
interface Marks {
  /** Frames of the solid plate that show the present experiment. */
  frames: number[];
  /** New pictures under the drawing. */
  sketches: number[];
  changes: number[];
  longestTask: number;
}

/** Runs in the page before its own code. It is text, so that no compiler adds helpers to it. */
const WATCH = `
  const marks = (window.marks = { frames: [], sketches: [], changes: [], longestTask: 0 });
  const after = (prototype, name, note) => {
    const original = prototype[name];
    prototype[name] = function (...args) { original.apply(this, args); note(this.canvas); };
  };
  let isNew = false;
  after(WebGL2RenderingContext.prototype, 'bufferData', () => { isNew = true; });
  after(WebGL2RenderingContext.prototype, 'drawElements', (canvas) =>
    isNew && canvas.closest('[data-stale=false]') && marks.frames.push(performance.now()));
  after(CanvasRenderingContext2D.prototype, 'putImageData', (canvas) =>
    canvas.closest('.sketch-picture') && marks.sketches.push(performance.now()));
  addEventListener('click', () => { marks.changes.push(performance.now()); marks.frames = []; isNew = false; }, true);
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) marks.longestTask = Math.max(marks.longestTask, duration);
  }).observe({ type: 'longtask' });
`;

const marksOf = (page: Page): Promise<Marks> => page.evaluate('marks');
const solved = (page: Page): Promise<unknown> => page.waitForSelector('.app[data-status=done]', { timeout: 300_000 });
const milliseconds = (value: number): string => `${Math.round(value)} ms`;

async function inNewTab<Value>(
  browser: Browser,
  url: string,
  moving: boolean,
  measure: (page: Page) => Promise<Value>,
): Promise<Value> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    reducedMotion: moving ? 'no-preference' : 'reduce',
    serviceWorkers: 'block',
  });
  await page.addInitScript(WATCH);
  await page.goto(url);
  try {
    return await measure(page);
  } finally {
    await page.close();
  }
}

async function firstFrame(page: Page): Promise<number> {
  await page.waitForFunction(() => (globalThis as unknown as { marks: Marks }).marks.frames.length > 0);
  const { frames, changes } = await marksOf(page);
  return frames[0] - (changes.at(-1) ?? 0);
}

async function afterChanges(page: Page, rounds: number): Promise<number> {
  const times: number[] = [];
  await firstFrame(page);
  for (let round = 0; round < rounds; round++) {
    for (const name of ['L-shape', 'Simply supported', 'Square', 'Clamped']) {
      await solved(page);
      await page.waitForTimeout(1000);
      await page.getByRole('radio', { name, exact: true }).click();
      times.push(await firstFrame(page));
    }
  }
  return median(times);
}

async function updatesASecond(page: Page): Promise<number> {
  await solved(page);
  await page.getByRole('button', { name: /^Vertex 3:/ }).hover();
  const { x, y } = (await page.getByRole('button', { name: /^Vertex 3:/ }).boundingBox()) as { x: number; y: number };
  await page.mouse.down();
  const before = (await marksOf(page)).sketches.length;
  const start = performance.now();
  for (let time = 0; time < DRAG_SECONDS; time = (performance.now() - start) / 1000) {
    await page.mouse.move(x - 10 + 30 * Math.cos(3 * time), y + 30 + 30 * Math.sin(3 * time));
  }
  return ((await marksOf(page)).sketches.length - before) / ((performance.now() - start) / 1000);
}

async function largeSolve(page: Page, link: string): Promise<{ wall: number; longestTask: number }> {
  await solved(page);
  await firstFrame(page);
  await page.evaluate('marks.longestTask = 0');
  const start = performance.now();
  await page.goto(link);
  await page.waitForSelector('.app[data-status=solving]');
  await solved(page);
  const wall = (performance.now() - start) / 1000;
  await page.waitForSelector('.plate[data-drawn=true]');
  return { wall, longestTask: (await marksOf(page)).longestTask };
}

const COMLINK = readFileSync(createRequire(import.meta.url).resolve('comlink'), 'utf8');

/** The work that Node does, without pictures, in a new solver worker whose start is timed too. */
async function inNewWorker(page: Page, experiment: ExperimentInput): Promise<number> {
  await solved(page);
  await firstFrame(page);
  await page.waitForTimeout(1000);
  const address = page
    .workers()
    .find((worker) => worker.url().includes('solver'))
    ?.url();
  await page.evaluate(COMLINK);
  return page.evaluate(`(async () => {
    const start = performance.now();
    const solver = Comlink.wrap(new Worker(${JSON.stringify(address)}, { type: 'module' }));
    const failure = await solver.run(${JSON.stringify(experiment)}, {}, Comlink.proxy(() => {}));
    if (failure) throw new Error(failure.message);
    return (performance.now() - start) / 1000;
  })()`);
}

/** The resident bytes of the browser's page processes, workers included, after each batch of solves. */
async function memoryOverSolves(browser: Browser, page: Page): Promise<number[]> {
  const [system, tab] = [await browser.newBrowserCDPSession(), await page.context().newCDPSession(page)];
  const sizes: number[] = [];
  for (let done = 0; done < SOLVES; ) {
    for (let left = BATCH; left > 0; left--) {
      // The page has seen the new link by the next frame.
      await page.evaluate(`new Promise((seen) => {
        addEventListener('hashchange', () => requestAnimationFrame(seen), { once: true });
        location.hash = 'domain=rectangle&domain.width=${1 + ++done / 2000}&domain.height=1&method=morley&mesh.level=5&v=1';
      })`);
      await page.locator('.app[data-status=done][data-stale=false]').waitFor();
    }
    await tab.send('HeapProfiler.collectGarbage');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).trim().split(/\s+/);
    sizes.push(1024 * Math.max(...kibibytes.map(Number)));
  }
  return sizes;
}

async function measureIn(browser: Browser, url: string, settings: Settings): Promise<Report> {
  const repeated = async <Value>(
    link: string,
    moving: boolean,
    measure: (page: Page) => Promise<Value>,
  ): Promise<Value[]> => {
    const values: Value[] = [];
    while (values.length < settings.runs) values.push(await inNewTab(browser, link, moving, measure));
    return values;
  };
  const opening = median(await repeated(url, true, firstFrame));
  const change = await inNewTab(browser, url, false, (page) => afterChanges(page, settings.runs));
  const drag = median(
    await repeated(`${url}#domain=square&edges=clamped&view.tool=draw&view.grid=0&v=1`, false, updatesASecond),
  );
  const large = await repeated(url, false, (page) => largeSolve(page, makeLink(clampedSquare(8), url)));
  const inTab = median(large.map(({ wall }) => wall));
  const inWorker = median(await repeated(url, false, (page) => inNewWorker(page, clampedSquare(8))));
  const [{ wall: inNode }] = inTurn([platelab(settings, clampedSquare(8))], settings.runs);
  const sizes = await inNewTab(browser, url, false, (page) => memoryOverSolves(browser, page));
  const hundreds = Array.from({ length: SOLVES / 100 }, (_, k) =>
    median(sizes.slice((100 * k) / BATCH, (100 * (k + 1)) / BATCH)),
  );
  return {
    columns: ['In Chromium', 'Measured', 'Aim'],
    rows: [
      ['From opening to the first moving plate', milliseconds(opening), ''],
      ['From a change of shape or supports to the first new picture', milliseconds(change), '100 ms'],
      ['Updates a second while a vertex of the clamped square is dragged', drag.toFixed(0), '20'],
      [
        'Clamped square, `morley`, level 8, in a worker against Node',
        `${seconds(inWorker)} / ${seconds(inNode)} = ${(inWorker / inNode).toFixed(2)}`,
        '1.0 (bar 1.2)',
      ],
      ['The same in the page, which also makes and draws the fields of three levels', seconds(inTab), ''],
      [
        "The page's longest task during that solve",
        milliseconds(median(large.map(({ longestTask }) => longestTask))),
        '',
      ],
      [`The tab's memory in each hundred of ${SOLVES} solves`, hundreds.map(megabytes).join(', '), 'no growth'],
    ],
    notes: ['The browser is headless and draws in software, on the same cores.'],
  };
}

/** The page as its user meets it. `PLATELAB_URL` names a server that is already running. */
export const pagePart: Part = {
  name: 'page',
  async measure(settings) {
    const { PLATELAB_URL } = process.env;
    const server = PLATELAB_URL ? undefined : spawn(process.execPath, [settings.cli, 'serve', '--port', PORT]);
    try {
      if (server) {
        const failed = once(server, 'exit').then(() =>
          Promise.reject(new Error(`The page could not be served on port ${PORT}.`)),
        );
        await Promise.race([once(server.stdout, 'data'), failed]);
      }
      const browser = await chromium.launch({ executablePath: findBrowser() });
      return await measureIn(browser, PLATELAB_URL ?? `http://127.0.0.1:${PORT}/`, settings).finally(() =>
        browser.close(),
      );
    } finally {
      server?.kill();
    }
  },
};
