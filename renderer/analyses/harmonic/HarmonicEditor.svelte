<script lang="ts">
  import { analysisSchema, type AnalysisOf } from '../../../app/model/analyses/index.ts';
  import { SchemaForm } from '../../widgets/index.ts';
  import type { EditorProps } from '../analysisModule.ts';
  import { sweepOver } from './sweep.ts';

  let { name, analysis, onchange }: EditorProps<AnalysisOf<'harmonic'>> = $props();

  /** A change between a list and a range keeps the lowest and the highest frequency. */
  function change(changed: AnalysisOf<'harmonic'>): void {
    const { frequencies } = analysis;
    if (Array.isArray(frequencies) === Array.isArray(changed.frequencies)) return onchange(changed);
    const kept = Array.isArray(frequencies) ? sweepOver(frequencies) : [frequencies.from, frequencies.to];
    onchange({ ...changed, frequencies: kept });
  }
</script>

<SchemaForm schema={analysisSchema} value={analysis} path={['analyses', name]} omit={['type']} onchange={change} />
