<script lang="ts">
  import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
  import type { EnvelopeResult } from '../../../app/results/frame.ts';
  import type { FrameView } from '../../../app/results/frameView.ts';
  import type { ResultProps } from '../analysisModule.ts';
  import ForceResults from '../static/ForceResults.svelte';
  import { envelopeSheets } from '../static/sheets.ts';

  let { name, result, view, stale }: ResultProps<AnalysisOf<'envelope'>, EnvelopeResult, FrameView> = $props();
</script>

<ForceResults
  {name}
  {view}
  {stale}
  caption={[name]}
  diagram="My"
  sheetsFor={(length) => envelopeSheets(result, length)}
/>
