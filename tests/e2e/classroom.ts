import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import AxeBuilder from '@axe-core/playwright';
import { expect } from './fixtures.ts';

export const WIDTHS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 390, height: 780 }, hasTouch: true, colorScheme: 'dark' },
};

export const click = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

/** No violation in either theme, and nothing wider than the window. */
export async function expectAccessible(page) {
  for (let turn = 0; turn < 2; turn++) {
    await page.evaluate(() => {
      const { dataset } = document.documentElement;
      dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
    });
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (turn === 0 ? axe : axe.withRules('color-contrast')).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`)).toEqual([]);
  }
  const overflow = (all) => Math.max(...all.map((each) => each.scrollWidth - each.clientWidth));
  expect(await page.locator('html, main, dialog').evaluateAll(overflow)).toBe(0);
}

/** The file that a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, name)]);
  return readFile(await download.path());
}

/** A server on a free port of this machine. `answer` gives a type and a body for a path, or nothing. */
export async function host(answer) {
  const server = createServer(async (request, response) => {
    const found = await answer(request.url);
    response.writeHead(found ? 200 : 404, { 'content-type': found?.type ?? 'text/plain', 'cache-control': 'no-store' });
    response.end(found?.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
