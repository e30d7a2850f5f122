/* eslint-disable svelte/prefer-svelte-reactivity -- The sets here are derived whole, and never changed. */
import { FrameSketch } from '../../../../app/frameSurface/frameSketch.ts';
import { frameSurface } from '../../../../app/frameSurface/surface.ts';
import type { CollectionName } from '../../../../app/model/model.ts';
import { problems, selection } from '../../../state/index.ts';
import { COLOURS, type Layer } from '../../../viewer/layer.ts';
import { gravityNotes, loadsOf } from '../../../viewer/loadSymbols.ts';
import type { Label } from '../../../viewer/overlay.ts';
import { axisLayer, surfaceLayer } from '../../../viewer/resultLayers.ts';
import { sectionSketches } from '../../../viewer/sketches.ts';
import { editor } from '../editor.svelte.ts';
import { loadInHand } from '../edits.ts';
import { axesDrawing, fittingsDrawing, loadDrawing, memberColours, nodeDrawing, type Mark } from './drawings.ts';

/** The surface is made anew for each edit, so it is kept smaller than that of results. */
const VERTEX_BUDGET = 250_000;
/** In a larger frame, only what is selected is named. */
const MOST_NAMED = 300;

/** The model as layers: a fixed number of them, whatever its size. Each is made anew only when its own inputs change. */
export class Scene {
  readonly #nodes = $derived(editor.model.nodes);
  readonly #members = $derived(editor.model.members);
  readonly #sections = $derived(sectionSketches(editor.model));
  readonly sketch = $derived(new FrameSketch({ nodes: this.#nodes, members: this.#members }, this.#sections));
  readonly nodes = $derived(Object.entries(this.#nodes).map(([name, at]) => ({ name, at })));
  readonly #geometry = $derived(this.sketch.geometry());
  readonly surface = $derived(editor.shows.shapes ? frameSurface(this.#geometry, VERTEX_BUDGET) : undefined);

  readonly #colourOf = $derived.by(() => {
    const errors = problems.all.filter(({ severity }) => severity === 'error');
    const faulty = new Set(errors.map(({ path }) => `${path[0]}/${path[1]}`));
    void selection.items;
    return (collection: CollectionName, name: string) => {
      if (selection.has(collection, name)) return COLOURS.selected;
      return faulty.size > 0 && faulty.has(`${collection}/${name}`) ? COLOURS.faulty : undefined;
    };
  });
  readonly #memberTints = $derived(this.#geometry.members.map((name) => this.#colourOf('members', name)));

  readonly #plainBody = $derived(this.surface && surfaceLayer(this.surface));
  readonly body: Layer | undefined = $derived(
    this.surface &&
      this.#plainBody && {
        ...this.#plainBody,
        colours: memberColours(this.surface.firstVertex, this.#memberTints, COLOURS.steel),
      },
  );
  readonly #lines: Layer = $derived({
    ...axisLayer(this.#geometry),
    colours: memberColours(this.#geometry.firstStation, this.#memberTints, COLOURS.ghost),
  });

  /** The load case or combination whose loads are drawn. */
  readonly loading = $derived.by(() => {
    const { collection, name } = editor.loading ?? { collection: 'loadCases', name: '' };
    return Object.hasOwn(editor.model[collection], name) ? name : Object.keys(editor.model.loadCases).at(0);
  });
  readonly #loads = $derived(
    editor.shows.loads && this.loading !== undefined ? loadsOf(this.loading, editor.model) : [],
  );
  readonly #held = $derived(loadInHand()?.load);

  readonly #drawings = $derived([
    fittingsDrawing(editor.model, this.sketch, this.#colourOf, editor.shows.supports),
    nodeDrawing(this.nodes, this.sketch, this.#colourOf),
  ]);
  readonly #loadDrawing = $derived(loadDrawing(editor.model, this.sketch, this.#loads, this.#held));
  readonly #axes = $derived(axesDrawing(editor.model, this.sketch, editor.shows.axes, selection.names('members')));

  readonly layers = $derived([
    this.body,
    this.#lines,
    ...[...this.#drawings, this.#loadDrawing, this.#axes].map(({ layer }) => layer),
  ]);
  /** What can be clicked beside members, in order of preference. */
  readonly marks: Mark[][] = $derived([...this.#drawings.toReversed(), this.#loadDrawing].map(({ marks }) => marks));
  readonly caption = $derived(
    this.#loads.length > 0 ? [`Loads: ${this.loading}`, ...gravityNotes(this.#loads, editor.model)] : [],
  );

  readonly labels: Label[] = $derived.by(() => {
    const { nodeNames, memberNames, values } = editor.shows;
    const few = this.sketch.lines.size <= MOST_NAMED;
    const named = (collection: CollectionName, name: string, all: boolean): boolean =>
      (all && few) || (selection.items.length <= MOST_NAMED && selection.has(collection, name));
    return [
      ...this.nodes.filter(({ name }) => named('nodes', name, nodeNames)).map(({ name, at }) => ({ at, text: name })),
      ...this.#axes.labels,
      ...[...this.sketch.lines.values()]
        .filter(({ name }) => named('members', name, memberNames))
        .map(({ name, axis }) => ({ at: axis.at(0.35).origin, text: name })),
      ...(values && few ? [this.#loadDrawing, ...this.#drawings].flatMap(({ labels }) => labels) : []),
    ];
  });
}
