import Sliders from '@lucide/svelte/icons/sliders-horizontal';
import type { Workspace } from '../workspace.ts';
import StudyWorkspace from './StudyWorkspace.svelte';

export default {
  label: 'Study',
  icon: Sliders,
  order: 55,
  component: StudyWorkspace,
  collections: ['studies'],
} satisfies Workspace;
