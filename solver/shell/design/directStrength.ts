import { leftOf, minus, stepFrom } from '../../../app/geometry/edge.ts';
import { soleMetal } from '../../../app/localBuckling/checks.ts';
import type { DirectStrengthAnalysis, EndForces } from '../../../app/model/analyses/shell.ts';
import type { ThinWalledSection } from '../../../app/model/walledSections.ts';
import { errorAt, InputError, warningAt } from '../../../app/problem.ts';
import type { SectionResult } from '../../../app/results/section.ts';
import type { DesignCheck, DirectStrengthResult, DirectStrengthView } from '../../../app/results/shell.ts';
import { formatNumber } from '../../../app/units/format.ts';
import type { Answer, Context } from '../../context.ts';
import { flatsOf } from '../section/flats.ts';
import { plateSection } from '../section/plateSection.ts';
import { automaticCuts, stripMesh, type StripMesh } from '../section/stripMesh.ts';
import { designCheck } from './designCheck.ts';
import { globalFactor, type EffectiveLengths } from './globalBuckling.ts';
import { sectionBuckling } from './sectionBuckling.ts';

/** A unit of one force. Restrained bending adds the other moment that keeps the neutral axis parallel to the first. */
function unitForces(
  force: DesignCheck['force'],
  sign: number,
  restrained: boolean,
  { EIy, EIz, EIyz }: SectionResult,
): EndForces {
  if (force === 'N' || !restrained) return { [force]: sign };
  return force === 'My' ? { My: sign, Mz: (-sign * EIyz) / EIy } : { Mz: sign, My: (-sign * EIyz) / EIz };
}

/** The moments over the largest stress that they cause on a face of a wall. */
function elasticModulus(mesh: StripMesh, { My = 0, Mz = 0 }: EndForces, constants: SectionResult): number {
  const { Iy = NaN, Iz = NaN, Iyz = NaN } = constants;
  const centroid = minus(constants.centroid, mesh.section.origin);
  const determinant = Iy * Iz - Iyz * Iyz;
  const [byY, byZ] = [(-Mz * Iy - My * Iyz) / determinant, (My * Iz + Mz * Iyz) / determinant];
  const fibres = mesh.strips.flatMap(({ from, to, tangent, plate }) =>
    [from, to].flatMap((node) =>
      [-0.5, 0.5].map((side) =>
        stepFrom(minus(mesh.points[node], centroid), leftOf(tangent), side * plate.law.thickness),
      ),
    ),
  );
  return 1 / Math.max(...fibres.map(([y, z]) => Math.abs(byY * y + byZ * z)));
}

/** The width-to-thickness limits of Table B4.1-1 that need no knowledge of which wall stiffens which. */
const SLENDEREST = { outstand: 60, supported: 500 };

function checkScope(mesh: StripMesh, { path, warn }: Context): void {
  const { flats, widths } = flatsOf(mesh);
  for (const { strips, width } of flats) {
    const isOutstand = strips.some(
      ({ from, to }) => mesh.stripsAt[from].length === 1 || mesh.stripsAt[to].length === 1,
    );
    const limit = SLENDEREST[isOutstand ? 'outstand' : 'supported'];
    const { wall, law } = strips[0].plate;
    if (width / law.thickness <= limit) continue;
    const cause = `walls[${wall}] is ${formatNumber(width / law.thickness, 3)} thicknesses wide, beyond the ${limit} that the method's factors hold for`;
    warn(warningAt(path, cause));
  }
  const flatWidth = widths.reduce((sum, width) => sum + width, 0);
  if (flatWidth < 0.5 * mesh.strips.reduce((sum, { width }) => sum + width, 0)) {
    const cause =
      'the section is mostly curved, and the Direct Strength Method overrates shells; it is for sections of flat walls';
    throw new InputError(errorAt([...path, 'section'], cause));
  }
}

export function solveDirectStrength(
  analysis: DirectStrengthAnalysis,
  context: Context,
): Answer<DirectStrengthResult, DirectStrengthView> {
  const { model, path, warn } = context;
  const { length, method = 'LRFD', Cb = 1, effectiveLengthFactors: { y = 1, z = 1, twist = 1 } = {} } = analysis;
  const fy = analysis.fy ?? soleMetal(model.sections[analysis.section] as ThinWalledSection, model)?.fy ?? NaN;
  const { constants } = context.section(analysis.section);
  const section = plateSection(analysis.section, context);
  const coarse = stripMesh(section, automaticCuts(section, 1));
  if (coarse.parts.length > 1) throw new InputError(errorAt([...path, 'section'], 'the section must be in one piece'));
  checkScope(coarse, context);
  const lengths: EffectiveLengths = [y * length, z * length, twist * length];
  const curves: DirectStrengthView['curves'] = [];
  const checks = (['N', 'My', 'Mz'] as const).flatMap((force) => {
    const demand = analysis.forces[force];
    if (!demand) return [];
    const common = { force, demand, method, fy };
    if (force === 'N' && demand > 0) {
      warn(
        warningAt(
          [...path, 'forces', 'N'],
          'is a tension; only yielding of the gross section is checked, not rupture at connections',
        ),
      );
      curves.push({});
      return [designCheck({ ...common, modulus: constants.A ?? NaN, critical: {} })];
    }
    const forces = unitForces(force, Math.sign(demand), analysis.bending === 'restrained', constants);
    const { model: strips, local, distortional, curves: own } = sectionBuckling(section, forces, length, context);
    const global = globalFactor(strips, constants, lengths) * (force === 'N' ? 1 : Cb);
    const critical = {
      ...(global < Infinity && { global }),
      ...(local && { local }),
      ...(distortional && { distortional }),
    };
    const modulus = force === 'N' ? (constants.A ?? NaN) : elasticModulus(strips.mesh, forces, constants);
    curves.push(own);
    return [designCheck({ ...common, modulus, critical })];
  });
  const utilization = checks.reduce((sum, check) => sum + check.utilization, 0);
  return { result: { method, checks, utilization }, view: () => ({ curves }) };
}
