import { WrittenSteps, type DesignMember, type RestraintDemand, type Rule, type SectionForces } from '../../design';
import { EDGES, isSolid, isSteel } from '../../model';
import { criticalStress, factorFromStress } from './6.3.3-lateral-torsional';

// EN 1995-1-1, 9.2.5.

/** (9.36) with k_crit = 0, since a frame without its holds has no formula for it. */
function edgeForce(p: SectionForces, s: WrittenSteps): number {
  const N = s.put('N', Math.max(0, -p.N));
  const bending = s.put('M', Math.abs(p.M)) / s.put('h', p.place.section.h);
  return s.put('Nbrace', N + bending, '{N} + {M} / {h}', '(9.36)');
}

/** No check: its "utilisation" is the compression that the member's joints must steady. */
export const forceOnJoints: Rule = {
  id: 'joint-forces',
  title: 'Forces on the holds',
  clause: 'EN 1995-1-1, 9.2.5',
  growsWithForces: true,
  idle: () => '',
  utilisation: edgeForce,
};

/** The compression that the restraints steady: the axial force, and that of the unbraced beam's edge (9.36). */
function bracedForce(p: SectionForces, s: WrittenSteps): number {
  const { chain } = p.design;
  const N = s.put('N', Math.max(0, -p.N));
  if (chain.bracing.beyondFormulae || isSteel(p.design.material)) return edgeForce(p, s);
  const section = chain.equivalent(chain.whole);
  const isFree = chain.whole.freeStart || chain.whole.freeEnd;
  const length = s.given(
    'lengthM',
    isFree ? 2 * chain.length : Math.max(chain.length, 0.9 * chain.length + 2 * p.place.section.h),
    `the member without its restraints: ${isFree ? 'twice its length' : 'its length, or 0.9 of that + 2h if more'}`,
  );
  const kcrit = factorFromStress(p, s, criticalStress(p, s, section, length));
  const bending = ((1 - kcrit) * s.put('M', Math.abs(p.M))) / p.place.section.h;
  s.put('h', p.place.section.h);
  return s.put('Nbrace', N + bending, '{N} + (1 − {kcrit}) · {M} / {h}', '(9.36)');
}

/** The mean gap on the more closely restrained edge; 0 if no edge has separate restraints. */
function restraintSpacing({ chain: { bracing } }: DesignMember): number {
  const spacings = EDGES.filter((edge) => bracing.restraints[edge] > 0 && bracing.gaps[edge].length > 0).map(
    (edge) => bracing.gaps[edge].reduce((sum, { from, to }) => sum + to - from, 0) / bracing.gaps[edge].length,
  );
  return spacings.length > 0 ? Math.min(...spacings) : 0;
}

function neededStiffness(p: SectionForces, s: WrittenSteps, N: number): number {
  const spacing = s.given('spacing', restraintSpacing(p.design), 'the mean of the gaps');
  return s.put(
    'stiffness',
    (s.put('ks', p.design.situation.national.ks, undefined, 'Table 9.2') * N) / spacing,
    '{ks} · {Nbrace} / {spacing}',
    '(9.34)',
  );
}

/** No check: its "utilisation" is the force to be steadied, so that the worst point is found like any other. */
export const restraintForces: Rule = {
  id: 'restraint-forces',
  title: 'Forces on the restraints',
  clause: 'EN 1995-1-1, 9.2.5',
  growsWithForces: true,
  idle: () => '',
  utilisation: bracedForce,
};

/** What a member's restraints must provide, from the point where `restraintForces` is highest. */
export function restraintDemand(p: SectionForces): RestraintDemand | undefined {
  const { member, material, chain, situation } = p.design;
  const { national } = situation;
  const edges = EDGES.filter((edge) => (member.source.restraints?.[edge] ?? 'none') !== 'none');
  if (edges.length === 0) return undefined;
  const s = new WrittenSteps();
  p.loaded.writePremises(s);
  const N = bracedForce(p, s);
  const separate = restraintSpacing(p.design) > 0;
  const kf = national[isSolid(material) ? 'kf1' : 'kf2'];
  const force = separate
    ? s.put('force', N / s.put('kf', kf, undefined, 'Table 9.2'), '{Nbrace} / {kf}', '(9.35)')
    : null;
  const stiffness = separate ? neededStiffness(p, s, N) : null;
  // A frame's walls and its roof have a bracing each, so the load is not spread round a haunch.
  const span = s.put(
    'span',
    chain.runs[p.design.run].reduce((sum, part) => sum + part.member.length, 0),
  );
  const kl = s.put('kl', Math.min(1, Math.sqrt(15 / span)), 'min(1, √(15 m / {span}))', '(9.38)');
  const bracingLoad = s.put(
    'bracingLoad',
    (kl * N) / (s.put('kf3', national.kf3, undefined, 'Table 9.2') * span),
    '{kl} · {Nbrace} / ({kf3} · {span})',
    '(9.37)',
  );
  s.note('for each member');
  return { edges, combination: p.loaded.solved.combination.id, force, stiffness, bracingLoad, steps: s.steps };
}

/** The formulae take every restraint as rigid, which a sprung one must earn. */
export function restraintStiffnessRules({ chain: { bracing } }: DesignMember): Rule[] {
  const { softest, beyondFormulae } = bracing;
  if (softest === Infinity) return [];
  return [
    {
      id: 'restraint-stiffness',
      title: 'Stiffness of the restraints',
      clause: 'EN 1995-1-1, 9.2.5.2',
      growsWithForces: true,
      idle: () => 'The eigenvalue analysis holds the springs as they are.',
      utilisation(p, s) {
        if (p.loaded.chain.byEigenvalue || beyondFormulae) return undefined;
        return s.put(
          'utilisation',
          neededStiffness(p, s, bracedForce(p, s)) / s.put('provided', softest),
          '{stiffness} / {provided}',
        );
      },
    },
  ];
}
