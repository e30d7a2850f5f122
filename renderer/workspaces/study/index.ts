import ChartLine from '@lucide/svelte/icons/chart-line';
import type { Workspace } from '../workspace.ts';
import StudyWorkspace from './StudyWorkspace.svelte';

export default {
  label: 'Study',
  icon: ChartLine,
  order: 55,
  component: StudyWorkspace,
  collections: ['studies'],
} satisfies Workspace;
