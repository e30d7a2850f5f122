import type { EnergyKind } from '../member/sectionLaw.ts';
import type { FrameMember } from './frame.ts';
import type { RitzFrame } from './ritzFrame.ts';

export interface ModeEnergy {
  /** Of the members' strain energy; they sum to 1. */
  shares: Record<EnergyKind, number>;
  /** The member that holds most of it. */
  member: FrameMember;
}

/** Where the strain energy of each of the vectors lies. */
export function modeEnergies(ritz: RitzFrame, vectors: Float64Array[]): ModeEnergy[] {
  const modes = vectors.map(() => ({
    shares: { extension: 0, bendingY: 0, bendingZ: 0, torsion: 0, warping: 0, distortion: 0, restraint: 0 },
    member: ritz.frame.members[0],
    most: 0,
  }));
  for (const [member, elements] of ritz.elementsOf) {
    const { energyKinds } = member.mechanics.law(0.5);
    const totals = vectors.map(() => 0);
    for (const element of elements) {
      const amplitudes = ritz.amplitudes(element, vectors);
      element.basis.samples.forEach(({ weight, concentrated }, sample) => {
        if (concentrated) return;
        const forces = element.basis.forces[sample].times(amplitudes);
        const compliance = element.basis.compliances[sample];
        for (let row = 0; row < forces.rows; row++) {
          for (let mode = 0; mode < modes.length; mode++) {
            const energy = weight * compliance.get(row, row) * forces.get(row, mode) ** 2;
            modes[mode].shares[energyKinds[row] ?? 'restraint'] += energy;
            totals[mode] += energy;
          }
        }
      });
    }
    modes.forEach(
      (mode, index) => totals[index] > 1.001 * mode.most && Object.assign(mode, { member, most: totals[index] }),
    );
  }
  return modes.map(({ shares, member }) => {
    const total = Object.values(shares).reduce((sum, share) => sum + share) || 1;
    for (const kind of Object.keys(shares) as EnergyKind[]) shares[kind] /= total;
    return { shares, member };
  });
}
