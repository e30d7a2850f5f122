import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A Chromium for the tests: the one named by BIMOMENT_CHROMIUM, else Playwright's own, else one on the PATH. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'google-chrome', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.BIMOMENT_CHROMIUM || [chromium.executablePath(), ...onPath].find((path) => existsSync(path));
}
