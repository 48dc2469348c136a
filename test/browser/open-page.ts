import {pathToFileURL} from 'node:url';
import {expect, onTestFinished} from 'vitest';

/** Any script error, breach of the page's policy, or request for another file fails the test. */
export async function openPage(browser, path) {
  const page = await browser.newPage();
  const url = pathToFileURL(path).href;
  const faults = [];

  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.url() === url || faults.push(request.url()));
  onTestFinished(() => page.close().then(() => expect(faults).toEqual([])));
  await page.goto(url);

  return {page, texts: (selector) => page.locator(selector).allTextContents()};
}
