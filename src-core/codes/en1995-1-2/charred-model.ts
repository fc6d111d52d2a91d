import type { FrameMember, MemberChains } from '../../analysis/frame';
import { compact, unlessEmpty } from '../../editing';
import {
  isTimber,
  placeNotches,
  toUnit,
  type Combination,
  type Material,
  type Member,
  type Model,
  type Section,
} from '../../model';
import { notchReach } from '../en1995';
import { withCharredCutOuts } from './cut-outs';
import { fireFactor } from './fire-situation';
import type { Residual } from './residual-section';

const SIDEWAYS_LENGTHS = ['outOfPlane', 'lateralTorsional', 'torsional'] as const;

/** The given lengths that are shorter than the bare member has, so that they rest on restraints. */
function restrainedLengths({ source, index }: FrameMember, chains: MemberChains): (typeof SIDEWAYS_LENGTHS)[number][] {
  const { nodes, length } = chains.of(index).chain;
  const hasFreeEnd = [nodes[0], nodes[nodes.length - 1]].some((node) => chains.holds[node].hold === 'free');
  const bare = 0.999 * length * (hasFreeEnd ? 2 : 1);
  return SIDEWAYS_LENGTHS.filter((key) => (source.bucklingLength?.[key] ?? Infinity) < bare);
}

/** Whether a member has restraints, or lengths that rest on some, which do not count in fire (4.3.2, 4.3.3). */
export function losesRestraints(member: FrameMember, chains: MemberChains): boolean {
  const { fire, restraints: { top = 'none', bottom = 'none' } = {} } = member.source;
  return !fire?.restraintsHold && (top !== 'none' || bottom !== 'none' || restrainedLengths(member, chains).length > 0);
}

/** A corner recedes from where the cold check takes it. */
function withColdCorners(member: FrameMember, chains: MemberChains): Member {
  const { source, build, length } = member;
  const notches = placeNotches(source, build.section, length).map(
    (notch) => [notch.end, { ...notch.source, x: toUnit(notchReach(member, notch, chains), 'mm') }] as const,
  );
  return notches.length > 0 ? { ...source, notches: Object.fromEntries(notches) } : source;
}

function inFire(member: FrameMember, chains: MemberChains): Member {
  const { deflectionLimits, floor, ksys, ...source } = withColdCorners(member, chains);
  if (!losesRestraints(member, chains)) return source;
  const dropped = Object.fromEntries(restrainedLengths(member, chains).map((key) => [key, undefined]));
  return compact({
    ...source,
    restraints: unlessEmpty({ start: source.restraints?.start, end: source.restraints?.end }),
    bucklingLength: unlessEmpty({ ...source.bucklingLength, ...dropped }),
  });
}

/** (2.2): the timber's moduli are k_fi times the 5 % ones. */
function fireMaterials({ frame: { model, members } }: MemberChains): Material[] {
  const materials = new Map(model.materials?.map((own) => [own.id, own]));
  for (const material of new Set(members.map(({ build }) => build.material).filter(isTimber))) {
    const { id, E005, G005 } = material;
    const own = materials.get(id) ?? { id, base: id };
    const [E0mean, Gmean] = [E005, G005].map((modulus) => toUnit(fireFactor(material) * modulus, 'MPa'));
    if ('base' in own || own.kind === 'lvl') materials.set(id, { ...own, E0mean, Gmean, G005: toUnit(G005, 'MPa') });
  }
  return [...materials.values()];
}

/**
 * The frame as a fire leaves it, under combinations whose patterns are spelt out. A member without a residual section
 * keeps its own. Bearing is left out (4.3.1), and so are k_h, k_sys and the cracks, which have charred away.
 */
export function charredModel(
  chains: MemberChains,
  residuals: readonly (Residual | undefined)[],
  combinations: Combination[],
): Model {
  const { model, members } = chains.frame;
  const sections = new Map<string, Section>();
  const charred = members.map((member): Member => {
    const section = residuals[member.index]?.section ?? member.build.section;
    const id = JSON.stringify(section);
    sections.set(id, { ...section, id });
    return { ...withCharredCutOuts(inFire(member, chains), residuals[member.index]), section: id };
  });
  return {
    ...model,
    design: { ...model.design, sizeFactor: false, kcr: model.design?.kcr ?? 1 },
    materials: fireMaterials(chains),
    sections: [...sections.values()],
    members: charred,
    supports: model.supports.map(({ bearing, ...support }) => support),
    loadCases: model.loadCases.map((loadCase) => ({ ...loadCase, pattern: false })),
    combinations,
  };
}
