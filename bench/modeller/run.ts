/** The time that the window's own thread takes for an edit of a large frame, until its picture is handed over. */
import { chromium, type Page } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { kill, startBrowserHost } from '../../e2e/program.ts';
import { findChromium } from '../../scripts/chromium.ts';
import { buildingModel } from '../frames/building.ts';

const RUNS = 5;
const rolled = { type: 'shape', shape: 'I', material: 'steel', h: 300, b: 300, tf: 19, tw: 11, r: 27 };

const STEPS: Record<string, (page: Page, run: number) => Promise<unknown>> = {
  'select a member': (page, run) => page.mouse.click(560 + 7 * run, 280),
  'move a node': async (page, run) => {
    await page.getByLabel('Position x').fill(String(-100 * (run + 1)));
    await page.keyboard.press('Enter');
  },
  undo: (page) => page.keyboard.press('ControlOrMeta+z'),
  'point at the frame': (page, run) => page.mouse.move(500 + 9 * run, 300),
  'turn the view': (page) => page.getByRole('application').press('ArrowLeft'),
};

async function settle(page: Page): Promise<void> {
  await page.waitForTimeout(1500);
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
}

async function measure(page: Page): Promise<Record<string, number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  const figures: Record<string, number> = {};
  for (const [name, step] of Object.entries(STEPS)) {
    if (name === 'move a node') {
      await page.getByRole('tab', { name: 'Nodes' }).click();
      await page.getByRole('gridcell').first().click();
    }
    const times: number[] = [];
    for (let run = 0; run <= RUNS; run++) {
      await settle(page);
      times.push(await spent());
      if (run < RUNS) await step(page, run);
    }
    const sorted = times
      .slice(1)
      .map((time, run) => time - times[run])
      .sort((a, b) => a - b);
    figures[`${name} [ms]`] = Math.round(1000 * sorted[RUNS >> 1]);
  }
  return { ...figures, 'draw calls': Number(await page.getByRole('application').getAttribute('data-draw-calls')) };
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
const table: Record<string, object> = {};
for (const model of [buildingModel(6, 8), buildingModel(15, 14)]) {
  const folder = mkdtempSync(join(tmpdir(), 'bimoment-bench-'));
  const file = join(folder, 'building.json');
  const sections = { column: rolled, beam: { ...rolled, b: 150 } };
  writeFileSync(file, JSON.stringify({ units: { length: 'mm', force: 'N' }, ...model, sections }));
  const { child, address } = startBrowserHost(folder, file);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    page.setDefaultTimeout(120_000);
    await page.goto(await address);
    await page.getByRole('navigation').getByRole('button', { name: 'Frame' }).click();
    table[`${Object.keys(model.members).length} members`] = await measure(page);
  } finally {
    await page.close();
    await kill(child);
    rmSync(folder, { recursive: true, force: true });
  }
}
await browser.close();
console.table(table);
