<!-- @component Play and pause, and a slider for the size of what is drawn. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Button from '../widgets/Button.svelte';
  import type { Playback } from './playback.svelte.ts';

  let { playback, still = false }: { playback: Playback; still?: boolean } = $props();

  const resize = (size: number): void => void Object.assign(playback, { size });
</script>

{#if !still}
  <Button
    icon={playback.playing ? Pause : Play}
    label={playback.playing ? 'Pause' : 'Animate'}
    onclick={() => playback.toggle()}
  />
{/if}
<input
  type="range"
  aria-label="Scale"
  title="Scale; a double click resets it"
  min="-1.5"
  max="1.5"
  step="0.05"
  bind:value={() => Math.max(-1.5, Math.min(1.5, Math.log10(playback.size))), (power) => resize(10 ** power)}
  ondblclick={() => resize(1)}
/>

<style>
  input {
    width: 90px;
  }
</style>
