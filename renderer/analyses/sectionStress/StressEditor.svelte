<script lang="ts">
  import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
  import { project } from '../../state/index.ts';
  import { Field, QuantityField, Select, withKey } from '../../widgets/index.ts';
  import type { EditorProps } from '../analysisModule.ts';

  let { analysis, onchange }: EditorProps<AnalysisOf<'sectionStress'>> = $props();

  /** With the power of length in each. */
  const FORCES = [
    ['N', 0, 'Axial force; tension is positive'],
    ['Vy', 0, 'Shear force along y, through the shear centre'],
    ['Vz', 0, 'Shear force along z, through the shear centre'],
    ['Mx', 1, 'Torque carried by uniform torsion'],
    ['My', 1, 'Bending moment; a positive one stretches the +z side'],
    ['Mz', 1, 'Bending moment; a positive one stretches the −y side'],
    ['B', 2, 'Bimoment'],
    ['Tw', 1, 'Torque carried by warping'],
  ] as const;

  const set = (key: string, force?: number): void =>
    onchange({ ...analysis, forces: withKey(analysis.forces, key, force) });
</script>

<Field label="Section">
  <Select
    label="Section"
    value={analysis.section}
    options={Object.keys(project.model.sections)}
    onchange={(section) => onchange({ ...analysis, section })}
  />
</Field>
{#each FORCES as [key, power, hint] (key)}
  <Field label={key} {hint}>
    <QuantityField
      label={key}
      placeholder="0"
      measure={[1, power]}
      value={analysis.forces[key]}
      onchange={(force) => set(key, force)}
      onclear={() => set(key)}
    />
  </Field>
{/each}
<p class="muted">A field also takes a unit, such as 25 kNm.</p>
