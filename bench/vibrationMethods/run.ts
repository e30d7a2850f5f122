// node bench/vibrationMethods/run.ts
// Error against unknowns and time of the three methods, on the bend-twist cantilever of Kashani and Hashemi (2022).
import strip from '../../resources/examples/prestressed-strip-kashani.json' with { type: 'json' };
import { solveModel } from '../../solver/testing.ts';
import { worstError } from '../../solver/vibration/testBeams.ts';
import { leastSeconds, rounded } from '../support.ts';

const SETTINGS = [
  ...[1e-2, 1e-4, 1e-6, 1e-8].map((tolerance) => ({ method: 'fem', tolerance })),
  { method: 'exact' },
  ...[4, 16, 64].map((elements) => ({ method: 'dfe', elements })),
  ...[1e-4, 1e-6].map((tolerance) => ({ method: 'dfe', tolerance })),
];

async function solve(keys: object): Promise<{ frequencies: number[]; unknowns: number }> {
  const analyses = { modes: { type: 'modal', rotaryInertia: false, ...keys } };
  return (await solveModel({ ...strip, analyses })).analyses.modes;
}

for (const modes of [5, 50]) {
  const { frequencies: exact } = await solve({ method: 'exact', modes });
  const rows = [];
  // With few elements for many modes, dfe takes more than it is asked to.
  for (const setting of SETTINGS.filter((each) => !('elements' in each) || each.elements >= modes - 1)) {
    const { frequencies, unknowns } = await solve({ ...setting, modes });
    const seconds = await leastSeconds(3, () => solve({ ...setting, modes }));
    rows.push({
      modes,
      ...setting,
      unknowns,
      error: rounded(worstError(frequencies, exact)),
      ms: rounded(1000 * seconds),
    });
  }
  console.table(rows);
}
