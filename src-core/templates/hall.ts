import { onPlan } from '../actions';
import { memberLengths } from '../editing';
import { hallSchema, ModelError, type Model } from '../model';
import { trimmed } from '../text';
import { checked, finished, HEADER, wallLoads } from './parts';
import { tiedFrame } from './tied-roof';

export type HallInputs = NonNullable<Model['hall']>;

/** The hall of Hassan (2021). */
export const HALL_DEFAULTS: HallInputs = {
  span: 18,
  length: 30,
  frameSpacing: 6,
  eavesHeight: 4,
  pitch: 14,
  purlinSpacing: 1.2,
  deadLoad: 0.6133,
  snowLoad: 2,
  windLoad: 0.48,
};

export const hallTitle = ({ span, length }: HallInputs): string =>
  `Timber hall, ${trimmed(span)} × ${trimmed(length)} m`;

export function checkedHall(given: unknown): HallInputs {
  const inputs = checked(hallSchema, given);
  if (inputs.frameSpacing <= inputs.length) return inputs;
  throw new ModelError([{ place: '', cause: 'The frame spacing is more than the length of the hall.' }]);
}

const NOTE =
  'The given combination U is the one of Hassan (2021): snow and wind both in full, as medium-term. ' +
  'It is not the set of EN 1990, and checks no deflection. Let the combinations be generated for a design.';

/** The paper's one combination and its buckling lengths, with no shear deformation. */
function asPublished(model: Model): Model {
  const lengths = memberLengths(model);
  return {
    ...model,
    analysis: { order: 1, shearDeformation: false },
    members: model.members.map((member) => {
      const length = (member.section === 'Column' ? 2 : 1) * (lengths.get(member.id) ?? 0);
      return member.tensionOnly ? member : { ...member, bucklingLength: { inPlane: Number(length.toFixed(2)) } };
    }),
    loadCases: model.loadCases.map((loadCase) => (loadCase.id === 'G' ? { ...loadCase, note: NOTE } : loadCase)),
    combinations: [{ id: 'U', limitState: 'ultimate', duration: 'medium-term', factors: { G: 1.2, S: 1.5, W: 1.5 } }],
  };
}

/**
 * One frame of a hall, with its line loads and restraints. With no inputs it is the example hall. The basis `code`
 * leaves the combinations and the buckling lengths to the program.
 */
export function timberHall(given: Partial<HallInputs> = {}, basis: 'example' | 'code' = 'example'): Model {
  const inputs = checkedHall({ ...HALL_DEFAULTS, ...given });
  const { frameSpacing } = inputs;
  const model: Model = {
    ...HEADER,
    title: hallTitle(inputs),
    hall: inputs,
    materials: [
      { id: 'Glulam', base: 'GL32c', E0mean: 13700 },
      { id: 'Steel', kind: 'elastic', E: 210000, G: 81000, fd: 355 },
    ],
    sections: [
      { id: 'Rafter', shape: 'rectangle', b: 140, h: 810 },
      { id: 'Column', shape: 'rectangle', b: 140, h: 315 },
      { id: 'Rod', shape: 'circle', d: 50 },
    ],
    ...tiedFrame(inputs, 'Glulam'),
    loadCases: [
      { id: 'G', action: 'permanent', loads: onPlan(['R1', 'R2'], inputs.deadLoad * frameSpacing) },
      { id: 'S', action: 'snow', loads: onPlan(['R1', 'R2'], inputs.snowLoad * frameSpacing) },
      { id: 'W', action: 'wind', loads: wallLoads(['C1'], inputs.windLoad * frameSpacing) },
    ],
  };
  return finished(basis === 'example' ? asPublished(model) : model);
}
