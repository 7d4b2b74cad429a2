import { test as base, expect } from '@playwright/test';

/** Fails on any console error, uncaught exception or attempt at eval, in any page of the test. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const errors = [];
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    context.on('weberror', (error) => errors.push(error.error().message));
    await context.addInitScript(() =>
      addEventListener(
        'securitypolicyviolation',
        ({ blockedURI }) => blockedURI === 'eval' && console.error('eval was tried'),
      ),
    );
    await use(context);
    expect(errors).toEqual([]);
  },
});

export { expect };

export async function solved(page) {
  await expect(page.locator('.app')).toHaveAttribute('data-status', 'done');
}

export async function open(page, fragment = '') {
  await page.goto(fragment ? `./#${fragment}&v=1` : './');
  await solved(page);
}

export const headlines = (page) => page.locator('.headline-value');
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const press = (page, name) => page.getByRole('button', { name }).click();

export async function type(page, name, text) {
  const box = page.getByRole('textbox', { name, exact: true });
  await box.fill(text);
  await box.blur();
}
