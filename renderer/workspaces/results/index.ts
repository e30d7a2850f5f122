import ChartSpline from '@lucide/svelte/icons/chart-spline';
import type { Workspace } from '../workspace.ts';
import ResultsWorkspace from './ResultsWorkspace.svelte';

export default {
  label: 'Results',
  icon: ChartSpline,
  order: 50,
  component: ResultsWorkspace,
  collections: ['analyses'],
} satisfies Workspace;
