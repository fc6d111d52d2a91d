import { notCovered } from '../actions';
import { compact, DEFAULT_MATERIAL, SUPPORT_KINDS, unlessEmpty } from '../editing';
import { fromUnit, type Member, type Section } from '../model';
import { trimmed } from '../text';
import { deadLoadCase, every, inLamellae, lamellaFor, nodeAt, pitchBetween, rise, USUAL_SITE, weightOn } from './parts';
import type { Frame, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'curved-frame'>;

/** The least straight length of a leg or a rafter, in m. */
const LEAST_STRAIGHT = 0.2;

function sectionsOf({ span, eavesHeight, tapered }: Inputs, lamella: number, leg: number): Section[] {
  const b = span > 20 ? 215 : span > 12 ? 165 : 140;
  const h = inLamellae((span / 2 + eavesHeight) / 15, lamella);
  const haunch: Section = { id: 'Haunch', shape: 'rectangle', b, h };
  if (!tapered) return [haunch];
  // No sawn edge is steeper than 1 in 10.
  const narrowed = (length: number): number => inLamellae(Math.max(0.00045 * h, 0.001 * h - length / 10), lamella);
  const [foot, ridge] = [narrowed(leg), narrowed(span / 4)];
  return [
    { id: 'Leg', shape: 'tapered', b, h: foot, hEnd: h },
    haunch,
    { id: 'Left rafter', shape: 'tapered', b, h, hEnd: ridge },
    { id: 'Right rafter', shape: 'tapered', b, h: ridge, hEnd: h },
  ];
}

function frame(inputs: Inputs): Frame {
  const { span, eavesHeight, pitch, radius, tapered, staySpacing } = inputs;
  const halfTurn = fromUnit(90 - pitch, '°') / 2;
  const reach = radius * Math.tan(halfTurn);
  const [leg, x] = [eavesHeight - reach, reach * Math.cos(fromUnit(pitch, '°'))];
  if (leg < LEAST_STRAIGHT || x > span / 2 - LEAST_STRAIGHT)
    throw notCovered(
      `A haunch of that radius reaches ${trimmed(reach, 2)} m from the eaves, and leaves no straight ${leg < LEAST_STRAIGHT ? 'leg' : 'rafter'}.`,
    );
  const y = eavesHeight + rise(x, pitch);
  const lamella = lamellaFor(radius - (span / 2 + eavesHeight) / 30);
  const bulge = Number((radius * (1 - Math.cos(halfTurn))).toFixed(5));
  const member = (id: string, ends: string, section: string, more: Partial<Member>): Member =>
    compact({
      id,
      from: ends[0],
      to: ends[1],
      section: tapered ? section : 'Haunch',
      material: DEFAULT_MATERIAL,
      ...more,
    });
  const held = (top?: number, bottom?: number, fromEnd = false): Member['restraints'] =>
    unlessEmpty({ top: every(top, fromEnd), bottom: every(bottom, fromEnd) });
  // Rails and purlins pass outside a haunch, so only its stays hold it. Both legs run upwards.
  const haunch = { lamella, restraints: held(staySpacing, staySpacing) };
  const members = [
    member('C1', 'AB', 'Leg', { restraints: held(inputs.railSpacing, staySpacing) }),
    member('H1', 'BC', 'Haunch', { ...haunch, rise: bulge }),
    member('R1', 'CD', 'Left rafter', { ends: { end: 'hinge' }, restraints: held(inputs.purlinSpacing, staySpacing) }),
    member('R2', 'DE', 'Right rafter', { restraints: held(inputs.purlinSpacing, staySpacing, true) }),
    member('H2', 'FE', 'Haunch', { ...haunch, rise: -bulge }),
    member('C2', 'GF', 'Leg', {
      sawnEdge: tapered ? 'bottom' : undefined,
      restraints: held(staySpacing, inputs.railSpacing),
    }),
  ];
  return {
    title: `Frame with curved haunches, ${trimmed(span)} m`,
    sections: sectionsOf(inputs, lamella, leg),
    nodes: [
      ...[nodeAt('A', 0, 0), nodeAt('B', 0, leg), nodeAt('C', x, y)],
      nodeAt('D', span / 2, eavesHeight + rise(span / 2, pitch), 'fork'),
      ...[nodeAt('E', span - x, y), nodeAt('F', span, leg), nodeAt('G', span, 0)],
    ],
    supports: ['A', 'G'].map((node) => ({ node, ...SUPPORT_KINDS.pinned })),
    members,
    loadCases: [deadLoadCase(weightOn(['H1', 'R1', 'R2', 'H2'], inputs.deadLoad))],
  };
}

function measure(at: Places): Partial<Inputs> {
  const [foot, shoulder, ridge] = ['A', 'C', 'D'].map(at);
  const pitch = pitchBetween(shoulder, ridge);
  return { span: at('G').x - foot.x, pitch, eavesHeight: ridge.y - foot.y - rise(ridge.x - foot.x, pitch) };
}

/** A three-hinged glulam frame whose legs run into the rafters through circular haunches. It is sawn on the outside. */
export const curvedFrame: Template<Inputs> = {
  label: 'Frame with curved haunches',
  defaults: {
    ...{ span: 18, eavesHeight: 5, pitch: 18, radius: 4.5, tapered: true },
    ...{ purlinSpacing: 1.2, railSpacing: 1.5, staySpacing: 2.4, deadLoad: 0.5, ...USUAL_SITE },
  },
  frame,
  measure,
};
