import { hasShape } from '../../../app/sectionEditing/conversions.ts';
import type { SectionPanel } from '../sectionPanel.ts';
import DrawingPanel from './DrawingPanel.svelte';

export default { label: 'Drawing', order: 10, applies: hasShape, component: DrawingPanel } satisfies SectionPanel;
