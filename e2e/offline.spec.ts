import { expect } from '@playwright/test';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, editor, expectTable, openCells, saved, test } from './fixtures.ts';
import { staticHost } from './static-host.ts';

async function visit(page, url) {
  await page.goto(url);
  await expect.poll(() => page.evaluate(() => crossOriginIsolated).catch(() => false), { timeout: 60_000 }).toBe(true);
}

test('a host with no headers gives isolation, and then works offline', async ({ page, context }) => {
  const { url, stop } = await staticHost();
  await visit(page, url).finally(stop);
  const offline = await context.newPage();
  await offline.goto(`${url}#lesson=hilbert`);
  await expect(offline.getByText('Dimension 0, degree 4')).toBeVisible();
  await openCells(offline, 'basis(cyclic(5), algorithm: smp, workers: 2)');
  await expect(offline.getByText('SMP algorithm on 2 threads')).toBeVisible();
});

test('a new version leaves an open tab working, and keeps its text', async ({ page }) => {
  const { url, folder, stop } = await staticHost();
  try {
    await visit(page, url);
    await openCells(page, 'x^2');
    await editor(page, 1).fill('x^3');
    await saved(page);

    const dropped = `assets/${readdirSync(join(folder, 'assets')).find((file) => file.startsWith('ShareDialog'))}`;
    const edit = (file, change) => writeFileSync(join(folder, file), change(readFileSync(join(folder, file), 'utf8')));
    rmSync(join(folder, dropped));
    edit('sw.js', (text) => text.replace('"version":"', '"version":"next').replace(`"${dropped}",`, ''));
    edit('index.html', (text) => text.replace('<body', '<body data-next'));
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText('A new version of Involute is ready.')).toBeVisible();

    await button(page, 'Share').click();
    await expect(button(page, 'Copy the link')).toBeVisible();
    await page.keyboard.press('Escape');
    await button(page, 'Reload').click();
    await expect(page.locator('body[data-next]')).toBeVisible();
    await expectTable(page, ['x^3 | x']);
  } finally {
    stop();
  }
});
