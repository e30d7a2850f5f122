import Layers from '@lucide/svelte/icons/layers';
import type { Workspace } from '../workspace.ts';
import MaterialsWorkspace from './MaterialsWorkspace.svelte';

export default {
  label: 'Materials',
  icon: Layers,
  order: 10,
  component: MaterialsWorkspace,
  collections: ['materials', 'laminates'],
} satisfies Workspace;
