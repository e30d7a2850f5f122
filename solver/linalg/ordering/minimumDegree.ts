import type { Graph } from './graph.ts';
import { VertexQueue } from './vertexQueue.ts';

/** Keeps the entries that pass, in place. */
function retain(list: number[], passes: (entry: number) => boolean): void {
  let kept = 0;
  for (const entry of list) if (passes(entry)) list[kept++] = entry;
  list.length = kept;
}

function sameEntries(a: number[], b: number[]): boolean {
  return a.length === b.length && a.every((entry) => b.includes(entry));
}

/**
 * Approximate minimum degree on the quotient graph (Amestoy, Davis and Duff 1996), where an eliminated vertex
 * becomes an element that lists its neighbours. The vertices in `last` count in the degrees and end the order.
 */
export function minimumDegree(graph: Graph, last: number[] = []): number[] {
  const count = graph.weights.length;
  const neighbours = graph.neighbours.map((list) => [...list]);
  const elementsAt: number[][] = neighbours.map(() => []);
  const merged = neighbours.map((_, vertex) => [vertex]);
  /** Zero once a vertex is eliminated or merged. */
  const weights = Int32Array.from(graph.weights);
  /** Zero once an element is absorbed. */
  const elementWeights = new Int32Array(count);
  const outside = new Int32Array(count);
  const reachedBy = new Int32Array(count).fill(-1);
  const measuredBy = new Int32Array(count).fill(-1);
  const degrees = new Int32Array(count);
  const held = new Uint8Array(count);
  for (const vertex of last) held[vertex] = 1;

  function formElement(pivot: number): number[] {
    const front: number[] = [];
    weights[pivot] = 0;
    for (const source of [pivot, ...elementsAt[pivot]]) {
      for (const vertex of neighbours[source]) {
        if (weights[vertex] === 0 || reachedBy[vertex] === pivot) continue;
        reachedBy[vertex] = pivot;
        front.push(vertex);
      }
      neighbours[source] = [];
      elementWeights[source] = 0;
    }
    for (const vertex of front) elementWeights[pivot] += weights[vertex];
    return (neighbours[pivot] = front);
  }

  function measureOutside(pivot: number, front: number[]): void {
    for (const vertex of front) {
      for (const element of elementsAt[vertex]) {
        if (measuredBy[element] !== pivot) outside[element] = elementWeights[element];
        measuredBy[element] = pivot;
        outside[element] -= weights[vertex];
      }
    }
  }

  function updateFront(pivot: number, front: number[]): void {
    const byChecksum = new Map<number, number>();
    const isLive = (element: number): boolean => outside[element] > 0;
    const isBeyond = (other: number): boolean => weights[other] > 0 && reachedBy[other] !== pivot;
    for (const vertex of front) {
      retain(elementsAt[vertex], isLive);
      retain(neighbours[vertex], isBeyond);
      let degree = 0;
      let checksum = 0;
      for (const element of elementsAt[vertex]) {
        degree += outside[element];
        checksum += element;
      }
      for (const other of neighbours[vertex]) {
        degree += weights[other];
        checksum += other;
      }
      degrees[vertex] = degree;
      elementsAt[vertex].push(pivot);
      if (held[vertex]) continue;
      const twin = byChecksum.get(checksum);
      if (
        twin !== undefined &&
        sameEntries(elementsAt[twin], elementsAt[vertex]) &&
        sameEntries(neighbours[twin], neighbours[vertex])
      ) {
        weights[twin] += weights[vertex];
        weights[vertex] = 0;
        for (const member of merged[vertex]) merged[twin].push(member);
        queue.remove(vertex);
      } else byChecksum.set(checksum, vertex);
    }
  }

  const queue = new VertexQueue(count);
  neighbours.forEach((list, vertex) => {
    if (!held[vertex])
      queue.set(
        vertex,
        list.reduce((sum, other) => sum + weights[other], 0),
      );
  });
  const order: number[] = [];
  while (queue.size > 0) {
    const pivot = queue.first;
    queue.remove(pivot);
    for (const member of merged[pivot]) order.push(member);
    const front = formElement(pivot);
    measureOutside(pivot, front);
    updateFront(pivot, front);
    for (const vertex of front) {
      if (weights[vertex] > 0 && !held[vertex])
        queue.set(vertex, degrees[vertex] + elementWeights[pivot] - weights[vertex]);
    }
  }
  return order.concat(last);
}
