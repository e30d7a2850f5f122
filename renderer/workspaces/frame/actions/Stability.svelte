<!-- @component Solves the frame without loads, after each edit. A mechanism is played in place of the model. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { FrameView } from '../../../../app/results/frameView.ts';
  import { Preview, project } from '../../../state/index.ts';
  import { Button, Message, Panel } from '../../../widgets/index.ts';
  import { editor } from '../editor.svelte.ts';

  const name = 'Check';
  const preview = new Preview<unknown, FrameView>('stability');
  const outcome = $derived(preview.outcome);

  $effect(() => {
    const analyses = { [name]: { type: 'static' as const, loads: {} } };
    preview.request({ ...project.model, analyses }, { collection: 'analyses', name });
  });
  $effect(() => void (editor.mechanism = outcome && !outcome.solved ? (outcome.view as FrameView) : undefined));
  onMount(() => () => {
    preview.clear();
    editor.mechanism = undefined;
  });
</script>

<Panel title="Check for a mechanism">
  <div role="status">
    {#if !outcome}
      <p class="muted">Checking…</p>
    {:else if outcome.solved}
      <Message>The frame is no mechanism: every motion meets resistance.</Message>
    {:else}
      <Message kind="error">{outcome.message.replace(`Analysis "${name}": the`, 'The')}</Message>
    {/if}
  </div>
  <div class="row"><span class="spacer"></span><Button onclick={() => (editor.action = undefined)}>Close</Button></div>
</Panel>
