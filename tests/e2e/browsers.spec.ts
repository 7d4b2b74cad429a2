import AxeBuilder from '@axe-core/playwright';
import { choose, expect, open, press, test } from './fixtures.ts';

test('axe finds nothing in either theme, and a phone needs no sideways scrolling', async ({ page }) => {
  await open(page, 'domain=l-shape&method=mixed&study=compare');
  await expect(page.locator('.chart')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await press(page, 'Dark theme');
  await page.setViewportSize({ width: 390, height: 844 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await choose(page, 'Evidence');
  await expect(page.locator('.chart')).toBeVisible();
  expect(await page.locator('main').evaluate((main) => main.scrollWidth)).toBe(390);
});

test('the plate returns after its WebGL context is lost', async ({ page }) => {
  await open(page, 'domain=square&method=mixed');
  const canvas = page.locator('.plate-solid canvas');
  await expect(canvas).toBeVisible();
  await expect(page.locator('.plate')).toHaveAttribute('data-drawn', 'true');
  const blank = (await canvas.screenshot({ style: '.plate-solid canvas { opacity: 0 }' })).length;
  // The shaded plate makes a far larger PNG than the empty stage, so this waits for its first frame.
  await expect.poll(async () => (await canvas.screenshot()).length).toBeGreaterThan(blank * 1.3);
  const before = await canvas.screenshot();
  await canvas.evaluate(async (element) => {
    const extension = element.getContext('webgl2').getExtension('WEBGL_lose_context');
    const next = (name) => new Promise((resolve) => element.addEventListener(name, () => setTimeout(resolve)));
    await Promise.all([next('webglcontextlost'), extension.loseContext()]);
    await Promise.all([next('webglcontextrestored'), extension.restoreContext()]);
  });
  await expect.poll(async () => (await canvas.screenshot()).equals(before)).toBe(true);
});

test('without WebGL the picture is flat', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await open(page, 'domain=square&method=mixed');
  await expect(page.getByRole('button', { name: 'From above' })).toBeHidden();
  const centre = (canvas) => [...canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data];
  await expect.poll(async () => (await page.locator('.plate canvas').evaluate(centre))[3]).toBe(255);
});
