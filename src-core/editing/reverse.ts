import { byId, FACES, isTapered, type Load, type Member, type Model, type Section } from '../model';
import { cutOutsFromOtherEnd, cutOutsOnOtherEdge } from './cut-outs';
import { compact, edited, mapLoads, memberLengths, tidy, unlessEmpty, type Edit, type MemberLoad } from './edit';
import { stretchOf, withStretch } from './line-loads';
import { mapLoadedParts } from './loaded-parts';
import { countedFromOtherEnd } from './restraints';
import { ensureTapered } from './sections';

const OTHER_FACE = { top: 'bottom', bottom: 'top', sides: 'sides' } as const;

export const swapFaces = (fire: Member['fire']): Member['fire'] =>
  fire?.exposed ? { ...fire, exposed: FACES.filter((face) => fire.exposed?.includes(OTHER_FACE[face])) } : fire;

/** Renames the edges, for a member whose normal now points the other way. */
export function swapEdges(member: Member, section: Section | undefined): Member {
  const { fire, restraints, sawnEdge, rise } = member;
  const sloped = sawnEdge !== undefined || (section !== undefined && isTapered(section));
  return compact({
    ...cutOutsOnOtherEdge(member),
    rise: rise && -rise,
    restraints: restraints && compact({ ...restraints, top: restraints.bottom, bottom: restraints.top }),
    fire: swapFaces(fire),
    sawnEdge: sloped && sawnEdge !== 'bottom' ? 'bottom' : undefined,
  });
}

function swapEnds(member: Member): Member {
  const { from, to, ends, restraints } = member;
  return compact({
    ...member,
    from: to,
    to: from,
    ends: unlessEmpty({ start: ends?.end, end: ends?.start }),
    restraints: unlessEmpty({ ...restraints, start: restraints?.end, end: restraints?.start }),
  });
}

function reverseLoad(load: MemberLoad, length: number): Load {
  const sign = 'direction' in load && (load.direction === 'axial' || load.direction === 'normal') ? -1 : 1;
  const fromOtherEnd = (x: number): number => tidy(Math.max(length - x, 0));
  switch (load.type) {
    case 'line':
    case 'area': {
      const { from, to, q, qEnd } = stretchOf(load, length);
      return withStretch(load, { from: length - to, to: length - from, q: sign * qEnd, qEnd: sign * q }, length);
    }
    case 'point':
      return { ...load, force: sign * load.force + 0, at: fromOtherEnd(load.at) };
    case 'moment':
      return { ...load, at: fromOtherEnd(load.at) };
    default:
      return load;
  }
}

/** Swaps start and end. The structure stays the same: hinges, loads, restraints and tapers keep their places. */
export function reverseMembers(model: Model, ids: readonly string[]): Edit {
  const chosen = new Set(ids);
  const lengths = new Map([...memberLengths(model)].filter(([id]) => chosen.has(id)));
  const original = byId(model.sections);
  let { sections } = model;
  const members = model.members.map((member) => {
    const length = lengths.get(member.id);
    if (length === undefined) return member;
    const section = original.get(member.section);
    const reversed = swapEdges(swapEnds(countedFromOtherEnd(cutOutsFromOtherEnd(member, length), length)), section);
    if (section?.shape !== 'tapered') return reversed;
    const turned = ensureTapered(sections, { ...section, h: section.hEnd, hEnd: section.h });
    sections = turned.sections;
    return { ...reversed, section: turned.id };
  });
  const turned = mapLoadedParts({ ...model, sections, members }, (part) => [
    chosen.has(part.member) ? { ...part, from: tidy(1 - part.to), to: tidy(1 - part.from) } : part,
  ]);
  return edited(
    mapLoads(turned, (load) => {
      if (!('member' in load)) return load;
      const length = lengths.get(load.member);
      return length === undefined ? load : reverseLoad(load, length);
    }),
  );
}
