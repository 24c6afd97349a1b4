// Chromium from the PATH, or from CHROMIUM. It can resolve no name, so it reaches nothing but files.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((directory) => join(directory, name)))
    .find(existsSync);

export const NO_BROWSER = !executablePath && 'Chromium is not installed';

export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
}

/** The page's `trouble` gathers its errors, its dialogs, and any request for something else. */
export async function openPage(browser, file, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1080 }, ...options });
  const url = pathToFileURL(file).href;
  page.trouble = [];
  page.on('pageerror', (error) => page.trouble.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && page.trouble.push(message.text()));
  page.on('dialog', (dialog) => page.trouble.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.url() === url || page.trouble.push(request.url()));
  await page.goto(url);
  return page;
}
