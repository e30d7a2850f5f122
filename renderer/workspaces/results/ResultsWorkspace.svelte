<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { lookUp } from '../../../app/model/named.ts';
  import AnalysisEditor from '../../analyses/AnalysisEditor.svelte';
  import AnalysisResults from '../../analyses/AnalysisResults.svelte';
  import { addAnalysisEntries, analysisModules } from '../../analyses/registry.ts';
  import { outcomes, problems, project, selection, useCommands } from '../../state/index.ts';
  import { Guard, ItemList, MenuButton, Message, Panel, WorkspaceLayout } from '../../widgets/index.ts';

  const name = $derived(selection.current('analyses'));
  const analysis = $derived(name === undefined ? undefined : lookUp(project.model.analyses, name));
  const module = $derived(analysis && analysisModules().get(analysis.type));
  const entries = addAnalysisEntries();

  function stateOf(analysisName: string): string {
    const { outcome, stale, progress } = outcomes.get({ collection: 'analyses', name: analysisName });
    if (progress) return `${Math.round(100 * progress.fraction)} %`;
    if (!outcome) return 'not solved';
    if (stale) return 'out of date';
    if (outcome.solved) return outcome.incomplete ? 'stopped early' : 'solved';
    return outcome.kind === 'cancelled' ? 'cancelled' : 'failed';
  }

  useCommands([
    {
      id: 'results.solve',
      label: 'Solve this analysis',
      accelerator: 'CmdOrCtrl+Enter',
      enabled: () => name !== undefined,
      run: () => name !== undefined && outcomes.solve({ collection: 'analyses', name }),
    },
  ]);
</script>

{#snippet inspector()}
  {#if name !== undefined && analysis}
    <Panel title={module?.label ?? analysis.type}>
      {#if module?.description}<p class="muted">{module.description}</p>{/if}
      {#if !outcomes.get({ collection: 'analyses', name }).outcome}
        {#each problems.under(['analyses', name]).slice(0, 5) as { severity, message } (message)}
          <Message kind={severity}>{message}</Message>
        {/each}
      {/if}
      {#key name}<Guard retry={analysis}><AnalysisEditor {name} /></Guard>{/key}
    </Panel>
  {/if}
{/snippet}

<WorkspaceLayout id="results" inspector={analysis && inspector} inspectorWidth={270}>
  {#snippet tree()}
    <ItemList collection="analyses" title="Analyses" current={name} add={entries} detail={stateOf} />
  {/snippet}
  {#if name === undefined}
    <div class="empty">
      <p>An analysis says what to compute, and for which loads.</p>
      <MenuButton {entries} icon={Plus} variant="primary">Add an analysis</MenuButton>
    </div>
  {:else}
    <AnalysisResults {name} />
  {/if}
</WorkspaceLayout>
