import { readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { applyClimate } from '../../src-core/actions/snow-and-wind';
import { openApp, openModel, pixel, settled } from '../browser/app';
import { withApp } from '../browser/launch';
import { gridFrame } from '../browser/models';

/** All in ms. */
interface DragFigures {
  /** From a pointer move to the frame that shows its diagrams. */
  median: number;
  worst: number;
  longestTask: number;
  /** The median to the frame that shows its checks. */
  checks: number;
}

export interface BrowserFigures {
  /** From opening the URL, with an empty cache, to the hall's checks on screen. */
  firstResults: number;
  drag: DragFigures;
  secondOrderDrag: DragFigures;
  panAndZoom: { members: number; longestTask: number };
}

const viewport = { width: 1366, height: 768 };
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The hall with generated snow, wind and combinations, and derived buckling lengths. */
function windyHall(order: 1 | 2) {
  const { combinations, members, ...hall } = JSON.parse(readFileSync('assets/examples/hall.kingpost.json', 'utf8'));
  const climate = { frameSpacing: 6, snow: { sk: 2.5 }, wind: { qp: 0.6, length: 30 } };
  const derived = members.map(({ bucklingLength, ...member }) => member);
  return applyClimate({ ...hall, analysis: { order }, members: derived, climate }, { replace: true }).model;
}

// Records when an attribute turns false, as of the end of the frame that shows it.
const WATCH = `
  window.shown = [];
  let moved = 0;
  addEventListener('pointermove', (event) => (moved = event.timeStamp), true);
  new MutationObserver((changes) => {
    for (const { target, attributeName } of changes) {
      if (target.getAttribute(attributeName) !== 'false') continue;
      const since = moved;
      requestAnimationFrame(() => setTimeout(() => shown.push({ attributeName, delay: performance.now() - since })));
    }
  }).observe(document, { subtree: true, attributeFilter: ['data-stale', 'data-design-stale'] });`;

async function nextShown(page: Page, attribute: string): Promise<number> {
  const find = (name) => window.shown.find(({ attributeName }) => attributeName === name);
  const { delay } = await (await page.waitForFunction(find, attribute, { polling: 40 })).jsonValue();
  await page.evaluate('shown.length = 0');
  return delay;
}

async function inNewPage<T>(browser: Browser, use: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(WATCH);
  // Chromium is busy for a while with a new window of its own, which is no part of the app.
  await page.waitForTimeout(2000);
  return use(page).finally(() => page.close());
}

/** From Chromium's own trace, which unlike the long task API also times tasks under 50 ms. */
async function longestTask(browser: Browser, page: Page, work: () => Promise<void>): Promise<number> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const main = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, dur, pid, tid }) =>
      name === 'RunTask' && dur && main.some((thread) => thread.pid === pid && thread.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return tasks.reduce((most, { dur }) => Math.max(most, dur / 1000), 0);
}

async function measureDrag(browser: Browser, page: Page, url: string, order: 1 | 2): Promise<DragFigures> {
  await openApp(page, url);
  await openModel(page, windyHall(order));
  const [x, y] = await pixel(page, 9, 6.244);
  const moveTo = (i: number) => page.mouse.move(x + 40 * Math.sin(i / 3), y - 12 + 10 * Math.cos(i / 3));
  await page.mouse.move(x, y);
  // Without snapping, every move makes a new model.
  await page.keyboard.down('Alt');
  await page.mouse.down();
  const sweep = async () => {
    for (let i = 1; i <= 60; i++) await moveTo(i);
    await settled(page);
  };
  await sweep();
  const longest = await longestTask(browser, page, sweep);
  const delays = [];
  for (let i = 0; i < 31; i++) {
    await page.evaluate('shown.length = 0');
    await moveTo(i);
    delays.push(await nextShown(page, 'data-stale'));
  }
  const checks = [];
  for (let i = 0; i < 31; i++) {
    await page.evaluate('shown.length = 0');
    await moveTo(i);
    checks.push(await nextShown(page, 'data-design-stale'));
  }
  return { median: median(delays), worst: Math.max(...delays), longestTask: longest, checks: median(checks) };
}

async function measurePanAndZoom(browser: Browser, page: Page, url: string) {
  const model = gridFrame(50, 20);
  await openApp(page, url);
  await openModel(page, model);
  const [x, y] = await pixel(page, 150, 35);
  const tour = async () => {
    for (const turn of [-120, 120]) {
      for (let level = 0; level < 12; level++) {
        await page.mouse.move(x, y);
        await page.mouse.down({ button: 'middle' });
        await page.mouse.move(x + 90, y + 30, { steps: 2 });
        await page.mouse.move(x, y, { steps: 2 });
        await page.mouse.up({ button: 'middle' });
        await page.mouse.wheel(0, turn);
      }
    }
  };
  await tour();
  return { members: model.members.length, longestTask: await longestTask(browser, page, tour) };
}

/** Measures the built app in Chromium. */
export function benchBrowser(): Promise<BrowserFigures> {
  return withApp(async (browser, url) => {
    const starts = [];
    for (let run = 0; run < 5; run++) {
      starts.push(await inNewPage(browser, (page) => page.goto(url).then(() => nextShown(page, 'data-design-stale'))));
    }
    return {
      firstResults: median(starts),
      drag: await inNewPage(browser, (page) => measureDrag(browser, page, url, 1)),
      secondOrderDrag: await inNewPage(browser, (page) => measureDrag(browser, page, url, 2)),
      panAndZoom: await inNewPage(browser, (page) => measurePanAndZoom(browser, page, url)),
    };
  });
}
