<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { freeName } from '../../../app/model/rename.ts';
  import type { NodeOf } from '../../../app/model/schemaTree.ts';
  import { notify, project } from '../../state/index.ts';
  import Button from '../Button.svelte';
  import Select from '../Select.svelte';
  import TextField from '../TextField.svelte';
  import Group from './Group.svelte';
  import PlainEditor, { isPlain } from './PlainEditor.svelte';
  import ValueEditor from './ValueEditor.svelte';
  import { defaultValue, namesAt, withKey, type EditorProps, type Fields } from './values.ts';

  let { node, value, path, label, onchange, bare }: EditorProps<NodeOf<'named'>> = $props();

  const items = $derived((value ?? {}) as Fields);
  const entries = $derived(Object.entries(items));
  /** Where the keys are references, those not yet used. */
  const unused = $derived(namesAt(path, project.model)?.filter((name) => !Object.hasOwn(items, name)));

  function add(): void {
    const name = unused ? unused.at(0) : freeName('P1', items);
    if (name === undefined) return notify('There is nothing left to add.');
    const isFactor = unused && node.item.kind === 'number';
    onchange(withKey(items, name, isFactor ? 1 : defaultValue(node.item, [...path, name], project.model)));
  }

  function rename(from: string, to: string): void {
    if (Object.hasOwn(items, to)) throw new Error(`The name "${to}" is taken`);
    onchange(Object.fromEntries(entries.map(([name, item]) => [name === from ? to : name, item])));
  }

  function remove(name: string): void {
    onchange(entries.length === 1 && node.optional ? undefined : withKey(items, name, undefined));
  }
</script>

<Group {label} {bare} onadd={add}>
  {#each entries as [name, item], index (index)}
    {@const props = {
      node: node.item,
      value: item,
      path: [...path, name],
      label: name,
      onchange: (changed: unknown) => onchange(withKey(items, name, changed)),
    }}
    <div class="row">
      {#if unused}
        <div class="spacer">
          <Select
            label="{label} {index + 1}"
            value={name}
            options={[name, ...unused]}
            onchange={(to) => rename(name, to)}
          />
        </div>
      {:else}
        <TextField label="{label} {index + 1}" value={name} onchange={(to) => rename(name, to)} />
      {/if}
      {#if isPlain(node.item)}<PlainEditor {...props} />{/if}
      <Button icon={X} label="Remove {name}" onclick={() => remove(name)} />
    </div>
    {#if !isPlain(node.item)}<ValueEditor {...props} bare />{/if}
  {/each}
</Group>
