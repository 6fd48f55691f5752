import { chromium, type Page } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../scripts/chromium.js';
import { startServer } from '../scripts/server.js';

/** Runs an action with a new Chromium and the built site. */
export async function inBrowser<T>(action: (page: Page, url: string) => Promise<T>): Promise<T> {
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: await findChromium(), args: QUIET_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(600_000);
    return await action(page, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}

export function notebookOf(cells: readonly string[]): string {
  return cells.map((source) => `\`\`\`involute\n${source}\n\`\`\``).join('\n\n');
}

export async function openCells(page: Page, url: string, cells: readonly string[]): Promise<void> {
  await page.goto(url);
  await page.getByRole('button', { name: 'Notebooks' }).click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'bench.md', mimeType: 'text/markdown', buffer: Buffer.from(notebookOf(cells)) });
}
