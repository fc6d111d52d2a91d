import { indexOf, type FrameMember } from '../analysis/frame';
import { FrameChecker } from '../checking';
import { bucklingInPlane, inPlaneLength } from '../codes/en1995';
import { bowShare, columnCapacity, DEFAULT_LAW, fibresOf, stressLaw, type Column } from '../codes/research';
import { WrittenSteps } from '../design';
import { AnalysisError, fromUnit, isThinWebbed, isTimber, layerWidths, ModelError, toUnit, type Model } from '../model';
import { evenly } from '../numerics';
import { Study } from '../study';
import type { ColumnResult } from './results';

/** Why the strain-based model does not apply to a member, if it does not. */
export function columnObstacle({
  build: { section, material, web, taper },
  geometry,
}: FrameMember): string | undefined {
  if (!isTimber(material)) return 'the strain-based model is for timber';
  if (section.shape === 'general') return 'the strain-based model needs a section with a shape';
  if (geometry.curvature !== 0) return 'the strain-based model is for a straight member';
  if (taper) return 'the strain-based model is for a constant section';
  return material === web ? undefined : 'the strain-based model is for a section of one material';
}

function fibres({ build: { section, properties } }: FrameMember): Column['fibres'] {
  const { b, h } = properties;
  if (section.shape === 'circle') {
    // Stepping by angle keeps the strips accurate at the edges, where the width has no slope.
    const arcs = fibresOf([{ from: -Math.PI / 2, to: Math.PI / 2, width: (angle) => (h * Math.cos(angle)) ** 2 / 2 }]);
    return arcs.map(({ z, area }) => ({ z: (h / 2) * Math.sin(z), area }));
  }
  if (!isThinWebbed(section)) return fibresOf([{ from: -h / 2, to: h / 2, width: () => b }]);
  const inner = h / 2 - fromUnit(section.flange, 'mm');
  return fibresOf([
    { from: -h / 2, to: -inner, width: () => b },
    { from: -inner, to: inner, width: () => layerWidths(section).web },
    { from: inner, to: h / 2, width: () => b },
  ]);
}

/** The member as a pinned column of that length, with characteristic values. */
export function columnOf(model: Model, member: FrameMember, length: number, eccentricity: number): Column {
  const { material, properties } = member.build;
  const bow = member.source.bow === undefined ? length * bowShare(material) : fromUnit(member.source.bow, 'mm');
  return {
    length,
    // A perfectly straight, centric column has no path to follow.
    bow: Math.max(bow, 1e-5 * length - eccentricity),
    eccentricity,
    depth: properties.h,
    fibres: fibres(member),
    E: material.E005,
    fc: material.fc0k,
    fm: material.fmk,
    law: { ...DEFAULT_LAW, ...model.design?.strainLaw },
  };
}

function bucklingLength(study: Study, member: FrameMember): { length: number; note: string } {
  const given = member.source.bucklingLength?.inPlane;
  if (given !== undefined) return { length: given, note: 'The length is the given in-plane buckling length.' };
  const [checker] = new FrameChecker(study.solutions, {
    members: [member],
    checksOnly: true,
    ownChecksOnly: true,
    outOfPlane: 'formula',
  }).checkers;
  const point = checker.worstPointOf(bucklingInPlane);
  if (!point)
    return {
      length: checker.design.chain.length,
      note: 'The member is never in compression, so the length is its own.',
    };
  return {
    length: inPlaneLength(point, WrittenSteps.none),
    note: `The length is the in-plane buckling length in ${point.loaded.solved.combination.id}.`,
  };
}

/** Theiler, Frangi and Steiger (2013). The eccentricity is in mm, and equal at both ends. */
export function strainBasedColumn(model: Model, id: string, eccentricity = 0): ColumnResult {
  const study = new Study(model);
  const { frame } = study.solutions;
  if (!frame.memberIndex.has(id)) throw new ModelError([{ place: 'member', cause: `there is no member "${id}"` }]);
  const member = frame.members[indexOf(frame.memberIndex, id)];
  const cause = Math.abs(eccentricity) <= 1e6 ? columnObstacle(member) : `${eccentricity} mm is no usable eccentricity`;
  if (cause) throw new ModelError([{ place: `members[${id}]`, cause }]);

  const { length, note } = bucklingLength(study, member);
  const column = columnOf(model, member, length, fromUnit(Math.abs(eccentricity), 'mm'));
  const solved = columnCapacity(column, 0.3);
  if (!solved) throw new AnalysisError('no-convergence', `The strain-based model of member ${id} did not converge.`);
  const { limit, limitedBy, path } = solved;
  const stress = stressLaw(column);
  return {
    member: id,
    capacity: limit.load,
    limitedBy,
    length,
    bow: toUnit(column.bow, 'mm'),
    eccentricity: Math.abs(eccentricity),
    law: column.law,
    curve: path.map(({ load, deflection }) => ({ load, deflection: toUnit(deflection, 'mm') })),
    stresses: evenly(column.depth, 41).map((from) => {
      const z = from - column.depth / 2;
      return { z: toUnit(z, 'mm'), stress: -toUnit(stress(limit.strain + limit.curvature * z), 'MPa') };
    }),
    notes: [
      note,
      'The model is short-term, with characteristic strengths and the 5 % modulus. It is a comparison, not a design check.',
      'The three constants of the compression law are inputs. Of their defaults, the exponent 7 is confirmed; 1.25 and 0.85 are not confirmed in the paper.',
    ],
  };
}
