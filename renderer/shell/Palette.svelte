<script lang="ts">
  import { COLLECTIONS } from '../../app/model/model.ts';
  import { describePath } from '../../app/problem.ts';
  import { commands, navigation, project } from '../state/index.ts';
  import { Dialog, SearchList, type MenuEntry } from '../widgets/index.ts';
  import { keyLabel } from './keys.ts';

  let { onclose }: { onclose: () => void } = $props();

  const entries: MenuEntry[] = [
    ...commands.all
      .filter(({ id }) => id !== 'view.palette' && commands.isEnabled(id))
      .map(({ id, label, accelerator }) => ({ label, keys: keyLabel(accelerator), run: () => commands.run(id) })),
    ...COLLECTIONS.flatMap((collection) =>
      Object.keys(project.model[collection]).map((name) => ({
        label: describePath([collection, name]),
        run: () => navigation.reveal([collection, name]),
      })),
    ),
  ];

  function choose(entry: MenuEntry): void {
    onclose();
    entry.run();
  }
</script>

<Dialog title="Find a command or an item" width={480} {onclose}>
  <SearchList label="Command or item" {entries} detail={(entry) => entry.keys} onchoose={choose} />
</Dialog>
