<!-- @component Chooses what is drawn around results. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Square from '@lucide/svelte/icons/square';
  import SquareCheck from '@lucide/svelte/icons/square-check';
  import MenuButton from '../widgets/MenuButton.svelte';
  import { AROUND_RESULTS, isShown, toggleShown, type Around } from './shown.svelte.ts';

  let { absent }: { absent: Partial<Record<Around, boolean>> } = $props();

  const entries = $derived(
    (Object.keys(AROUND_RESULTS) as Around[])
      .filter((key) => !absent[key])
      .map((key) => ({
        label: AROUND_RESULTS[key],
        icon: isShown(key) ? SquareCheck : Square,
        run: () => toggleShown(key),
      })),
  );
</script>

<MenuButton icon={Eye} label="Symbols and names" {entries} />
