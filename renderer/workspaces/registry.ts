import type { Workspace } from './workspace.ts';

const found = import.meta.glob<Workspace>('./*/index.ts', { eager: true, import: 'default' });

export const WORKSPACES: (Workspace & { id: string })[] = Object.entries(found)
  .map(([path, workspace]) => ({ ...workspace, id: path.split('/')[1] }))
  .sort((a, b) => a.order - b.order);
