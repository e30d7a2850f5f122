<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { NodeOf } from '../../../app/model/schemaTree.ts';
  import { project } from '../../state/index.ts';
  import Button from '../Button.svelte';
  import Group from './Group.svelte';
  import PlainEditor, { isPlain } from './PlainEditor.svelte';
  import ValueEditor from './ValueEditor.svelte';
  import { defaultValue, type EditorProps } from './values.ts';

  let { node, value, path, label, onchange, bare }: EditorProps<NodeOf<'list' | 'tuple'>> = $props();

  const PAGE = 30;
  let limit = $state(PAGE);
  const items = $derived((value ?? []) as unknown[]);

  function add(): void {
    if (node.kind === 'tuple') return onchange(defaultValue(node, path, project.model));
    onchange([...items, items.at(-1) ?? defaultValue(node.item, [...path, 0], project.model)]);
    limit = Math.max(limit, items.length);
  }

  function remove(index: number): void {
    onchange(items.length === 1 && node.optional ? undefined : items.toSpliced(index, 1));
  }
</script>

<Group
  {label}
  {bare}
  onadd={node.kind === 'list' || value === undefined ? add : undefined}
  onremove={node.kind === 'tuple' && node.optional && value !== undefined ? () => onchange(undefined) : undefined}
>
  {#each items.slice(0, limit) as item, index (index)}
    {@const props = {
      node: node.kind === 'list' ? node.item : node.items[index],
      value: item,
      path: [...path, index],
      label: `${label} ${index + 1}`,
      onchange: (changed: unknown) => onchange(items.with(index, changed)),
    }}
    {#if isPlain(props.node)}
      <div class="row">
        <PlainEditor {...props} />
        {#if node.kind === 'list'}<Button icon={X} label="Remove {props.label}" onclick={() => remove(index)} />{/if}
      </div>
    {:else}
      <Group label={props.label} onremove={node.kind === 'list' ? () => remove(index) : undefined}>
        <ValueEditor {...props} bare />
      </Group>
    {/if}
  {/each}
  {#if items.length > limit}
    <Button onclick={() => (limit += PAGE)}>Show more of {items.length}</Button>
  {/if}
</Group>
