import { compact, DEFAULT_MATERIAL, SUPPORT_KINDS, unlessEmpty } from '../editing';
import type { Edge, Member } from '../model';
import { trimmed } from '../text';
import {
  deadLoadCase,
  every,
  lamellae,
  nodeAt,
  PIN_ENDED,
  pitchBetween,
  rise,
  ROD_CLASS,
  threadedRod,
  USUAL_SITE,
  weightOn,
} from './parts';
import type { Frame, KeptInputs, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'tied-roof'>;
type Dimensions = Omit<KeptInputs<'tied-roof'>, 'deadLoad'>;

/** A three-hinged roof with a steel tie, on columns fixed at the base. Braced eaves and ridge beams hold its joints. */
export function tiedFrame(
  inputs: Dimensions,
  material: string,
  mirrored: boolean,
  tieMaterial = ROD_CLASS,
): Pick<Frame, 'nodes' | 'supports' | 'members'> {
  const { span, eavesHeight, pitch } = inputs;
  const column = (id: string, from: string, to: string, outer: Edge): Member =>
    compact({
      ...{ id, from, to, section: 'Column', material },
      ends: { end: 'hinge' },
      restraints: unlessEmpty({ [outer]: every(inputs.railSpacing) }),
    });
  const ends = PIN_ENDED;
  const restraints = { top: every(inputs.purlinSpacing) };
  return {
    nodes: [
      nodeAt('A', 0, 0),
      nodeAt('B', 0, eavesHeight, 'fork'),
      nodeAt('C', span / 2, eavesHeight + rise(span / 2, pitch), 'fork'),
      nodeAt('D', span, eavesHeight, 'fork'),
      nodeAt('E', span, 0),
    ],
    supports: ['A', 'E'].map((node) => ({ node, ...SUPPORT_KINDS.fixed })),
    members: [
      column('C1', 'A', 'B', 'top'),
      { id: 'R1', from: 'B', to: 'C', section: 'Rafter', material, ends, restraints },
      {
        id: 'R2',
        from: 'C',
        to: 'D',
        section: 'Rafter',
        material,
        ends,
        restraints: { top: every(inputs.purlinSpacing, mirrored) },
      },
      column('C2', 'E', 'D', 'bottom'),
      { id: 'Tie', from: 'B', to: 'D', section: 'Rod', material: tieMaterial, ends, tensionOnly: true },
    ],
  };
}

export const measureTiedFrame = (at: Places): Partial<Dimensions> => ({
  span: at('D').x - at('B').x,
  eavesHeight: at('B').y - at('A').y,
  pitch: pitchBetween(at('B'), at('C')),
});

const frame = (inputs: Inputs): Frame => ({
  title: `Tied roof, ${trimmed(inputs.span)} m`,
  sections: [
    { id: 'Rafter', shape: 'rectangle', b: 165, h: lamellae(inputs.span / 26) },
    { id: 'Column', shape: 'rectangle', b: 165, h: lamellae(inputs.eavesHeight / 10) },
    threadedRod(36),
  ],
  ...tiedFrame(inputs, DEFAULT_MATERIAL, true),
  loadCases: [deadLoadCase(weightOn(['R1', 'R2'], inputs.deadLoad))],
});

export const tiedRoof: Template<Inputs> = {
  label: 'Tied roof',
  defaults: { span: 15, eavesHeight: 4, pitch: 18, purlinSpacing: 1.2, railSpacing: 1.5, deadLoad: 0.5, ...USUAL_SITE },
  frame,
  measure: measureTiedFrame,
};

/** The hall of Hassan (2021), loaded to the Eurocodes. */
export const timberHall: Template<Inputs> = {
  label: 'Hall',
  defaults: { ...tiedRoof.defaults, span: 18, pitch: 14, sk: 2.5 },
  frame: (inputs) => ({
    ...frame(inputs),
    title: `Timber hall, ${trimmed(inputs.span)} m`,
    sections: [
      { id: 'Rafter', shape: 'rectangle', b: 165, h: lamellae(inputs.span / 22.3) },
      { id: 'Column', shape: 'rectangle', b: 165, h: lamellae(inputs.eavesHeight / 9) },
      threadedRod(48),
    ],
  }),
  measure: measureTiedFrame,
};
