import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AnalysisError, InputError } from '../app/problem.ts';
import { solveModel } from './testing.ts';

const folder = new URL('../resources/verification/', import.meta.url);

function misses(results, expectations) {
  return expectations.flatMap(({ path, value, tolerance, absolute, unsigned }) => {
    const got = path.split('.').reduce((inner, key) => inner?.[key], results);
    const error = unsigned ? Math.abs(got) - Math.abs(value) : got - value;
    const allowed = absolute ?? tolerance * Math.abs(value);
    return Math.abs(error) <= allowed ? [] : [`${path}: ${got}, expected ${value} ± ${allowed}`];
  });
}

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  describe(file.replace('.json', ':'), () => {
    for (const { title, model, expect: expectations, refusal } of JSON.parse(
      readFileSync(new URL(file, folder), 'utf8'),
    )) {
      test(title, async () => {
        if (!refusal) return expect(misses(await solveModel(model), expectations)).toEqual([]);
        const error = await solveModel(model).catch((thrown) => thrown);
        expect(error).toBeInstanceOf(refusal.exit === 2 ? InputError : AnalysisError);
        for (const word of refusal.mentions) expect(error.message.toLowerCase()).toContain(word.toLowerCase());
      });
    }
  });
}
