import * as z from 'zod';
import { deckStiffness } from './schema-floors';
import { areaLoad, dimension } from './schema-parts';

// The inputs that a template keeps, in m, degrees and kN/m². The frame spacing, snow and wind have their own homes.

const pitch = (least: number): z.ZodNumber => z.number().min(least).max(70);

/** The eaves height is above the ground, whether or not the walls are drawn. The dead load is per m² of roof surface. */
const roofed = { span: dimension, eavesHeight: dimension, purlinSpacing: dimension, deadLoad: areaLoad };

const tied = { ...roofed, pitch: pitch(1), railSpacing: dimension.optional() };

/** A ceiling hangs from the tie, and its battens hold the tie's lower edge. */
const ceiled = {
  timber: z.enum(['sawn', 'glulam']),
  overhang: dimension.optional(),
  battenSpacing: dimension.optional(),
  ceilingLoad: areaLoad,
};

export const TEMPLATE_SHAPES = {
  beam: {
    spans: z.array(dimension).min(1).max(50),
    leftOverhang: dimension.optional(),
    rightOverhang: dimension.optional(),
    eavesHeight: dimension,
    /** Of the joists or purlins that hold the top edge. */
    joistSpacing: dimension.optional(),
    deadLoad: areaLoad,
    imposedLoad: areaLoad,
    /** Makes the beam a joist of a floor this wide. The deck's stiffness is in kNm²/m. */
    floorWidth: dimension.optional(),
    deckStiffness: deckStiffness.optional(),
  },
  /** The span is that of one bay, and the eaves height that on the left. */
  portal: {
    statics: z.enum(['two-hinged', 'three-hinged', 'fixed']),
    roof: z.enum(['duopitch', 'monopitch']),
    bays: z.int().min(1).max(20),
    tapered: z.boolean(),
    ...tied,
    pitch: pitch(0),
    /** Of the stays that hold the inner edges. */
    staySpacing: dimension.optional(),
  },
  'tied-roof': tied,
  hall: tied,
  /** The eaves are where the wall and the roof would meet, and the radius is that of the haunch's centre line. */
  'curved-frame': { ...tied, radius: dimension, tapered: z.boolean(), staySpacing: dimension.optional() },
  /** The eaves height is that of its supports. */
  arch: {
    statics: z.enum(['two-hinged', 'three-hinged']),
    ...roofed,
    eavesHeight: z.number().min(0).max(1000),
    rise: dimension,
    staySpacing: dimension.optional(),
  },
  truss: {
    web: z.enum(['W', 'Howe', 'Pratt', 'scissor']),
    /** From an eaves to the ridge; a W truss always has two. */
    panels: z.int().min(2).max(12),
    ...roofed,
    pitch: pitch(5),
    /** Of a scissor truss's bottom chords. */
    ceilingPitch: pitch(1),
    ...ceiled,
  },
  'collar-roof': { ...roofed, pitch: pitch(5), collarHeight: dimension, ...ceiled },
  'under-slung-beam': {
    ...roofed,
    posts: z.int().min(1).max(2),
    postLength: dimension,
    /** The feet of the posts are held sideways. */
    braced: z.boolean(),
  },
};

const kept = <K extends keyof typeof TEMPLATE_SHAPES>(kind: K) =>
  z.strictObject({ kind: z.literal(kind) }).extend(TEMPLATE_SHAPES[kind]);

export const templateSchema = z.discriminatedUnion('kind', [
  kept('beam'),
  kept('portal'),
  kept('tied-roof'),
  kept('hall'),
  kept('curved-frame'),
  kept('arch'),
  kept('truss'),
  kept('collar-roof'),
  kept('under-slung-beam'),
]);
