import { analysePattern, type SparseMatrix, type SparsePattern } from '../linalg/sparse.ts';
import { Block } from '../member/block.ts';
import type { Station } from '../member/memberState.ts';
import type { Form } from './form.ts';
import { blockDiagonal, gather, scatter, type Frame, type FrameMember, type FrameNode } from './frame.ts';
import { FreeUnknowns } from './freeUnknowns.ts';
import type { RitzMesh, Segment } from './ritzMesh.ts';

/** A segment with its place among the unknowns. */
export interface Element extends Segment {
  unknowns: number[];
  /** The motions of its two ends from the first of the unknowns; the others are its inner shapes. */
  map: Block;
}

/** A part of a form that sits on a few unknowns. */
interface Lump {
  clique: number;
  unknowns: number[];
  matrix: Block;
}

/** One discretization of a frame. Its unknowns are the frame's, and then those within members. */
export class RitzFrame {
  readonly mesh: RitzMesh;
  readonly frame: Frame;
  readonly elements: Element[] = [];
  readonly free: FreeUnknowns;
  readonly elementsOf: Map<FrameMember, Element[]>;
  private readonly nodes: FrameNode[];
  private readonly pattern: SparsePattern;

  constructor(mesh: RitzMesh, segments: Segment[]) {
    this.mesh = mesh;
    this.frame = mesh.frame;
    let count = this.frame.fixed.length;
    const fresh = (size: number): number[] => Array.from({ length: size }, () => count++);
    let joint = { unknowns: [] as number[], map: Block.identity(0) };
    for (const segment of segments) {
      const { member, basis, level } = segment;
      const { size } = member.mechanics;
      const start = basis.from === 0 ? member.ends[0] : joint;
      joint = basis.to === 1 ? member.ends[1] : { unknowns: fresh(size), map: Block.identity(size) };
      const unknowns = [...start.unknowns, ...joint.unknowns, ...fresh(basis.counts[level] - 2 * size)];
      this.elements.push({ member, basis, level, unknowns, map: blockDiagonal([start.map, joint.map]) });
    }
    this.elementsOf = Map.groupBy(this.elements, ({ member }) => member);
    this.nodes = [...this.frame.nodes.values()];
    this.free = new FreeUnknowns(this.frame.fixed, count);
    const cliques = [...this.elements, ...this.nodes, ...this.frame.members.flatMap(({ ends }) => ends)];
    this.pattern = analysePattern(
      this.free.count,
      cliques.map(({ unknowns }) => this.free.clique(unknowns)),
    );
  }

  stiffness(): SparseMatrix {
    const matrix = this.pattern.createMatrix();
    this.elements.forEach(({ basis, map, unknowns }, clique) => {
      const inner = Block.identity(unknowns.length - map.columns);
      matrix.addClique(clique, blockDiagonal([basis.span.stiffness.through(map), inner]).data);
    });
    this.frame.springs.forEach(
      (spring, unknown) => this.frame.fixed[unknown] || matrix.addDiagonal(this.free.numbers[unknown], spring),
    );
    return matrix;
  }

  matrixOf(form: Form, factor = 1): SparseMatrix {
    const matrix = this.pattern.createMatrix();
    this.elements.forEach((element, clique) => {
      const { basis, level, map, unknowns } = element;
      const kept = this.mesh.integral(form, element).part(0, 0, basis.counts[level], basis.counts[level]);
      matrix.addClique(
        clique,
        kept.through(blockDiagonal([map, Block.identity(unknowns.length - map.columns)])).data,
        factor,
      );
    });
    for (const lump of this.lumps(form)) matrix.addClique(lump.clique, lump.matrix.data, factor);
    return matrix;
  }

  /** The amplitudes of all of an element's shapes, with a column for each vector of all unknowns. */
  amplitudes({ basis, map, unknowns }: Element, vectors: Float64Array[]): Block {
    const values = new Block(unknowns.length, vectors.length);
    for (let row = 0; row < unknowns.length; row++) {
      for (let column = 0; column < vectors.length; column++) values.set(row, column, vectors[column][unknowns[row]]);
    }
    return new Block(basis.count, vectors.length)
      .addPart(0, 0, map.times(values.part(0, 0, map.columns, vectors.length)))
      .addPart(map.rows, 0, values.part(map.columns, 0, unknowns.length - map.columns, vectors.length));
  }

  /** Adds forces on an element's shapes to a vector of all unknowns. */
  addForces(into: Float64Array, { map, unknowns }: Element, forces: Block): void {
    const inner = forces.part(map.rows, 0, unknowns.length - map.columns, 1);
    scatter(into, unknowns, Block.stack([map.transposeTimes(forces.part(0, 0, map.rows, 1)), inner]));
  }

  /** Adds the forces of those parts of a form that sit at nodes and member ends. */
  addLumpedForces(into: Float64Array, form: Form, values: Float64Array): void {
    for (const { unknowns, matrix } of this.lumps(form))
      scatter(into, unknowns, matrix.times(gather(values, unknowns)));
  }

  /** The members' elastic forces on all unknowns, and their and the springs' work, free of round-off from rigid motion. */
  resist(values: Float64Array): { forces: Float64Array; work: number } {
    const forces = new Float64Array(values.length);
    let work = this.frame.springs.reduce((sum, spring, unknown) => sum + spring * values[unknown] ** 2, 0);
    for (const element of this.elements) {
      const amplitudes = this.amplitudes(element, [values]);
      const ends = element.basis.span.resist(amplitudes);
      const inner = amplitudes.part(element.map.rows, 0, amplitudes.rows - element.map.rows, 1);
      this.addForces(forces, element, Block.stack([ends.forces, inner]));
      work += ends.work + inner.dot(inner);
    }
    return { forces, work };
  }

  /** A member at ascending stations, with a column for each vector of all unknowns. */
  along(member: FrameMember, stations: number[], vectors: Float64Array[]): Station[] {
    return (this.elementsOf.get(member) ?? []).flatMap((element) => {
      const { from, to } = element.basis;
      const own = stations.filter((s, index) => {
        const before = stations[index + 1] === s || s === 1;
        return before ? s > from && s <= to : s >= from && s < to;
      });
      return own.length > 0 ? element.basis.stationsFor(own, this.amplitudes(element, vectors)) : [];
    });
  }

  private lumps(form: Form): Lump[] {
    const parts = [
      ...this.nodes.map((node) => ({ unknowns: node.unknowns, matrix: form.atNode?.(node) })),
      ...this.frame.members.flatMap((member) =>
        member.ends.map(({ unknowns }, side) => ({ unknowns, matrix: form.atEnd?.(member, side) })),
      ),
    ];
    return parts.flatMap(({ unknowns, matrix }, index) =>
      matrix ? [{ clique: this.elements.length + index, unknowns, matrix }] : [],
    );
  }
}
