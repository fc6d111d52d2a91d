import * as z from 'zod';
import { climateSchema } from './schema-climate';
import { cutOutShape } from './schema-cut-outs';
import { deflectionLimitsSchema, designSchema } from './schema-design';
import { memberFireSchema } from './schema-fire';
import { bearingSchema, floorSchema, jointBearingSchema } from './schema-floors';
import { hallSchema } from './schema-hall';
import { coordinate, dimension, duration, id, nonNegative, positive, psi, real, text } from './schema-parts';
import { projectSchema } from './schema-project';
import { sectionSchema } from './schema-sections';
import { templateSchema } from './schema-templates';
import {
  CATEGORIES,
  DIRECTIONS,
  FORMAT_VERSION,
  LATERAL_HOLDS,
  LIMIT_STATES,
  PANEL_FAMILIES,
  PANEL_GRADES,
} from './vocabulary';

/** MPa and kg/m³. */
const timberValues = z.strictObject({
  fmk: positive,
  ft0k: positive,
  ft90k: positive,
  fc0k: positive,
  fc90k: positive,
  fvk: positive,
  E0mean: positive,
  E005: positive,
  E90mean: positive,
  Gmean: positive,
  G005: positive,
  rhok: positive,
  rhomean: positive,
});

export const materialSchema = z.discriminatedUnion('kind', [
  z.strictObject({ id, kind: z.literal('timber').optional(), base: id, ...timberValues.partial().shape }),
  z.strictObject({
    id,
    kind: z.literal('lvl'),
    ...timberValues.partial({ E90mean: true, G005: true, rhok: true }).shape,
    /** The maker's size effect exponent. */
    s: z.number().min(0).max(1),
  }),
  z.strictObject({
    id,
    kind: z.literal('panel'),
    family: z.enum(PANEL_FAMILIES),
    grade: z.enum(Object.values(PANEL_GRADES).flat()).optional(),
    ...timberValues.partial().required({ E0mean: true, E005: true, Gmean: true, G005: true, fc0k: true }).shape,
    /** Planar (rolling) shear strength. */
    fv90k: positive.optional(),
  }),
  z.strictObject({
    id,
    kind: z.literal('elastic'),
    E: positive,
    G: positive,
    density: nonNegative.optional(),
    fd: positive.optional(),
  }),
]);

export const nodeSchema = z.strictObject({
  id,
  x: coordinate,
  y: coordinate,
  /** How it is held out of the frame's plane; see `nodeHolds` for a node that does not say. */
  lateral: z.enum(LATERAL_HOLDS).optional(),
  /** The hinges at this node pass weak-axis moment. */
  stiffHinges: z.boolean().optional(),
  /** The contact where a beam lies on a post here, or a post stands on a beam. */
  bearing: jointBearingSchema.optional(),
});

const fixity = z.union([z.enum(['free', 'fixed']), nonNegative]);

export const supportSchema = z.strictObject({
  node: id,
  x: fixity.optional(),
  y: fixity.optional(),
  rotation: fixity.optional(),
  angle: z.number().min(-3600).max(3600).optional(),
  bearing: bearingSchema.optional(),
});

const memberEnd = z.union([z.enum(['rigid', 'hinge']), nonNegative]);

/** `stiffness` is that of one restraint in kN/m; left out, it is rigid. */
const edgeRestraint = z.union([
  z.enum(['none', 'continuous']),
  z.strictObject({ spacing: positive, fromEnd: z.boolean().optional(), stiffness: positive.optional() }),
  z.strictObject({ at: z.array(real), stiffness: positive.optional() }),
]);

const sideways = z.enum(['fork', 'free']);

export const memberSchema = z.strictObject({
  id,
  from: id,
  to: id,
  section: id,
  material: id,
  ends: z.strictObject({ start: memberEnd, end: memberEnd }).partial().optional(),
  tensionOnly: z.boolean().optional(),
  /** m; makes it a circular arc, which bulges towards its top edge if positive. */
  rise: coordinate.optional(),
  /** The thickness of a curved member's lamellae, in mm. */
  lamella: z.number().min(1).max(100).optional(),
  /** The sloping edge of a tapered member; the top one if left out. */
  sawnEdge: z.enum(['top', 'bottom']).optional(),
  ...cutOutShape,
  restraints: z
    .strictObject({
      top: edgeRestraint,
      bottom: edgeRestraint,
      /** Left out, supports and joints are forks, and bare tips and dividing nodes are free. */
      start: sideways,
      end: sideways,
      /** b_y and b_z of Hassan (2021), in mm; b/2 and h/2 if left out. */
      offsets: z.strictObject({ y: nonNegative, z: nonNegative }).partial(),
    })
    .partial()
    .optional(),
  bucklingLength: z
    .strictObject({ inPlane: positive, outOfPlane: positive, lateralTorsional: positive, torsional: positive })
    .partial()
    .optional(),
  /** The member's length when its buckling lengths were given, in m; there once the two differ. */
  lengthsGivenFor: positive.optional(),
  bow: nonNegative.optional(),
  fire: memberFireSchema.optional(),
  deflectionLimits: deflectionLimitsSchema.optional(),
  camber: nonNegative.optional(),
  /** It is a floor joist, at the frame spacing. */
  floor: floorSchema.optional(),
  /** The system strength factor of 6.6. */
  ksys: z.number().min(1).max(1.2).optional(),
});

const direction = z.enum(DIRECTIONS);

export const loadSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('node'), node: id, fx: real.optional(), fy: real.optional(), m: real.optional() }),
  z.strictObject({
    type: z.literal('line'),
    member: id,
    direction,
    q: real,
    qEnd: real.optional(),
    from: real.optional(),
    to: real.optional(),
  }),
  z.strictObject({
    type: z.literal('area'),
    member: id,
    direction,
    /** kN/m². */
    p: real,
    pEnd: real.optional(),
    from: real.optional(),
    to: real.optional(),
    /** m; the frame spacing if left out. */
    width: z.number().min(0.001).max(1000).optional(),
  }),
  z.strictObject({ type: z.literal('point'), member: id, direction, force: real, at: real }),
  z.strictObject({ type: z.literal('moment'), member: id, m: real, at: real }),
  z.strictObject({
    type: z.literal('displacement'),
    node: id,
    ux: real.optional(),
    uy: real.optional(),
    rotation: real.optional(),
  }),
  z.strictObject({ type: z.literal('strain'), member: id, strain: z.number().min(-1).max(1) }),
  z.strictObject({ type: z.literal('out-of-plane'), member: id, Mz: real.optional(), T: real.optional() }),
]);

export const loadCaseSchema = z.strictObject({
  id,
  action: z.enum(['permanent', 'imposed', 'snow', 'wind']),
  /** Free text, such as the coefficients behind a generated case. */
  note: text.optional(),
  duration: duration.optional(),
  category: z.enum(CATEGORIES).optional(),
  psi: psi.optional(),
  group: id.optional(),
  pattern: z.boolean().optional(),
  selfWeight: z.boolean().optional(),
  loads: z.array(loadSchema),
});

export const combinationSchema = z.strictObject({
  id,
  limitState: z.enum(LIMIT_STATES),
  duration: duration.optional(),
  factors: z.record(z.string(), real),
  /** For a patterned load case, the members that carry it. Left out, every pattern is tried. */
  loaded: z.record(z.string(), z.array(id)).optional(),
  /** Those of them that carry it on a part alone, in shares of their length. */
  loadedParts: z
    .record(z.string(), z.array(z.strictObject({ member: id, from: real.min(0), to: real.max(1) })))
    .optional(),
});

export const modelSchema = z.strictObject({
  $schema: text.optional(),
  format: z.literal('kingpost'),
  version: z.literal(FORMAT_VERSION),
  title: text.optional(),
  project: projectSchema.optional(),
  analysis: z
    .strictObject({
      order: z.literal([1, 2]),
      shearDeformation: z.boolean(),
      stiffness: z.enum(['code', 'mean']),
      imperfections: z.enum(['code', 'none']),
    })
    .partial()
    .optional(),
  design: designSchema.optional(),
  /** m; the width that the frame carries. */
  frameSpacing: dimension.optional(),
  template: templateSchema.optional(),
  hall: hallSchema.optional(),
  climate: climateSchema.optional(),
  materials: z.array(materialSchema).optional(),
  sections: z.array(sectionSchema),
  nodes: z.array(nodeSchema),
  supports: z.array(supportSchema),
  members: z.array(memberSchema),
  loadCases: z.array(loadCaseSchema),
  combinations: z.array(combinationSchema).optional(),
});
