import { expect } from '@playwright/test';
import { existsSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { test } from './fixtures.ts';

const FIREFOX = ['/usr/bin/firefox-esr', '/usr/bin/firefox'].find((path) => existsSync(path));

/** It must ask nothing of any other host. */
const QUIET = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'toolkit.telemetry.enabled': false,
  'dom.push.connection.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

test('Firefox shows a lesson, takes typing, and runs the tableau', async ({ site }) => {
  test.skip(!FIREFOX, 'Firefox is not installed.');
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' };
  const browser = await launch({ browser: 'firefox', executablePath: FIREFOX, extraPrefsFirefox: QUIET, env });
  try {
    const page = await browser.newPage();
    const text = () => page.evaluate(() => document.body.innerText);
    await page.goto(`${site}#lesson=cones`);
    await expect.poll(text).toContain('The set is complete');
    await page.locator('.cm-content').click();
    await page.keyboard.press('End');
    await page.keyboard.type('; basis(cyclic(6), workers: 1)');
    await expect.poll(text).toContain('Janet basis: 46 elements');
  } finally {
    await browser.close();
  }
});
