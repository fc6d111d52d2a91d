import { compact, DEFAULT_MATERIAL, idsOf, SUPPORT_KINDS, unlessEmpty } from '../editing';
import type { Member, ModelNode, Section } from '../model';
import { trimmed } from '../text';
import { deadLoadCase, every, lamellae, letter, nodeAt, pitchBetween, rise, USUAL_SITE, weightOn } from './parts';
import type { Frame, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'portal'>;

const STATICS = { 'two-hinged': 'Two-hinged', 'three-hinged': 'Three-hinged', fixed: 'Fixed' };

/** A bay has a node at mid-span where it has a ridge or a hinge there. */
const isHalved = ({ roof, statics }: Inputs): boolean => roof === 'duopitch' || statics === 'three-hinged';

/** Starting sizes by rule of thumb. Tapered members are deepest at the knee. */
function portalSections(inputs: Inputs): Section[] {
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

function portalColumns(inputs: Inputs, feet: ModelNode[], heads: ModelNode[]): Member[] {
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

function portalRafters(inputs: Inputs, roof: ModelNode[]): Member[] {
  const tapered = inputs.tapered && isHalved(inputs);
  const falls = (i: number): boolean => inputs.roof === 'duopitch' && i % 2 === 1;
  return roof.slice(1).map((to, i) =>
    compact({
      id: `R${i + 1}`,
      from: roof[i].id,
      to: to.id,
      section: !tapered ? 'Rafter' : i % 2 === 0 ? 'Left rafter' : 'Right rafter',
      material: DEFAULT_MATERIAL,
      ends: inputs.statics === 'three-hinged' && i % 2 === 0 ? { end: 'hinge' } : undefined,
      sawnEdge: tapered ? 'bottom' : undefined,
      restraints: compact({ top: every(inputs.purlinSpacing, falls(i)), bottom: every(inputs.staySpacing, falls(i)) }),
    }),
  );
}

const stepsPerBay = (inputs: Inputs): number => (isHalved(inputs) ? 2 : 1);

function frame(inputs: Inputs): Frame {
  const { span, bays, eavesHeight, pitch, statics } = inputs;
  const steps = stepsPerBay(inputs);
  const roof = Array.from({ length: bays * steps + 1 }, (_, i) => {
    const x = (i * span) / steps;
    const run = inputs.roof === 'monopitch' ? x : ((i % 2) * span) / 2;
    // An eaves beam holds a knee sideways, but it takes a stay to keep it from twisting.
    const lateral = i % steps === 0 && inputs.staySpacing === undefined ? 'point' : 'fork';
    return nodeAt(letter(i + 1), x, eavesHeight + rise(run, pitch), lateral);
  });
  const heads = roof.filter((_, i) => i % steps === 0);
  const feet = heads.map(({ x }, i) => nodeAt(letter(i === 0 ? 0 : roof.length + i), x, 0));
  const columns = portalColumns(inputs, feet, heads);
  const rafters = portalRafters(inputs, roof);
  return {
    title: `${STATICS[statics]} portal frame, ${bays > 1 ? `${bays} × ` : ''}${trimmed(span)} m`,
    sections: portalSections(inputs),
    nodes: [feet[0], ...roof, ...feet.slice(1)],
    supports: feet.map(({ id }) => ({ node: id, ...SUPPORT_KINDS[statics === 'fixed' ? 'fixed' : 'pinned'] })),
    members: [columns[0], ...rafters, ...columns.slice(1)],
    loadCases: [deadLoadCase(weightOn(idsOf(rafters), inputs.deadLoad))],
  };
}

function measure(at: Places, inputs: Inputs): Partial<Inputs> {
  const [foot, eaves, far] = ['A', 'B', letter(inputs.bays * stepsPerBay(inputs) + 1)].map(at);
  return {
    span: (far.x - eaves.x) / inputs.bays,
    eavesHeight: eaves.y - foot.y,
    pitch: pitchBetween(eaves, inputs.roof === 'monopitch' ? far : at('C')),
  };
}

/** A glulam portal frame of one or more bays. A duopitch roof has a ridge in each bay; a monopitch one rises over all. */
export const portalFrame: Template<Inputs> = {
  label: 'Portal frame',
  defaults: {
    ...{ statics: 'two-hinged', roof: 'duopitch', bays: 1, tapered: false, span: 15, eavesHeight: 4.5, pitch: 14 },
    ...{ purlinSpacing: 1.2, railSpacing: 1.5, staySpacing: 2.4, deadLoad: 0.5, ...USUAL_SITE },
  },
  frame,
  measure,
};
