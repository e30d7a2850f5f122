export const AROUND_RESULTS = {
  supports: 'Supports and restraints',
  loads: 'Loads',
  reactions: 'Reactions',
  nodeNames: 'Node names',
  memberNames: 'Member names',
};
export type Around = keyof typeof AROUND_RESULTS;

/** What is drawn around the results of every analysis. */
export const shown: Record<Around, boolean> = $state({
  supports: true,
  loads: true,
  reactions: false,
  nodeNames: false,
  memberNames: false,
});
