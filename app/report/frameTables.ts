import { extent } from '../drawing/drawing.ts';
import { norm, subtract } from '../frame/vectors.ts';
import { RIGID_DOFS } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import type { Named } from '../model/named.ts';
import type { Dimension } from '../model/quantities.ts';
import {
  MEMBER_FORCES,
  REACTIONS,
  type MemberForces,
  type NodeDisplacement,
  type Reaction,
  type StaticResult,
} from '../results/frame.ts';
import { formatNumber } from '../units/format.ts';
import type { Measure } from '../units/units.ts';
import { table, type Cell, type Column, type Table } from './blocks.ts';
import { plyTables } from './plies.ts';

/** The cells that name a row, and its values. */
type Entry<Values> = [names: string[], values: Values];

interface Component<Key> {
  key: Key;
  measure: Measure;
  /** Of length, against the table's first component. */
  power: number;
}

function medianMemberLength({ members, nodes }: Model): number {
  const lengths = Object.values(members).map(({ from, to }) => norm(subtract(nodes[to], nodes[from])));
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] || 1;
}

/** A member's length relates the components, so that a column of nothing but rounding noise is known as such. */
function componentTable<Key extends string>(
  caption: string,
  headings: string[],
  entries: Entry<Record<Key, number>>[],
  components: Component<Key>[],
  model: Model,
): Table {
  const size = medianMemberLength(model);
  const [, largest] = extent(
    entries.flatMap(([, values]) => components.map(({ key, power }) => Math.abs(values[key]) / size ** power)),
  );
  const columns = components.map(({ key, measure, power }): Column => ({
    label: key,
    measure,
    scale: largest * size ** power,
  }));
  const rows = entries.map(([names, values]) => [...names, ...components.map(({ key }) => values[key])]);
  return table(caption, [...headings, ...columns], rows);
}

export const named = <Values>(items: Named<Values>): Entry<Values>[] =>
  Object.entries(items).map(([name, values]) => [[name], values]);

/** A row for each of the `parts` of each item, such as its two ends. */
export function inParts<Part extends string, Values>(
  items: Named<Record<NoInfer<Part>, Values>>,
  ...parts: Part[]
): Entry<Values>[] {
  return Object.entries(items).flatMap(([name, item]) =>
    parts.map((part): Entry<Values> => [[name, part], item[part]]),
  );
}

export function displacementTable(
  caption: string,
  headings: string[],
  entries: Entry<NodeDisplacement>[],
  model: Model,
): Table {
  const components = RIGID_DOFS.map((key, k) => ({
    key,
    measure: k < 3 ? ([0, 1] as const) : 'rad',
    power: k < 3 ? 0 : -1,
  }));
  return componentTable(caption, headings, entries, components, model);
}

const forceComponent = <Key>(key: Key, power: number): Component<Key> => ({
  key,
  measure: [1, power] as Dimension,
  power,
});

export function reactionTable(caption: string, headings: string[], entries: Entry<Reaction>[], model: Model): Table {
  return componentTable(
    caption,
    headings,
    entries,
    REACTIONS.map((key, k) => forceComponent(key, k < 3 ? 0 : 1)),
    model,
  );
}

export function memberForceTable(
  caption: string,
  headings: string[],
  entries: Entry<MemberForces>[],
  model: Model,
): Table {
  const components = MEMBER_FORCES.map((key, k) => forceComponent(key, k < 3 ? 0 : key === 'B' ? 2 : 1));
  return componentTable(caption, headings, entries, components, model);
}

export function accuracyNote(errorEstimate: number): string {
  return errorEstimate === 0
    ? 'The member equations are solved exactly: there is no discretization error along the members.'
    : `Estimated relative error of the discretization along the members: ${formatNumber(errorEstimate, 2)}.`;
}

const [LENGTH, STRESS]: Dimension[] = [
  [0, 1],
  [1, -2],
];

export function staticTables(result: StaticResult, model: Model): Table[] {
  const peaks = Object.entries(result.members).flatMap(([name, { stresses }]): Cell[][] => {
    if (!stresses) return [];
    const kinds = { 'max σx': stresses.maxSigmaX, 'min σx': stresses.minSigmaX, 'max von Mises': stresses.maxVonMises };
    return Object.entries(kinds).map(([kind, { value, s, at }]) => [name, kind, value, s, ...at]);
  });
  const probes = Object.entries(result.probes).map(([name, { ux, uy, uz, sigmaX }]) => [name, ux, uy, uz, sigmaX]);
  return [
    {
      ...displacementTable('Displacements of the nodes', ['Node'], named(result.nodes), model),
      note: accuracyNote(result.errorEstimate),
    },
    reactionTable('Reactions', ['Node'], named(result.reactions), model),
    reactionTable('Forces of the restraints', ['Restraint'], named(result.restraints), model),
    {
      ...memberForceTable(
        'Member forces',
        ['Member', 'At'],
        inParts(result.members, 'start', 'end', 'max', 'min'),
        model,
      ),
      note: 'max and min are the extremes along the member, each force by itself.',
    },
    table(
      'Peak stresses',
      ['Member', 'Kind', ['Stress', STRESS], { label: 's', digits: 3, scale: 1 }, ['y', LENGTH], ['z', LENGTH]],
      peaks,
    ),
    table('Probes', ['Probe', ['ux', LENGTH], ['uy', LENGTH], ['uz', LENGTH], ['σx', STRESS]], probes),
    ...plyTables(result.plies),
  ];
}
