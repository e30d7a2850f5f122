import { distance } from '../../app/geometry/edge.ts';
import { wallThickness } from '../../app/laminate/plies.ts';
import { isIsotropic } from '../../app/model/materials.ts';
import { materialsOfSection } from '../../app/model/dependencies.ts';
import type { Load, Loading } from '../../app/model/loads.ts';
import type { Model } from '../../app/model/model.ts';
import type { Section } from '../../app/model/sections.ts';
import { warningAt } from '../../app/problem.ts';
import type { StaticResult } from '../../app/results/frame.ts';
import type { FrameMember } from '../frame/frame.ts';
import { factoredLoads } from '../frame/frameLoads.ts';
import type { FrameState } from '../frame/statics.ts';
import { remember } from '../member/remember.ts';
import type { SectionModel } from '../section/sectionModel.ts';
import { distortionEstimator } from './distortionEstimate.ts';

/** Distortion that adds this share to a member's displacement or stress is worth a warning. */
const NOTICEABLE = 0.1;
/** So many sections at most have their modes solved for it, the most suspect first. */
const MOST_SECTIONS = 8;
const MOST_NAMED = 5;

/** How far a unit line load could bend the section, roughly and without solving anything. */
interface Slenderness {
  flexibility: number;
  size: number;
  /** Of its walls. */
  thickness: number;
  open: boolean;
}

function slendernessOf(section: Section, solved: SectionModel, model: Model): Slenderness | undefined {
  const skin = solved.shape?.skin();
  if (!skin) return undefined;
  const { EA, EIy, EIz, GJ } = solved.constants;
  const size = 3 * Math.sqrt((EIy + EIz) / EA);
  const moduli = materialsOfSection(section, model)
    .map((name) => model.materials[name])
    .map((each) => (isIsotropic(each) ? each.E : each.E2));
  const sides = skin.mesh.outlines.flatMap((loop) =>
    Array.from(loop, (point, k) => distance(skin.states[point].point, skin.states[loop[(k + 1) % loop.length]].point)),
  );
  const thickness =
    section.type === 'thinWalled'
      ? Math.min(...section.walls.map((wall) => wallThickness(wall, model)))
      : (2 * EA) / (Math.max(...moduli) * sides.reduce((sum, side) => sum + side));
  const open = GJ < 0.02 * Math.min(EIy, EIz);
  // A cantilever across an open section, or a frame around a closed one.
  return { flexibility: (size / thickness) ** 3 / (Math.min(...moduli) * (open ? 1 : 4)), size, thickness, open };
}

/** A rolled profile is stocky enough for a load above or below its web, and for its curvature. */
function bearsOnWeb(
  { at }: Extract<Load, { member: string }>,
  { constants }: SectionModel,
  { thickness }: Slenderness,
): boolean {
  return typeof at !== 'object' || Math.abs(at[0] - constants.centroid[0]) < thickness;
}

/** Warns of members whose sections are taken as rigid, but would distort noticeably under their loads. */
export function warnOfRigidSections(state: FrameState, result: StaticResult, loading: Loading): void {
  const { context, members } = state.frame;
  const { model } = context;
  const placed = factoredLoads(model, loading).flatMap(({ load, factor }) =>
    'member' in load && load.at !== undefined ? [{ load, factor }] : [],
  );
  const loadsOn = Map.groupBy(placed, ({ load }) => load.member);
  const known = new Map<string, Slenderness | undefined>();
  const suspects = members.flatMap((each): { member: FrameMember; suspicion: number }[] => {
    const { name, member, axis } = each;
    if (member.theory === 'distortion' || (!loadsOn.has(name) && !member.path)) return [];
    const [section, solved] = [model.sections[member.section], each.mechanics.sections.section(0).model];
    const slender = known.has(member.section) ? known.get(member.section) : slendernessOf(section, solved, model);
    known.set(member.section, slender);
    if (!slender) return [];
    const rolled = slender.open && section.type !== 'thinWalled' && slender.size < 60 * slender.thickness;
    if (rolled && (loadsOn.get(name) ?? []).every(({ load }) => bearsOnWeb(load, solved, slender))) return [];
    const suspicion =
      (slender.flexibility * 77 * Math.max(solved.constants.EIy, solved.constants.EIz)) / axis.length ** 4;
    return member.path || suspicion > NOTICEABLE / 2 ? [{ member: each, suspicion }] : [];
  });
  const bySection = Map.groupBy(
    suspects.sort((a, b) => b.suspicion - a.suspicion),
    ({ member }) => member.member.section,
  );
  const estimators = new Map<string, ReturnType<typeof distortionEstimator>>();
  const noticed = [...bySection.values()].slice(0, MOST_SECTIONS).flatMap((group) =>
    group.slice(0, 50).flatMap(({ member }) => {
      const estimate = remember(estimators, member.member.section, () => distortionEstimator(state, member));
      const shares = estimate(member, loadsOn.get(member.name) ?? [], result.members[member.name]);
      const share = Math.max(shares.displacement, shares.stress);
      return share > NOTICEABLE
        ? [{ name: member.name, share, what: shares.stress > shares.displacement ? 'stress' : 'displacement' }]
        : [];
    }),
  );
  for (const { name, share, what } of noticed.sort((a, b) => b.share - a.share).slice(0, MOST_NAMED)) {
    const cause = `its section is taken as rigid, but would distort under these loads, adding roughly ${Number((100 * share).toPrecision(1))} % to its ${what}; use the theory "distortion", or add diaphragms`;
    context.warn(warningAt(['members', name], cause));
  }
}
