import type { Change } from '../edits.ts';
import { COLLECTIONS, modelSchema, type Model } from '../model/model.ts';
import { mapNamed } from '../model/named.ts';
import type { Units } from '../model/quantities.ts';
import { describeSchema, mapNumbers, nodeAt } from '../model/schemaTree.ts';
import { convert } from './units.ts';

/** The keys of a dotted path into `value`. A name may itself hold dots. */
function keysOf(value: unknown, dotted: string): string[] {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  const key = keys.filter((candidate) => dotted.startsWith(`${candidate}.`)).sort((a, b) => b.length - a.length)[0];
  if (key === undefined || keys.includes(dotted)) return keys.includes(dotted) ? [dotted] : dotted.split('.');
  return [key, ...keysOf((value as Record<string, unknown>)[key], dotted.slice(key.length + 1))];
}

/** A study's values are text, `a,b,c` or `from:to:count`, in the units of the number that its path leads to. */
function convertValues(model: Model, path: string, values: string, units: Units): string {
  const node = nodeAt(describeSchema(modelSchema), model, keysOf(model, path));
  if (node?.kind !== 'number' || typeof node.measure !== 'object') return values;
  const { measure } = node;
  const separator = values.includes(':') ? ':' : ',';
  const converted = values.split(separator).map((text, index) => {
    const isCount = separator === ':' && index === 2;
    return isCount || Number.isNaN(Number(text)) ? text : convert(Number(text), measure, model.units, units);
  });
  return converted.join(separator);
}

/** The same structure in other units. */
export function convertModel(model: Model, units: Units): Model {
  const converted = mapNumbers(describeSchema(modelSchema), model, (value, measure) =>
    typeof measure === 'object' ? convert(value, measure, model.units, units) : value,
  ) as Model;
  const studies = mapNamed(converted.studies, (study) => ({
    ...study,
    vary: study.vary.map((entry) => ({ ...entry, values: convertValues(model, entry.path, entry.values, units) })),
  }));
  return { ...converted, studies, units };
}

export function conversionChanges(model: Model, units: Units): Change[] {
  const converted = convertModel(model, units);
  const items = COLLECTIONS.flatMap((collection) =>
    Object.entries(converted[collection]).map(([name, value]) => ({ collection, name, value }) as Change),
  );
  return [{ setting: 'units', value: units }, { setting: 'report', value: converted.report }, ...items];
}
