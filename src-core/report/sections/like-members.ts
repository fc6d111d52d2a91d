import type { FrameMember } from '../../analysis/frame';
import type { MemberCheck } from '../../design';
import { cutOutsFromOtherEnd, cutOutsOnOtherEdge, swapFaces } from '../../editing';
import { isTapered, type EdgeRestraint, type Member, type Section } from '../../model';
import type { Subject } from './subject';

/** More columns of utilisations would not fit across the page. */
const MOST_TOGETHER = 6;

interface Build {
  member: Member;
  section: Section;
}

/** The same member, seen from its other end with its edges kept. */
function endForEnd({ member, section }: Build, length: number): Build {
  const { restraints = {} } = member;
  const back = (edge?: EdgeRestraint): EdgeRestraint | undefined =>
    typeof edge === 'object' && 'at' in edge ? { ...edge, at: edge.at.map((x) => length - x).reverse() } : edge;
  const { top, bottom, start, end } = restraints;
  return {
    member: {
      ...cutOutsFromOtherEnd(member, length),
      restraints: { ...restraints, top: back(top), bottom: back(bottom), start: end, end: start },
    },
    section: section.shape === 'tapered' ? { ...section, h: section.hEnd, hEnd: section.h } : section,
  };
}

function upsideDown({ member, section }: Build): Build {
  const { restraints = {}, sawnEdge } = member;
  return {
    member: {
      ...cutOutsOnOtherEdge(member),
      fire: swapFaces(member.fire),
      sawnEdge: sawnEdge === 'bottom' ? 'top' : 'bottom',
      restraints: { ...restraints, top: restraints.bottom, bottom: restraints.top },
    },
    section,
  };
}

/** As text that does not depend on the order of keys, on defaults that are spelt out, or on less than a millimetre. */
function spelt(value: unknown): string {
  if (typeof value === 'number') return value.toFixed(3);
  if (value === undefined || value === 'none' || value === false) return '';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, part]) => [key, spelt(part)]);
  const given = entries.filter(([, text]) => text !== '').map(([key, text]) => `${key}(${text})`);
  return given.sort().join();
}

/** The same for members that differ only in name, place, joints, and which way round they lie. */
function likeness({ source, build: { section }, length }: FrameMember): string {
  const own = { member: source, section };
  const turned = [own, endForEnd(own, length)].flatMap((one) => [one, upsideDown(one)]);
  const texts = turned.map(({ member, section: shape }) => {
    const sawnEdge = isTapered(shape) && (member.sawnEdge ?? 'top');
    // Which end a spacing is counted from makes no other member of it.
    const restraints = spelt(member.restraints).replaceAll('fromEnd(true),', '');
    return spelt([
      { ...member, restraints, id: '', from: '', to: '', ends: undefined, section: { ...shape, id: '' }, sawnEdge },
      length,
    ]);
  });
  return texts.sort()[0];
}

/** The members that the report details, with those that share a page together. The full report gives each its own. */
export function likeMembers(subject: Subject): MemberCheck[][] {
  const groups: MemberCheck[][] = [];
  const open = new Map<string, MemberCheck[]>();
  for (const { id } of subject.detailed(subject.design.members)) {
    const key = subject.depth === 'full' ? id : likeness(subject.frameMember(id));
    let group = open.get(key);
    if (!group || group.length === MOST_TOGETHER) {
      groups.push((group = []));
      open.set(key, group);
    }
    group.push(subject.checksOf(id));
  }
  return groups;
}
