/** A repeatable stream of numbers in (−1, 1), by Marsaglia's (2003) xorshift. */
export function randomStream(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    // The product breaks the linear relations between successive states.
    return Math.imul(state, 0x2c1b3c6d) / 2 ** 31;
  };
}

export function randomVector(size: number, random: () => number): Float64Array {
  const vector = new Float64Array(size);
  for (let i = 0; i < size; i++) vector[i] = random();
  return vector;
}
