import { DisjointSets } from '../../../numerics';
import type { FrameMember } from '../../frame';
import { LateralBody } from './body';
import { isString, type Spring } from './edges';
import type { Element } from './element';
import { buildMesh } from './mesh';
import { renumberedFreedoms, sumOf, unknownsIn } from './packed-freedoms';
import type { LateralScope } from './stations';
import type { Sum } from './unknowns';

interface Group {
  elements: Element[];
  springs: Spring[];
  body?: LateralBody;
}

/** Of an element's freedoms, those at its start and those at its end. */
const AT = { start: [0, 1, 4, 5], end: [2, 3, 6, 7] };

/** Numbers a group's unknowns from 0. The joints get blocks of their own, which keeps the factorisation sparse. */
function bodyOf({ elements, springs }: Group): LateralBody {
  const numbers = new Map<number, number>();
  let size = 0;
  const number = (unknowns: readonly number[]): void => {
    for (const unknown of unknowns) if (!numbers.has(unknown)) numbers.set(unknown, size++);
  };
  const unknownsOf = (sums: readonly Sum[]): number[] => sums.flat().map(([unknown]) => unknown);
  const closeBlock = (): number => (size = 3 * Math.ceil(size / 3));
  const atNodes = new Map<number, Sum[]>();
  elements.forEach(({ member, freedoms }, i) => {
    const add = (node: number, end: keyof typeof AT): unknown =>
      atNodes.set(node, [
        ...(atNodes.get(node) ?? []),
        ...(isString(member) ? [AT[end][0]] : AT[end]).map((k) => sumOf(freedoms, k)),
      ]);
    if (member !== elements[i - 1]?.member) add(member.from, 'start');
    if (member !== elements[i + 1]?.member) add(member.to, 'end');
  });
  for (const sums of atNodes.values()) {
    number(unknownsOf(sums));
    closeBlock();
  }
  elements.forEach(({ member, freedoms }, i) => {
    number(unknownsIn(freedoms));
    if (member !== elements[i + 1]?.member) closeBlock();
  });
  number(unknownsOf(springs.map(({ motion }) => motion)));
  const numberOf = (unknown: number): number => numbers.get(unknown) ?? 0;
  const renumbered = (sum: Sum): Sum => sum.map(([unknown, weight]) => [numberOf(unknown), weight]);
  return new LateralBody(
    elements.map((element) => ({ ...element, freedoms: renumberedFreedoms(element.freedoms, numberOf) })),
    springs.map((spring) => ({ ...spring, motion: renumbered(spring.motion) })),
    closeBlock(),
  );
}

/** The frame out of its plane, as the bodies that its forks leave to buckle apart. */
export class LateralBodies {
  /** The number of unknowns in all. */
  readonly size: number;
  private readonly groups = new Map<FrameMember, Group>();

  constructor(readonly scope: LateralScope) {
    const { elements, springs, unknowns } = buildMesh(scope);
    this.size = unknowns;
    const sets = new DisjointSets(unknowns + scope.struts.chains.frame.members.length);
    for (const { member, freedoms } of elements)
      for (const unknown of unknownsIn(freedoms)) sets.join(unknown, unknowns + member.index);
    const byRoot = new Map<number, Group>();
    for (const element of elements) {
      const root = sets.find(unknowns + element.member.index);
      const group = byRoot.get(root) ?? { elements: [], springs: [] };
      group.elements.push(element);
      byRoot.set(root, group);
      this.groups.set(element.member, group);
    }
    for (const spring of springs) byRoot.get(sets.find(spring.motion[0][0]))?.springs.push(spring);
  }

  /** Undefined for a member that cannot move sideways. */
  of(member: FrameMember): LateralBody | undefined {
    const group = this.groups.get(member);
    if (group && !group.body) Object.assign(group, { body: bodyOf(group), elements: [] });
    return group?.body;
  }

  /** Those of some members. */
  among(members = this.scope.members): LateralBody[] {
    return [...new Set(members.flatMap((member) => this.of(member) ?? []))];
  }
}
