import { notCovered } from '../actions';
import { idsOf, SUPPORT_KINDS } from '../editing';
import type { Member, ModelNode } from '../model';
import { capitalised, trimmed } from '../text';
import { chord, measureRafters, middle, pairOfRafters, spacedAlong } from './chords';
import {
  deadLoadCase,
  nodeAt,
  PIN_ENDED,
  pitchBetween,
  rise,
  stockSection,
  TIMBERS,
  USUAL_SITE,
  weightOn,
} from './parts';
import type { Frame, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'truss'>;
type Pair = [top: number, bottom: number];

const panelsOf = ({ web, panels }: Inputs): number => (web === 'W' ? 2 : panels);

/** The web's members, by their nodes along the top and bottom chords, counted from the left heel. */
function webPairs(inputs: Inputs): Pair[] {
  if (inputs.web === 'W')
    return [
      [1, 1],
      [2, 1],
      [2, 2],
      [3, 2],
    ];
  const n = panelsOf(inputs);
  // Under gravity Howe's diagonals push, and Pratt's pull.
  const diagonal = (i: number): Pair => (inputs.web === 'Pratt' ? [i + 1, i] : [i, i + 1]);
  const left = Array.from({ length: n - 1 }, (_, i): Pair[] => [[i + 1, i + 1], diagonal(i + 1)]).flat();
  return [...left, [n, n], ...left.map(([top, bottom]): Pair => [2 * n - top, 2 * n - bottom]).reverse()];
}

/** Nothing but the chords' own restraints holds these joints sideways, except where two ties meet. */
function bottomJoints(inputs: Inputs): ModelNode[] {
  const { web, span } = inputs;
  const count = web === 'W' ? 3 : 2 * inputs.panels;
  return Array.from({ length: count - 1 }, (_, i) => {
    const x = ((i + 1) * span) / count;
    const y = web === 'scissor' ? rise(Math.min(x, span - x), inputs.ceilingPitch) : 0;
    return nodeAt(`L${i + 1}`, x, y, web === 'scissor' && i + 1 === inputs.panels ? 'point' : 'free');
  });
}

function frame(inputs: Inputs): Frame {
  const { web, span, timber } = inputs;
  if (web === 'scissor' && inputs.ceilingPitch > inputs.pitch - 3)
    throw notCovered('The ceiling of a scissor truss must be at least 3° flatter than its roof.');
  const [n, material] = [panelsOf(inputs), TIMBERS[timber]];
  const shares = Array.from({ length: n - 1 }, (_, i) => (i + 1) / n);
  const { roof, tips, rafters } = pairOfRafters(inputs, shares, material);
  const joints = bottomJoints(inputs);
  const bottom = [roof[0], ...joints, roof[2 * n]];
  const run = { section: 'Tie', material };
  const lengths = web === 'scissor' ? [bottom.slice(0, n + 1), bottom.slice(n)] : [bottom];
  const pieces = lengths.flatMap((nodes, i) => chord('Tie', 1 + i * n, nodes, run, ['start', 'end']));
  const ties = spacedAlong(pieces, bottom, 'bottom', inputs.battenSpacing, middle);
  const webs = webPairs(inputs).map(([top, below], i): Member => ({
    ...{ id: `W${i + 1}`, from: bottom[below].id, to: roof[top].id },
    ...{ section: 'Web', material, ends: PIN_ENDED },
  }));
  const depth = span / (web === 'scissor' ? 38 : 46);
  return {
    title: `${capitalised(web)} truss, ${trimmed(span)} m`,
    sections: [
      stockSection('Rafter', timber, depth),
      stockSection('Tie', timber, 0.8 * depth),
      stockSection('Web', timber, (web === 'Howe' || web === 'scissor' ? 0.9 : 0.6) * depth),
    ],
    nodes: [...roof, ...tips, ...joints],
    supports: [
      { node: 'A', ...SUPPORT_KINDS.pinned },
      { node: 'C', ...SUPPORT_KINDS.roller },
    ],
    members: [...rafters, ...ties, ...webs],
    loadCases: [deadLoadCase(weightOn(idsOf(rafters), inputs.deadLoad), weightOn(idsOf(ties), inputs.ceilingLoad))],
  };
}

const measure = (at: Places, inputs: Inputs): Partial<Inputs> => ({
  ...measureRafters(at, inputs),
  ...(inputs.web === 'scissor' && { ceilingPitch: pitchBetween(at('A'), at(`L${inputs.panels}`)) }),
});

/** A duopitch truss on a pin and a roller. Its chords run through their joints, and its web is pin-ended. */
export const roofTruss: Template<Inputs> = {
  label: 'Roof truss',
  defaults: {
    ...{ web: 'W', panels: 2, timber: 'sawn', span: 8, pitch: 27, ceilingPitch: 12, eavesHeight: 3 },
    ...{ purlinSpacing: 0.6, battenSpacing: 0.6, deadLoad: 0.6, ceilingLoad: 0.3 },
    ...{ ...USUAL_SITE, frameSpacing: 1.2, length: 14 },
  },
  frame,
  measure,
  onWalls: true,
};
