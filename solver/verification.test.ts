import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { verify } from './verification.ts';

const folder = new URL('../resources/verification/', import.meta.url);

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  describe(file.replace('.json', ':'), () => {
    for (const each of JSON.parse(readFileSync(new URL(file, folder), 'utf8'))) {
      test(each.title, async () => expect((await verify(each)).misses).toEqual([]));
    }
  });
}
