import { hermite } from '../../../app/localBuckling/hermite.ts';
import { multiply } from '../../linalg/dense.ts';
import { analysePattern, type SparseMatrix, type SparsePattern } from '../../linalg/sparse.ts';
import { indices } from '../section/elimination.ts';
import { addShape, along, axialShape, blankShape, deflections, FIELDS, FREE, nodesOf } from '../section/shapes.ts';
import { RX, TIED, UY, UZ, type Shape } from '../section/shapes.ts';
import type { Strip, StripMesh } from '../section/stripMesh.ts';
import type { MemberMesh } from './memberMesh.ts';
import { quadratics, shellElement, U, UNKNOWNS, V, W, type ShellElement } from './shellElement.ts';

/** An element, and how its own unknowns follow from the member's. */
export interface Placed {
  shell: ShellElement;
  /** The member's unknowns; −1 for one that is held. */
  unknowns: Int32Array;
  /** Row-major, with a row for each of the element's unknowns. */
  transform: Float64Array;
}

/** What is left of the stiffness in a hole. It carries no stress; it only continues a mode smoothly across the hole. */
const HOLE_STIFFNESS = 1e-8;

/** The nodes' own displacements. The first node's warping gives way to that of the whole section, which the ends leave free. */
export function nodalBasis(mesh: StripMesh): Shape[] {
  const nodes = indices(mesh.points.length);
  const own = nodes.flatMap((node) => [FREE, UY, UZ, RX].map((field): Shape => new Map([[FIELDS * node + field, 1]])));
  return [axialShape(nodes), ...own.slice(1)];
}

const onlyWarps = (shape: Shape): boolean => [...shape.keys()].every((index) => index % FIELDS === FREE);

/**
 * A member whose sections deform in a basis of shapes. Each shape has two unknowns at a station: its amplitude and the
 * amplitude's slope or, for one that only warps, its amplitude there and halfway to the next station.
 */
export class MemberSystem {
  readonly mesh: MemberMesh;
  readonly basis: Shape[];
  readonly size: number;
  readonly elements: Placed[];
  readonly pattern: SparsePattern;
  private readonly warping: boolean[];
  private readonly numbers: Int32Array;

  constructor(mesh: MemberMesh, basis: Shape[], clamped: boolean) {
    const { section, stations } = mesh;
    this.mesh = mesh;
    this.basis = basis;
    this.warping = basis.map(onlyWarps);
    const last = stations.length - 1;
    const axial = basis.map(
      (shape) => shape.size === section.points.length && [...shape.values()].every((value) => value === 1),
    );
    const isHeld = (station: number, shape: number, second: boolean): boolean => {
      const atEnd = station === 0 || station === last;
      if (!this.warping[shape]) return atEnd && (clamped || !second);
      return second ? station === last : axial[shape] ? station === 0 : atEnd && clamped;
    };
    let size = 0;
    this.numbers = Int32Array.from({ length: 2 * basis.length * stations.length }, (_, index) =>
      isHeld(Math.floor(index / (2 * basis.length)), (index >> 1) % basis.length, index % 2 === 1) ? -1 : size++,
    );
    this.size = size;
    this.elements = this.placeElements();
    this.pattern = analysePattern(
      size,
      this.elements.map(({ unknowns }) => unknowns),
    );
  }

  /** The unknowns of a shape in a slab, in the order of the functions that interpolate them. */
  private unknownsOf(shape: number, slab: number): number[] {
    const { numbers } = this;
    const [start, end] = [2 * (slab * this.basis.length + shape), 2 * ((slab + 1) * this.basis.length + shape)];
    const unknowns = [numbers[start], numbers[start + 1], numbers[end]];
    return this.warping[shape] ? unknowns : [...unknowns, numbers[end + 1]];
  }

  private transformOf(strip: Strip, active: number[], length: number): Float64Array {
    const count = active.reduce((sum, shape) => sum + (this.warping[shape] ? 3 : 4), 0);
    const transform = new Float64Array(UNKNOWNS * count);
    const slopes = [0, 0.5, 1].map((t) => hermite(t, length).slope);
    const ends: Strip = { ...strip, from: 0, to: 1 };
    let column = 0;
    for (const shape of active) {
      const values = Float64Array.from(
        { length: 2 * FIELDS },
        (_, index) => this.basis[shape].get(FIELDS * (index < FIELDS ? strip.from : strip.to) + (index % FIELDS)) ?? 0,
      );
      const bending = deflections(values, ends);
      for (let a = 0; a < (this.warping[shape] ? 3 : 4); a++, column++) {
        for (let line = 0; line < 2; line++) {
          if (this.warping[shape]) {
            transform[U(line, a) * count + column] = values[FIELDS * line + FREE];
            continue;
          }
          slopes.forEach(
            (slope, at) => (transform[U(line, at) * count + column] = values[FIELDS * line + TIED] * slope[a]),
          );
          transform[V(line, a) * count + column] = along(values, line, ends);
          for (const c of [2 * line, 2 * line + 1]) transform[W(c, a) * count + column] = bending[c];
        }
      }
    }
    return transform;
  }

  private placeElements(): Placed[] {
    const { section, stations } = this.mesh;
    const shapesAt = section.points.map((): number[] => []);
    this.basis.forEach((shape, index) => nodesOf(shape).forEach((node) => shapesAt[node].push(index)));
    const actives = section.strips.map(({ from, to }) => [...new Set([...shapesAt[from], ...shapesAt[to]])]);
    const slabs = new Map<string, Omit<Placed, 'unknowns'>[]>();
    const shells = new Map<string, ShellElement>();
    return stations.slice(1).flatMap((end, slab) => {
      const length = end - stations[slab];
      const key = length.toPrecision(11);
      const kinds =
        slabs.get(key) ??
        section.strips.map((strip, index) => {
          const shellKey = `${key} ${strip.plate.wall} ${strip.width.toPrecision(11)}`;
          const shell = shells.get(shellKey) ?? shellElement(strip, length);
          shells.set(shellKey, shell);
          return { shell, transform: this.transformOf(strip, actives[index], length) };
        });
      slabs.set(key, kinds);
      const unknowns = this.basis.map((_, shape) => this.unknownsOf(shape, slab));
      return kinds.map((kind, index) => ({
        ...kind,
        unknowns: Int32Array.from(actives[index].flatMap((shape) => unknowns[shape])),
      }));
    });
  }

  /** An element's matrix on the member's unknowns. */
  transformed({ transform, unknowns }: Placed, own: Float64Array): Float64Array {
    const count = unknowns.length;
    const half = multiply(own, transform, UNKNOWNS, UNKNOWNS, count);
    return multiply(transform, half, count, UNKNOWNS, count, { transposeA: true });
  }

  stiffness(): SparseMatrix {
    const matrix = this.pattern.createMatrix();
    const stripCount = this.mesh.section.strips.length;
    const latest: { transform: Float64Array; dense: Float64Array }[] = [];
    this.elements.forEach((element, index) => {
      const { transform, shell } = element;
      const strip = index % stripCount;
      if (latest[strip]?.transform !== transform)
        latest[strip] = { transform, dense: this.transformed(element, shell.stiffness) };
      matrix.addClique(index, latest[strip].dense, this.mesh.inHole[index] ? HOLE_STIFFNESS : 1);
    });
    return matrix;
  }

  /** An element's own unknowns in a solution. */
  gather({ transform, unknowns }: Placed, solution: Float64Array): Float64Array {
    const amounts = new Float64Array(unknowns.length);
    unknowns.forEach((unknown, index) => (amounts[index] = unknown < 0 ? 0 : solution[unknown]));
    return multiply(transform, amounts, UNKNOWNS, unknowns.length, 1);
  }

  /** Adds forces on an element's own unknowns to the member's loads. */
  scatter({ transform, unknowns }: Placed, forces: Float64Array, loads: Float64Array): void {
    multiply(forces, transform, 1, UNKNOWNS, unknowns.length).forEach((force, index) => {
      if (unknowns[index] >= 0) loads[unknowns[index]] += force;
    });
  }

  /** The nodes' displacements, all warping counted as free, and their rates along x, at the fraction t of a slab. */
  slice(solution: Float64Array, slab: number, t: number): { values: Float64Array; rates: Float64Array } {
    const { section, stations } = this.mesh;
    const { value, slope } = hermite(t, stations[slab + 1] - stations[slab]);
    const quadratic = quadratics(t);
    const [values, rates] = [blankShape(section), blankShape(section)];
    this.basis.forEach((shape, index) => {
      const unknowns = this.unknownsOf(index, slab);
      const amount = (weights: number[]): number =>
        unknowns.reduce((sum, unknown, at) => (unknown < 0 ? sum : sum + weights[at] * solution[unknown]), 0);
      addShape(values, amount(this.warping[index] ? quadratic : value), shape);
      if (!this.warping[index]) addShape(rates, amount(slope), shape);
    });
    for (let first = 0; first < values.length; first += FIELDS) {
      values[first + FREE] += rates[first + TIED];
      values[first + TIED] = 0;
    }
    return { values, rates };
  }
}
