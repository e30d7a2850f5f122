import FileText from '@lucide/svelte/icons/file-text';
import type { Workspace } from '../workspace.ts';
import ReportWorkspace from './ReportWorkspace.svelte';

export default { label: 'Report', icon: FileText, order: 60, component: ReportWorkspace } satisfies Workspace;
