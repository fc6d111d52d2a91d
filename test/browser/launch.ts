import { chromium, type Browser } from '@playwright/test';
import { startServer } from '../../src-main/server/server';
import { findChromium } from './find-chromium';

/** Serves the built app and starts Chromium, for scripts that are not Playwright tests. */
export async function withApp<T>(use: (browser: Browser, url: string) => Promise<T>): Promise<T> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Install it, or set KINGPOST_CHROMIUM to its path.');
  const server = await startServer({ folder: 'dist/app/renderer', port: 0 });
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--enable-unsafe-swiftshader'] });
  try {
    return await use(browser, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}
