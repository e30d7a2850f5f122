// node bench/sections/outlines.ts
// How time and memory grow with the points of an outline. Each size runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { solveModel } from '../../solver/testing.ts';
import { leastSeconds, peakMegabytes, rounded } from '../support.ts';

/** A wavy outline, as a traced profile is. */
function ring(points: number, radius: number): number[][] {
  return Array.from({ length: points }, (_, index) => {
    const angle = (2 * Math.PI * index) / points;
    const reach = radius + 12 * Math.cos(7 * angle) + 5 * Math.sin(3 * angle);
    return [1.5 * reach * Math.cos(angle), reach * Math.sin(angle)];
  });
}

const [kind, count] = process.argv.slice(2);
if (kind) {
  const points = Number(count);
  const rings =
    kind === 'solid'
      ? { outline: ring(points, 100) }
      : { outline: ring(points / 2, 100), holes: [ring(points / 2, 94)] };
  const model = {
    materials: { m: { E: 1, nu: 0.3 } },
    sections: { s: { type: 'solid', regions: [{ material: 'm', ...rings }] } },
  };
  let section = { J: 0, errorEstimates: { J: 0 } };
  const seconds = await leastSeconds(1, async () => (section = (await solveModel(model)).sections.s));
  console.log(
    JSON.stringify({
      kind,
      points,
      seconds: rounded(seconds),
      MB: peakMegabytes(),
      J: section.J,
      estimate: rounded(section.errorEstimates.J / section.J),
    }),
  );
} else {
  const run = (...words: string[]): object =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...words], { encoding: 'utf8' }));
  console.table(
    ['solid', 'hollow'].flatMap((each) => ['500', '1000', '2000', '5000'].map((points) => run(each, points))),
  );
}
