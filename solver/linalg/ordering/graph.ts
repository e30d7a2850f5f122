/** An undirected graph whose vertices each stand for `weights` unknowns. */
export interface Graph {
  neighbours: number[][];
  weights: number[];
}

export interface CompressedGraph extends Graph {
  unknowns: number[][];
  /** Vertices in a single clique: eliminating them first causes no fill. */
  interior: boolean[];
}

/** Numbers the groups of unknowns that lie in exactly the same cliques. Group 0 lies in none. */
function groupUnknowns(size: number, cliques: ArrayLike<number>[]): { groupOf: Int32Array; cliqueCounts: number[] } {
  const groupOf = new Int32Array(size);
  const cliqueCounts = [0];
  const splitBy = [-1];
  const splitInto = [0];
  cliques.forEach((clique, index) => {
    for (let i = 0; i < clique.length; i++) {
      if (clique[i] < 0) continue;
      const group = groupOf[clique[i]];
      if (splitBy[group] !== index) {
        splitBy[group] = index;
        splitInto[group] = cliqueCounts.push(cliqueCounts[group] + 1) - 1;
        splitBy.push(-1);
        splitInto.push(0);
      }
      groupOf[clique[i]] = splitInto[group];
    }
  });
  return { groupOf, cliqueCounts };
}

/** The graph of a sum of cliques, with indistinguishable unknowns merged (Ashcraft 1995). */
export function compressCliques(size: number, cliques: ArrayLike<number>[]): CompressedGraph {
  const { groupOf, cliqueCounts } = groupUnknowns(size, cliques);
  const vertexOfGroup = new Int32Array(cliqueCounts.length).fill(-1);
  const vertexOf = new Int32Array(size);
  const unknowns: number[][] = [];
  const interior: boolean[] = [];
  groupOf.forEach((group, unknown) => {
    if (group === 0 || vertexOfGroup[group] < 0) {
      vertexOfGroup[group] = unknowns.push([]) - 1;
      interior.push(cliqueCounts[group] <= 1);
    }
    vertexOf[unknown] = vertexOfGroup[group];
    unknowns[vertexOf[unknown]].push(unknown);
  });

  const seen = new Int32Array(unknowns.length).fill(-1);
  const cliquesAt: number[][][] = unknowns.map(() => []);
  cliques.forEach((clique, index) => {
    const vertices: number[] = [];
    for (let i = 0; i < clique.length; i++) {
      if (clique[i] < 0 || seen[vertexOf[clique[i]]] === index) continue;
      const vertex = vertexOf[clique[i]];
      seen[vertex] = index;
      vertices.push(vertex);
      cliquesAt[vertex].push(vertices);
    }
  });
  seen.fill(-1);
  const neighbours = cliquesAt.map((around, vertex) => {
    const list: number[] = [];
    seen[vertex] = vertex;
    for (const vertices of around) {
      for (const other of vertices) {
        if (seen[other] !== vertex) list.push(other);
        seen[other] = vertex;
      }
    }
    return list;
  });
  return { neighbours, weights: unknowns.map((list) => list.length), unknowns, interior };
}

/** The graph on `vertices`, numbered by their place in that list. `scratch` holds −1 for every vertex, before and after. */
export function subgraph(
  graph: Graph,
  vertices: number[],
  scratch: Int32Array = new Int32Array(graph.weights.length).fill(-1),
): Graph {
  vertices.forEach((vertex, place) => (scratch[vertex] = place));
  const neighbours = vertices.map((vertex) => {
    const list: number[] = [];
    for (const other of graph.neighbours[vertex]) if (scratch[other] >= 0) list.push(scratch[other]);
    return list;
  });
  for (const vertex of vertices) scratch[vertex] = -1;
  return { neighbours, weights: vertices.map((vertex) => graph.weights[vertex]) };
}

/** The vertices that `roots` reach, nearest first. `levels` holds −1 where unvisited, and receives the distances. */
export function breadthFirst(graph: Graph, roots: number[], levels: Int32Array): number[] {
  const queue = [...roots];
  for (const root of roots) levels[root] = 0;
  for (const vertex of queue) {
    for (const other of graph.neighbours[vertex]) {
      if (levels[other] >= 0) continue;
      levels[other] = levels[vertex] + 1;
      queue.push(other);
    }
  }
  return queue;
}

export interface EliminationTree {
  /** −1 at a root. */
  parents: Int32Array;
  /** The number of unknowns below each vertex's own in its columns of the factor. */
  below: Int32Array;
  operations: number;
}

/** For elimination in the order of the vertices' numbers, by row subtrees (Liu 1990). */
export function eliminationTree({ neighbours, weights }: Graph): EliminationTree {
  const parents = new Int32Array(weights.length).fill(-1);
  const below = new Int32Array(weights.length);
  const reached = new Int32Array(weights.length).fill(-1);
  for (let row = 0; row < weights.length; row++) {
    for (const start of neighbours[row]) {
      for (let vertex = start; vertex < row && reached[vertex] !== row; vertex = parents[vertex]) {
        if (parents[vertex] < 0) parents[vertex] = row;
        below[vertex] += weights[row];
        reached[vertex] = row;
      }
    }
  }
  const operations = weights.reduce((sum, weight, vertex) => sum + weight * (below[vertex] + weight / 2) ** 2, 0);
  return { parents, below, operations };
}
