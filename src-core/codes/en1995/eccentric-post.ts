import type { MemberChains } from '../../analysis/frame';
import { SectionForces, WrittenSteps, type DesignMember, type Rule } from '../../design';
import { highest } from '../../numerics';
import { sharedSeatOn, type SharedSeat } from './6.1.5-seats';

function eccentricMoment({ beams, length, forces }: SharedSeat, p: SectionForces, s: WrittenSteps): number {
  const [one, other] = forces(p.loaded.state);
  s.given('seatForce', one, `from ${beams[0].source.id}`);
  s.given('otherSeatForce', other, `from ${beams[1].source.id}`);
  const moment = (Math.abs(one - other) * s.put('contact', length)) / 4;
  return s.put('seatMoment', moment, '|{seatForce} − {otherSeatForce}| · {contact} / 4');
}

/**
 * The frame stands on its centre lines, but two beams that end on a post bear beside its axis. The post's own checks
 * are made again with that moment added, all along it and in either sense.
 */
export function eccentricPostRules(design: DesignMember, chains: MemberChains, checks: readonly Rule[]): Rule[] {
  const seat = design.unit.members.map((member) => sharedSeatOn(member, chains)).find(Boolean);
  if (!seat) return [];
  const rules = checks.filter(({ local, staysBelow, advisory }) => !local && !staysBelow && !advisory);
  const valueOf = (rule: Rule, point: SectionForces): number => {
    const outcome = rule.utilisation(point, WrittenSteps.none);
    return typeof outcome === 'number' ? outcome : -1;
  };
  return [
    {
      id: 'eccentric-post',
      title: 'Post under two beams',
      clause: 'EN 1995-1-1, 5.4.2',
      idle: () => 'The two beams always press equally.',
      utilisation(p, s) {
        const moment = eccentricMoment(seat, p, s);
        if (moment <= p.loaded.state.noise) return undefined;
        const points = [moment, -moment].map((M) =>
          new SectionForces(p.loaded, p.place).set(p.place, p.N, p.V, p.M + M),
        );
        for (const point of points) point.endMoment = moment;
        const raised = rules.flatMap((rule) => {
          const centred = valueOf(rule, p);
          return points
            .map((point) => ({ rule, point, value: valueOf(rule, point) }))
            .filter(({ value }) => value > centred);
        });
        const worst = highest(raised, ({ value }) => value);
        if (!worst || !s.active) return worst?.value;
        s.given('M', Math.abs(worst.point.M), 'the frame’s moment, with that one added');
        worst.rule.utilisation(worst.point, s);
        s.note(`${worst.rule.title.toLowerCase()}, ${worst.rule.clause}`);
        return worst.value;
      },
    },
  ];
}
