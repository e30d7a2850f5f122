/** Things that a user does in the window. */
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export async function goTo(page: Page, workspace: string): Promise<void> {
  await button(page.getByRole('navigation', { name: 'Workspaces' }), workspace).click();
}

export async function fill(scope: Page | Locator, label: string, text: string): Promise<void> {
  const field = scope.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Types points for the section editor's tool. An empty text ends a chain. */
export async function typePoints(page: Page, ...points: string[]): Promise<void> {
  for (const point of points) await fill(page, 'Type a point', point);
}

/** Moves the mouse to a point (y, z) of the section that is shown. */
export async function pointAt(page: Page, y: number, z: number, steps = 1): Promise<void> {
  const [left, top] = await page.locator('[data-origin]').evaluate(
    (sheet: HTMLElement, at) => {
      const [[x0, y0], scale] = [sheet.dataset.origin!.split(',').map(Number), Number(sheet.dataset.scale)];
      const box = sheet.getBoundingClientRect();
      return [box.left + x0 + at.y * scale, box.top + y0 - at.z * scale];
    },
    { y, z },
  );
  await page.mouse.move(left, top, { steps });
}

export async function clickAt(page: Page, y: number, z: number): Promise<void> {
  await pointAt(page, y, z);
  await page.mouse.down();
  await page.mouse.up();
}

/** The value of a constant in the Sections workspace, once it has caught up with the edits. */
export function constant(page: Page, symbol: string): Locator {
  const row = page
    .locator('[aria-busy=false] tr')
    .filter({ has: page.getByRole('rowheader', { name: symbol, exact: true }) });
  return row.getByRole('cell').first();
}

export async function runCommand(page: Page, words: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Command or item' }).fill(words);
  await page.keyboard.press('Enter');
}

export async function expectAccessible(page: Page, where: string, onlyRules?: string[]): Promise<void> {
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await (onlyRules ? axe.withRules(onlyRules) : axe).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      where,
    )
    .toEqual([]);
}
