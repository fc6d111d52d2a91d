import { notCovered } from '../actions';
import { compact, DEFAULT_MATERIAL, idsOf, SUPPORT_KINDS } from '../editing';
import type { Member } from '../model';
import { capitalised, trimmed } from '../text';
import { deadLoadCase, every, inLamellae, lamellaFor, nodeAt, USUAL_SITE, weightOn } from './parts';
import type { Frame, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'arch'>;

function frame(inputs: Inputs): Frame {
  const { span, rise, statics } = inputs;
  if (rise > span / 2) throw notCovered('The rise of the arch is more than half its span.');
  const radius = span ** 2 / (8 * rise) + rise / 2;
  const lamella = lamellaFor(radius - span / 70);
  const arc = (id: string, from: string, to: string, bulge: number, fromEnd = false): Member => ({
    ...{ id, from, to, section: 'Arch', material: DEFAULT_MATERIAL, rise: Number(bulge.toFixed(5)), lamella },
    restraints: compact({ top: every(inputs.purlinSpacing, fromEnd), bottom: every(inputs.staySpacing, fromEnd) }),
  });
  const ofHalf = radius - Math.sqrt(radius ** 2 - (span ** 2 / 4 + rise ** 2) / 4);
  const hinged = statics === 'three-hinged';
  const members: Member[] = hinged
    ? [{ ...arc('A1', 'A', 'C', ofHalf), ends: { end: 'hinge' } }, arc('A2', 'C', 'B', ofHalf, true)]
    : [arc('Arch', 'A', 'B', rise)];
  return {
    title: `${capitalised(statics)} arch, ${trimmed(span)} m`,
    sections: [{ id: 'Arch', shape: 'rectangle', b: span > 25 ? 215 : 165, h: inLamellae(span / 32, lamella) }],
    nodes: [nodeAt('A', 0, 0), nodeAt('B', span, 0), ...(hinged ? [nodeAt('C', span / 2, rise, 'fork')] : [])],
    supports: ['A', 'B'].map((node) => ({ node, ...SUPPORT_KINDS.pinned })),
    members,
    loadCases: [deadLoadCase(weightOn(idsOf(members), inputs.deadLoad))],
  };
}

const measure = (at: Places, { statics }: Inputs, riseOf: (member: string) => number): Partial<Inputs> => ({
  span: at('B').x - at('A').x,
  rise: statics === 'three-hinged' ? at('C').y - at('A').y : riseOf('Arch'),
});

/** A circular glulam arch on two pins, which take its thrust. */
export const circularArch: Template<Inputs> = {
  label: 'Arch',
  defaults: {
    ...{ statics: 'three-hinged', span: 24, rise: 4.8, eavesHeight: 0 },
    ...{ purlinSpacing: 1.2, staySpacing: 3.6, deadLoad: 0.5, ...USUAL_SITE, length: 42 },
  },
  frame,
  measure,
  onWalls: true,
};
