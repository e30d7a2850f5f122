<!-- @component A force along one member. The torque is shown with its two parts. -->
<script lang="ts">
  import { diagramNoise, DIAGRAMS } from '../../../app/frameSurface/diagrams.ts';
  import type { FrameView } from '../../../app/results/frameView.ts';
  import { labelWithUnit } from '../../../app/units/units.ts';
  import { project } from '../../state/index.ts';
  import { LineChart, type ChartSeries } from '../../widgets/index.ts';

  let { view, member, force }: { view: FrameView; member: number; force: string } = $props();

  const TORQUES = ['Mx', 'Ts', 'Tw'];
  const keys = $derived(TORQUES.includes(force) ? TORQUES : [force]);
  const series = $derived.by(() => {
    const { geometry, shapes } = view;
    const own = (values: Float32Array): Float32Array =>
      values.subarray(geometry.firstStation[member], geometry.firstStation[member + 1]);
    const noise = diagramNoise(geometry, shapes[0], force);
    return Object.entries(shapes[0].diagrams ?? {})
      .filter(([name]) => keys.includes(name.split(' ')[0]))
      .map(([name, values]): ChartSeries => ({
        label: `${DIAGRAMS.get(name)?.label ?? ''} ${name}`.trim(),
        x: own(geometry.s),
        y: own(values).map((value) => (Math.abs(value) > noise ? value : 0)),
      }));
  });
</script>

<LineChart
  label="{force} along {view.geometry.members[member]}"
  {series}
  x={{ label: 's', min: 0, max: 1 }}
  y={{ label: labelWithUnit(keys[0], DIAGRAMS.get(force)?.dimension, project.model.units) }}
/>
