<script lang="ts">
  import Field from '../Field.svelte';
  import { hintOf } from './labels.ts';
  import ListEditor from './ListEditor.svelte';
  import NamedEditor from './NamedEditor.svelte';
  import ObjectEditor from './ObjectEditor.svelte';
  import PlainEditor, { isPlain } from './PlainEditor.svelte';
  import UnionEditor from './UnionEditor.svelte';
  import type { EditorProps } from './values.ts';

  let { node, ...rest }: EditorProps = $props();
</script>

{#if isPlain(node)}
  <Field
    label={rest.label}
    hint={node.description ?? hintOf(String(rest.path.at(-1)))}
    wide={node.kind === 'tuple' && node.items.length > 2}
  >
    <PlainEditor {node} {...rest} />
  </Field>
{:else if node.kind === 'object'}
  <ObjectEditor {node} {...rest} />
{:else if node.kind === 'union'}
  <UnionEditor {node} {...rest} />
{:else if node.kind === 'named'}
  <NamedEditor {node} {...rest} />
{:else if node.kind === 'list' || node.kind === 'tuple'}
  <ListEditor {node} {...rest} />
{/if}
