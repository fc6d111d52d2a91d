import type { FrameMember } from '../../analysis/frame';
import { DisjointSets } from '../../numerics/disjoint-sets';
import { LateralBody } from './body';
import type { Spring } from './edges';
import type { Element } from './element';
import { buildMesh, type LateralScope } from './mesh';
import type { Sum } from './unknowns';

interface Group {
  elements: Element[];
  springs: Spring[];
  body?: LateralBody;
}

/** Numbers a group's unknowns from 0. Each member starts a new block of three, so that blocks join no distant ones. */
function bodyOf({ elements, springs }: Group): LateralBody {
  const numbers = new Map<number, number>();
  let size = 0;
  const renumbered = (sum: Sum): Sum =>
    sum.map(([unknown, weight]) => {
      if (!numbers.has(unknown)) numbers.set(unknown, size++);
      return [numbers.get(unknown) ?? 0, weight];
    });
  const own = elements.map((element, i) => {
    if (element.member !== elements[i - 1]?.member) size = 3 * Math.ceil(size / 3);
    return { ...element, freedoms: element.freedoms.map(renumbered) };
  });
  const held = springs.map((spring) => ({ ...spring, motion: renumbered(spring.motion) }));
  return new LateralBody(own, held, 3 * Math.ceil(size / 3));
}

/** The frame out of its plane, as the bodies that its forks leave to buckle apart. */
export class LateralBodies {
  /** The number of unknowns in all. */
  readonly size: number;
  private readonly groups = new Map<FrameMember, Group>();

  constructor(readonly scope: LateralScope) {
    const { elements, springs, unknowns } = buildMesh(scope);
    this.size = unknowns;
    const sets = new DisjointSets(unknowns + scope.struts.runs.frame.members.length);
    for (const { member, freedoms } of elements)
      for (const [unknown] of freedoms.flat()) sets.join(unknown, unknowns + member.index);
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
    return group && (group.body ??= bodyOf(group));
  }

  /** Those of some members. */
  among(members = this.scope.members): LateralBody[] {
    return [...new Set(members.flatMap((member) => this.of(member) ?? []))];
  }
}
