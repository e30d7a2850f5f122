/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(first: string, second: string): number {
  const table = [Array.from({ length: second.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= first.length; i++) {
    const row = (table[i] = [i]);
    for (let j = 1; j <= second.length; j++) {
      const replaced = table[i - 1][j - 1] + Number(first[i - 1] !== second[j - 1]);
      const isSwap = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      row[j] = Math.min(table[i - 1][j] + 1, row[j - 1] + 1, replaced, isSwap ? table[i - 2][j - 2] + 1 : Infinity);
    }
  }
  return table[first.length][second.length];
}

/** The known word that `word` is probably a misspelling of. */
export function closestWord(word: string, known: string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const typed = plain(word);
  const allowed = Math.min(3, Math.floor(typed.length / 3));
  return known
    .filter((candidate) => Math.abs(plain(candidate).length - typed.length) <= allowed)
    .map((candidate) => ({ candidate, distance: editDistance(typed, plain(candidate)) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((first, second) => first.distance - second.distance)[0]?.candidate;
}
