<!-- @component The views that were added to the report from the results. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { project } from '../../state/index.ts';
  import { Button, Panel, TextField } from '../../widgets/index.ts';
  import { setReport } from './settings.ts';

  const pictures = $derived(project.model.report?.pictures ?? []);
</script>

<Panel title="Your own views">
  {#each pictures as picture, index (index)}
    <div class="row">
      <div class="spacer">
        <TextField
          label="Caption of view {index + 1}"
          value={picture.caption ?? ''}
          placeholder={`A view of "${picture.analysis}"`}
          onchange={(caption) => setReport('pictures', pictures.with(index, { ...picture, caption }))}
        />
      </div>
      <Button
        icon={Trash}
        label="Remove view {index + 1}"
        onclick={() => setReport('pictures', pictures.toSpliced(index, 1))}
      />
    </div>
  {:else}
    <p class="muted">In Results, turn a frame as you like and add the view to the report.</p>
  {/each}
</Panel>
