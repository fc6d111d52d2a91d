import { sectionAt, type MemberChains } from '../../analysis/frame';
import type { DesignMember, Obstacle, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import { holeName, holePlaces, isSolid, placeHoles, type PlacedHole } from '../../model';
import { brokenLimit, isSmall, neighboursOf, tightestGap, type Gap, type Neighbour } from './hole-limits';
import { isAt, netBendingRatio, netShearStress, outsideRule, TORQUE, uncoveredMember } from './net-section';
import { reinforcementRule } from './reinforcement';
import { crossTensileStrength, shearStrength } from './stresses';

// DIN EN 1995-1-1/NA, NA.6.7 and NA.6.8.4. EN 1995-1-1:2004 has no rule for holes.

interface SitedHole extends PlacedHole {
  name: string;
  uncovered: string | undefined;
  gap: Gap | undefined;
}

function uncoveredHole(design: DesignMember, hole: PlacedHole, neighbours: Neighbour[]): string | undefined {
  const { member, material, situation } = design;
  const whole = uncoveredMember(design);
  if (whole) return whole;
  if (!isSmall(hole) && isSolid(material)) return 'over 50 mm, the rule is for glulam and LVL';
  if (!isSmall(hole) && !hole.source.reinforced && situation.serviceClass === 3)
    return 'in service class 3 it must be reinforced';
  const [broken] = holePlaces(hole).flatMap((x) => brokenLimit(hole, sectionAt(member, x).h, neighbours) ?? []);
  return broken;
}

function obstacleAt({ loaded }: SectionForces, { name, uncovered }: SitedHole): Obstacle | undefined {
  const cause = uncovered ?? (loaded.T > 0 ? TORQUE : undefined);
  return cause === undefined ? undefined : outsideRule(name, cause);
}

/** The thinner of the two chords beside the hole. It heads the steps, with which hole and edge is meant. */
function thinnerChord(p: SectionForces, s: WrittenSteps, hole: SitedHole): number {
  const { from, to } = p.design.member.source;
  const part = isAt(p, hole.source.at) ? 'its centre' : `its edge towards ${isAt(p, hole.from) ? from : to}`;
  s.given('hd', hole.height, `${hole.name}, ${part}`);
  const even = (s.put('h', p.place.section.h) - hole.height) / 2;
  if (hole.offset === 0) return s.put('chord', even, '({h} − {hd}) / 2');
  return s.put('chord', even - s.put('holeOffset', Math.abs(hole.offset)), '({h} − {hd}) / 2 − {holeOffset}');
}

/** F_t,90, and h_r. */
function splitting(p: SectionForces, s: WrittenSteps, hole: SitedHole, chord: number): { force: number; hr: number } {
  const { h } = p.place.section;
  const { round, height } = hole;
  if (round) s.unconfirmed('A round hole adds 0.15 h_d to h_r, and has l_t,90 = 0.353 h_d + 0.5 h.');
  const hr = round ? s.put('hr', chord + 0.15 * height, '{chord} + 0.15 · {hd}') : s.put('hr', chord, '{chord}');
  const share = ((round ? 0.7 : 1) * height) / h;
  const hd = round ? '0.7 · {hd}' : '{hd}';
  const force = s.put(
    'Ft90',
    ((s.put('V', Math.abs(p.V)) * share) / 4) * (3 - share * share) + (0.008 * s.put('M', Math.abs(p.M))) / hr,
    `{V} · ${hd} / (4 · {h}) · (3 − (${hd} / {h})²) + 0.008 · {M} / {hr}`,
    'NA.6.7',
  );
  return { force, hr };
}

function splittingRatio(p: SectionForces, s: WrittenSteps, hole: SitedHole, chord: number): number {
  const { b, h } = p.place.section;
  const { force } = splitting(p, s, hole, chord);
  const length = hole.round
    ? s.put('lt90', 0.353 * hole.height + 0.5 * h, '0.353 · {hd} + 0.5 · {h}')
    : s.put('lt90', 0.5 * (hole.height + h), '0.5 · ({hd} + {h})');
  const kt90 = s.put('kt90', Math.min(1, Math.sqrt(0.45 / h)), 'min(1, √(450 mm / {h}))');
  return s.put(
    'splitting',
    force / (0.5 * length * s.put('b', b) * kt90 * crossTensileStrength(p, s)),
    '{Ft90} / (0.5 · {lt90} · {b} · {kt90} · {ft90d})',
    'NA.6.7',
  );
}

function peakShearRatio(p: SectionForces, s: WrittenSteps, { from, to, height }: SitedHole): number {
  const { b, h } = p.place.section;
  s.unconfirmed(
    'The peak shear beside a reinforced hole is taken without k_cr, and its limits of use are partly recalled.',
  );
  const peak = s.put(
    'kPeak',
    1.84 * (1 + s.put('holeLength', to - from) / h) * (height / h) ** 0.2,
    '1.84 · (1 + {holeLength} / {h}) · ({hd} / {h})^0.2',
  );
  return s.put(
    'peakShear',
    (peak * 1.5 * s.put('V', Math.abs(p.V))) / (s.put('b', b) * (h - height) * shearStrength(p, s)),
    '{kPeak} · 1.5 · {V} / ({b} · ({h} − {hd}) · {fvd})',
  );
}

/** Beside a rectangular hole each chord takes shear by its depth, and bends over half the hole's length. */
function chordStress(p: SectionForces, s: WrittenSteps, hole: SitedHole, chord: number): number {
  if (hole.round || p.V === 0) return 0;
  const { b, h } = p.place.section;
  return s.put(
    'sigmaChord',
    (3 * Math.abs(p.V) * s.put('holeLength', hole.to - hole.from)) / (b * chord * (h - hole.height)),
    '3 · {V} · {holeLength} / ({b} · {chord} · ({h} − {hd}))',
  );
}

function holeBendingRatio(p: SectionForces, s: WrittenSteps, hole: SitedHole, chord: number): number {
  const { b, h } = p.place.section;
  const { height, offset } = hole;
  const A = s.put('A', b * (h - height), '{b} · ({h} − {hd})');
  const shift = (Math.abs(offset) * height) / (h - height);
  const I = (b * (h ** 3 - height ** 3)) / 12 - b * height * offset ** 2 - A * shift ** 2;
  if (shift > 0) {
    s.put('eccentricity', shift, '{holeOffset} · {hd} / ({h} − {hd})');
    s.put('Iy', I, '{b} · ({h}³ − {hd}³) / 12 − {b} · {hd} · {holeOffset}² − {A} · {eccentricity}²');
  }
  const formula = shift > 0 ? '{Iy} / ({h} / 2 + {eccentricity})' : '{b} · ({h}³ − {hd}³) / (6 · {h})';
  const Wy = s.put('Wy', I / (h / 2 + shift), formula);
  return netBendingRatio(p, s, { A, Wy, shift, local: chordStress(p, s, hole, chord) });
}

/** Across the section beside the hole, or along the grain between two holes, which takes the shear from centre to centre. */
function holeShearStress(p: SectionForces, s: WrittenSteps, { height, gap }: SitedHole): number {
  const { h } = p.place.section;
  if (!gap || gap.clear / gap.centres >= 1 - height / h) return netShearStress(p, s, h - height, '({h} − {hd})');
  const share =
    s.given('holeGap', gap.clear, 'the wood between this hole and the next') / s.put('holeCentres', gap.centres);
  return netShearStress(p, s, h * share, '{h} · {holeGap} / {holeCentres}');
}

function holeUtilisation(p: SectionForces, s: WrittenSteps, hole: SitedHole): Outcome {
  const obstacle = obstacleAt(p, hole);
  if (obstacle) return obstacle;
  const chord = thinnerChord(p, s, hole);
  const { reinforced } = hole.source;
  const own = isSmall(hole) ? 0 : reinforced ? peakShearRatio(p, s, hole) : splittingRatio(p, s, hole, chord);
  const stress = holeShearStress(p, s, hole);
  const shear = s.put('netShear', stress / shearStrength(p, s), '{tau} / {fvd}', '(6.13)');
  const first = isSmall(hole) ? '' : reinforced ? '{peakShear}, ' : '{splitting}, ';
  const value = Math.max(own, shear, holeBendingRatio(p, s, hole, chord));
  if (value > own && !isSmall(hole))
    s.unconfirmed("A hole's net section is checked for shear, bending and axial force by the ordinary rules.");
  s.put('utilisation', value, `max(${first}{netShear}, {netBending})`);
  if (isSmall(hole)) s.note('a hole of up to 50 mm is only a loss of section');
  return value;
}

function holeForce(p: SectionForces, s: WrittenSteps, hole: SitedHole): Outcome {
  if (!isAt(p, hole.from) && !isAt(p, hole.to)) return undefined;
  const obstacle = obstacleAt(p, hole);
  if (obstacle) return obstacle;
  const chord = thinnerChord(p, s, hole);
  const { force, hr } = splitting(p, s, hole, chord);
  s.note('on each side of the hole');
  s.put('anchorage', hr, '{hr}');
  return force;
}

export function holeRules(design: DesignMember, chains: MemberChains): { checks: Rule[]; demands: Rule[] } {
  const placed = placeHoles(design.member.source);
  if (placed.length === 0) return { checks: [], demands: [] };
  const neighbours = neighboursOf(design.member, chains);
  const holes = placed.map((hole): SitedHole => ({
    ...hole,
    name: holeName(hole.source),
    uncovered: uncoveredHole(design, hole, neighbours),
    gap: tightestGap(hole, neighbours),
  }));
  const check: Rule = {
    id: 'hole',
    title: 'Hole',
    clause: 'DIN EN 1995-1-1/NA, NA.6.7',
    local: true,
    idle: () => '',
    utilisation(p, s) {
      const hole = holes.find((one) => holePlaces(one).some((x) => isAt(p, x)));
      return hole && holeUtilisation(p, s, hole);
    },
  };
  const demands = holes
    .filter((hole) => hole.source.reinforced && !isSmall(hole))
    .map((hole) =>
      reinforcementRule({ kind: 'hole', name: hole.name, x: hole.source.at }, (p, s) => holeForce(p, s, hole)),
    );
  return { checks: [check], demands };
}
