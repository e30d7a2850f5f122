<!-- @component The motion of a mechanism, as the `failure` of any analysis of the frame. -->
<script lang="ts">
  import type { FrameView } from '../../app/results/frameView.ts';
  import { outcomes } from '../state/index.ts';
  import FrameViewer from './FrameViewer.svelte';

  let { name, view }: { name: string; view: unknown } = $props();

  const { stale } = $derived(outcomes.get({ collection: 'analyses', name }));
</script>

<FrameViewer
  view={view as FrameView}
  mode
  endless
  named
  {stale}
  caption={['Mechanism', 'Nothing resists this motion.']}
/>
