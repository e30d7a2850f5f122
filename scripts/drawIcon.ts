/** Renders resources/icons/icon.svg as the PNG from which electron-builder makes each system's icons. */
import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findChromium } from './chromium.ts';

const folder = join(import.meta.dirname, '..', 'resources', 'icons');
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.goto(pathToFileURL(join(folder, 'icon.svg')).href);
await page.screenshot({ path: join(folder, 'icon.png'), omitBackground: true });
await browser.close();
