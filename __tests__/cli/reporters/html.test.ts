import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { renderHtml } from '../../../dist/cli/reporters/html';
import type { Report } from '../../../dist/engine/report';
import { CART } from '../../support/cart';
import { launchChromium } from '../../support/chromium';
import { folderWith } from '../../support/folder';
import { sampleReport } from '../../support/sample';
import { Sandbox } from '../../support/sandbox';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens the report offline. `trouble` gathers errors, and requests for anything but the page. */
async function open(report: Report): Promise<{ page: Page; trouble: string[] }> {
  const url = pathToFileURL(path.join(folderWith({ 'report.html': renderHtml(report) }), 'report.html')).href;
  const page = await browser.newPage({ offline: true });
  onTestFinished(() => page.close());
  const trouble: string[] = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('request', (request) => request.url() !== url && trouble.push(request.url()));
  await page.goto(url);
  return { page, trouble };
}

const editsShown = (page: Page): Promise<string[]> =>
  page.locator('#edits .cards > li > .heading .where').allTextContents();

async function tabTo(page: Page, selector: string): Promise<void> {
  for (let presses = 0; presses < 50 && (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
    await page.keyboard.press('Tab');
  }
  expect(await page.locator(`${selector}:focus`).count()).toBe(1);
}

test('works offline, with likely bugs first and source text as text', async () => {
  const { page, trouble } = await open(sampleReport());
  expect((await page.locator('h2').allTextContents())[0]).toBe('Likely bugs');
  expect(await page.locator('#edits .added').first().textContent()).toContain("user!.greet('</script><img src=x><!--");
  expect(await page.locator('#edits ins').allTextContents()).toEqual(['!', '!', '!']);
  expect((await editsShown(page))[0]).toBe('src/<b>a|b`c\\u001b[2J #é%/x.ts:9');
  expect(await page.locator('img').count()).toBe(0);
  expect(trouble).toEqual([]);
});

test('filters by transform, risk and path', async () => {
  const { page } = await open(sampleReport());
  await page.getByLabel('Risk').selectOption('low');
  expect(await editsShown(page)).toEqual(['src/cart/tax/rate.ts:7', 'src/cart/total.ts:4']);
  await page.getByLabel('Transform').selectOption('widen-type');
  expect(await editsShown(page)).toEqual(['src/cart/total.ts:4']);
  await page.getByLabel('Path').fill('tax');
  expect(await page.getByRole('status').textContent()).toBe('0 of 3 edits');
});

test('draws each directory with an area in proportion to its errors', async () => {
  const { page } = await open(sampleReport());
  const boxes = await Promise.all((await page.locator('.treemap button').all()).map((tile) => tile.boundingBox()));
  const [cart, other] = boxes.map((box) => box!.width * box!.height);
  expect(cart / other).toBeCloseTo(6 / 4, 1);
});

test('works by keyboard: open a directory, then the chain of an edit in it', async () => {
  const { page } = await open(sampleReport());
  await tabTo(page, '.treemap button');
  await page.keyboard.press('Enter');
  expect(await page.locator('.treemap span').allTextContents()).toEqual(['total.ts', 'tax/']);
  expect(await editsShown(page)).toEqual(['src/cart/tax/rate.ts:7', 'src/cart/total.ts:4']);

  const step = page.locator('#edits').getByText('returns null').first();
  expect(await step.isVisible()).toBe(false);
  await tabTo(page, '#edits summary');
  await page.keyboard.press('Enter');
  expect(await step.isVisible()).toBe(true);
});

test('follows the light and the dark scheme', async () => {
  const { page } = await open(sampleReport());
  const isDarkOnLight = () =>
    page.evaluate(() => {
      const { color, backgroundColor } = getComputedStyle(document.body);
      return parseInt(color.slice(4)) < parseInt(backgroundColor.slice(4));
    });
  expect(await isDarkOnLight()).toBe(true);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await isDarkOnLight()).toBe(false);
});

test('draws a large report a page at a time', async () => {
  const { page } = await open(sampleReport(1000));
  expect(await editsShown(page)).toHaveLength(20);
  await page.locator('#edits').getByRole('button', { name: 'Show more (983 left)' }).click();
  expect(await editsShown(page)).toHaveLength(120);
});

test('says so when there is nothing to do', async () => {
  const { summary, ...rest } = sampleReport();
  const lists = { fixes: [], findings: [], assertions: [], changedExports: [], remaining: [], warnings: [], files: [] };
  const counts = { errorsBefore: 0, errorsAfter: 0, byDirectory: [], byFile: [], byCode: [], byTransform: [] };
  const { page, trouble } = await open({ ...rest, ...lists, summary: { ...summary, ...counts } });
  expect(await page.locator('h1').textContent()).toBe('No strict null errors.');
  expect(trouble).toEqual([]);
});

test('the loop: a dry run, a switch, the copied settings, and a run that obeys them', async () => {
  const project = new Sandbox({ 'src/cart.ts': CART, 'strictify.config.json': '{ "frozen": ["src/api"] }' });
  const { page, trouble } = await open(project.report('--dry-run'));
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  expect((await page.locator('h2').allTextContents())[0]).toBe('Causes');
  await page.getByText('Show 4 edits').click();
  await page.locator('#causes ins').first().waitFor();
  expect(await page.locator('#causes ins').allTextContents()).toEqual([' | null', '!', '!', '!']);

  await page.getByRole('switch', { name: 'Cart.owner' }).check();
  await page.getByRole('button', { name: 'Copy settings' }).click();
  await page.getByText('Copied.').waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(JSON.parse(copied)).toEqual({ frozen: ['src/api'], nonNull: ['src/cart.ts#Cart.owner'] });
  expect(trouble).toEqual([]);

  const { causes } = project.write({ 'strictify.config.json': copied }).report();
  expect(causes).toContainEqual(expect.objectContaining({ id: 'src/cart.ts#Cart.owner', decision: 'nonNull' }));
  expect(project.read('src/cart.ts')).toContain('this.owner = null!');
  expect(project.tsc('--noEmit')).toBe('');
});

test('folds away the findings of low confidence', async () => {
  const report = sampleReport();
  const { page } = await open({ ...report, findings: [{ ...report.findings[0], confidence: 'low' }] });
  expect(await page.locator('#bugs .cards > li').isVisible()).toBe(false);
  await page.getByText('1 less certain finding').click();
  expect(await page.locator('#bugs .cards > li').isVisible()).toBe(true);
});
