import * as z from 'zod';
import { rounded } from '../actions';
import { compact, DEFAULT_MATERIAL, idsOf, SUPPORT_KINDS, unlessEmpty } from '../editing';
import { dimension, hallSchema, type Member, type Model, type ModelNode, type Section } from '../model';
import { trimmed } from '../text';
import { checked, every, finished, HEADER, lamellae, letter, rise, withAreaLoads } from './parts';

/** m, degrees and kN/m². The span is that of one bay, and the eaves height that on the left. */
export const portalSchema = hallSchema.omit({ length: true }).extend({
  statics: z.enum(['two-hinged', 'three-hinged', 'fixed']),
  roof: z.enum(['duopitch', 'monopitch']),
  bays: z.int().min(1).max(20),
  pitch: z.number().min(0).max(70),
  tapered: z.boolean(),
  /** Of the stays that hold the inner edges. */
  staySpacing: dimension.optional(),
});

export type PortalInputs = z.infer<typeof portalSchema>;

export const PORTAL_DEFAULTS: PortalInputs = {
  statics: 'two-hinged',
  roof: 'duopitch',
  bays: 1,
  span: 15,
  eavesHeight: 4.5,
  pitch: 14,
  tapered: false,
  frameSpacing: 6,
  purlinSpacing: 1.2,
  railSpacing: 1.5,
  staySpacing: 2.4,
  deadLoad: 0.5,
  snowLoad: 1.2,
  windLoad: 0.6,
};

const STATICS = { 'two-hinged': 'Two-hinged', 'three-hinged': 'Three-hinged', fixed: 'Fixed' };

/** A bay has a node at mid-span where it has a ridge or a hinge there. */
const isHalved = ({ roof, statics }: PortalInputs): boolean => roof === 'duopitch' || statics === 'three-hinged';

/** Starting sizes by rule of thumb. Tapered members are deepest at the knee. */
function portalSections(inputs: PortalInputs): Section[] {
  const { span, eavesHeight, tapered, bays } = inputs;
  const b = span > 20 ? 215 : span > 12 ? 165 : 140;
  const knee = lamellae((span / 2 + eavesHeight) / (tapered ? 10 : 13.5));
  const tip = lamellae(0.00045 * knee);
  const even = (id: string, h = knee): Section => ({ id, shape: 'rectangle', b, h });
  const taper = (id: string, h: number, hEnd: number): Section => ({ id, shape: 'tapered', b, h, hEnd });
  return [
    tapered ? taper('Column', tip, knee) : even('Column'),
    ...(bays > 1 ? [even('Inner column', tip)] : []),
    ...(tapered && isHalved(inputs)
      ? [taper('Left rafter', knee, tip), taper('Right rafter', tip, knee)]
      : [even('Rafter')]),
  ];
}

function portalColumns(inputs: PortalInputs, feet: ModelNode[], heads: ModelNode[]): Member[] {
  const [outer, inner] = [every(inputs.railSpacing), every(inputs.staySpacing)];
  return feet.map((foot, i) => {
    const column = { id: `C${i + 1}`, from: foot.id, to: heads[i].id, section: 'Column', material: DEFAULT_MATERIAL };
    if (i > 0 && i < inputs.bays) return { ...column, section: 'Inner column' };
    // A column runs upwards, so its top edge is the left one: outside on the left, inside on the right.
    return compact({
      ...column,
      sawnEdge: inputs.tapered && i === 0 ? 'bottom' : undefined,
      restraints: unlessEmpty(i === 0 ? { top: outer, bottom: inner } : { top: inner, bottom: outer }),
    });
  });
}

function portalRafters(inputs: PortalInputs, roof: ModelNode[]): Member[] {
  const tapered = inputs.tapered && isHalved(inputs);
  return roof.slice(1).map((to, i) =>
    compact({
      id: `R${i + 1}`,
      from: roof[i].id,
      to: to.id,
      section: !tapered ? 'Rafter' : i % 2 === 0 ? 'Left rafter' : 'Right rafter',
      material: DEFAULT_MATERIAL,
      ends: inputs.statics === 'three-hinged' && i % 2 === 0 ? { end: 'hinge' } : undefined,
      sawnEdge: tapered ? 'bottom' : undefined,
      restraints: compact({ top: every(inputs.purlinSpacing), bottom: every(inputs.staySpacing) }),
    }),
  );
}

/** A glulam portal frame of one or more bays. A duopitch roof has a ridge in each bay; a monopitch one rises over all. */
export function portalFrame(given: Partial<PortalInputs> = {}): Model {
  const inputs = checked(portalSchema, { ...PORTAL_DEFAULTS, ...given });
  const { span, bays, eavesHeight, pitch, statics } = inputs;
  const steps = isHalved(inputs) ? 2 : 1;
  const roof = Array.from({ length: bays * steps + 1 }, (_, i): ModelNode => {
    const x = (i * span) / steps;
    const run = inputs.roof === 'monopitch' ? x : ((i % 2) * span) / 2;
    // An eaves beam holds a knee sideways, but it takes a stay to keep it from twisting.
    const lateral = i % steps === 0 && inputs.staySpacing === undefined ? 'point' : 'fork';
    return { id: letter(i + 1), x: rounded(x), y: rounded(eavesHeight + rise(run, pitch)), lateral };
  });
  const heads = roof.filter((_, i) => i % steps === 0);
  const feet = heads.map(({ x }, i) => ({ id: letter(i === 0 ? 0 : roof.length + i), x, y: 0 }));
  const columns = portalColumns(inputs, feet, heads);
  const rafters = portalRafters(inputs, roof);
  const frame: Model = {
    ...HEADER,
    title: `${STATICS[statics]} portal frame, ${bays > 1 ? `${bays} × ` : ''}${trimmed(span)} m`,
    sections: portalSections(inputs),
    nodes: [feet[0], ...roof, ...feet.slice(1)],
    supports: feet.map(({ id }) => ({ node: id, ...SUPPORT_KINDS[statics === 'fixed' ? 'fixed' : 'pinned'] })),
    members: [columns[0], ...rafters, ...columns.slice(1)],
    loadCases: [],
  };
  return finished(withAreaLoads(frame, inputs, idsOf(rafters), idsOf(columns)));
}
