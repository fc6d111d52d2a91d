import { compact, DEFAULT_MATERIAL, idsOf, SUPPORT_KINDS, unlessEmpty } from '../editing';
import { USUAL_DECK, type Member } from '../model';
import { trimmed } from '../text';
import { deadLoadCase, every, lamellae, letter, nodeAt, USUAL_SITE, weightOn } from './parts';
import type { Frame, Places, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'beam'>;

const lengthsOf = ({ spans, leftOverhang, rightOverhang }: Inputs): number[] =>
  [leftOverhang ?? [], spans, rightOverhang ?? []].flat();

function frame(inputs: Inputs): Frame {
  const { spans, leftOverhang, rightOverhang, floorWidth, deckStiffness = USUAL_DECK } = inputs;
  const lengths = lengthsOf(inputs);
  let x = 0;
  const nodes = [0, ...lengths].map((length, i) => nodeAt(letter(i), (x += length), 0));
  const members = lengths.map((_, i): Member =>
    compact({
      id: `B${i + 1}`,
      from: nodes[i].id,
      to: nodes[i + 1].id,
      section: 'Beam',
      material: DEFAULT_MATERIAL,
      restraints: unlessEmpty({ top: every(inputs.joistSpacing) }),
      floor: floorWidth === undefined ? undefined : { width: floorWidth, deckStiffness },
    }),
  );
  const loadCases = [deadLoadCase(weightOn(idsOf(members), inputs.deadLoad))];
  if (inputs.imposedLoad > 0) {
    const loads = weightOn(idsOf(members), inputs.imposedLoad);
    loadCases.push({ id: 'Q', action: 'imposed', category: 'A', pattern: true, loads });
  }
  const first = leftOverhang ? 1 : 0;
  const longest = Math.max(...spans, 3 * (leftOverhang ?? 0), 3 * (rightOverhang ?? 0));
  return {
    title: `${spans.length > 1 ? 'Continuous beam' : 'Beam'}, ${spans.map((span) => trimmed(span)).join(' + ')} m`,
    sections: [{ id: 'Beam', shape: 'rectangle', b: 140, h: lamellae(longest / 16) }],
    nodes,
    supports: nodes
      .slice(first, first + spans.length + 1)
      .map(({ id }, i) => ({ node: id, ...SUPPORT_KINDS[i === 0 ? 'pinned' : 'roller'] })),
    members,
    loadCases,
  };
}

function measure(at: Places, inputs: Inputs): Partial<Inputs> {
  const spans = lengthsOf(inputs).map((_, i) => at(letter(i + 1)).x - at(letter(i)).x);
  const leftOverhang = inputs.leftOverhang && spans.shift();
  const rightOverhang = inputs.rightOverhang && spans.pop();
  return { spans, leftOverhang, rightOverhang };
}

/** A glulam beam on a pin and rollers, with an imposed load on any of its spans. It is a floor until it is given snow. */
export const continuousBeam: Template<Inputs> = {
  label: 'Continuous beam',
  defaults: {
    ...{ spans: [6, 6], eavesHeight: 3, joistSpacing: 0.6, deadLoad: 1, imposedLoad: 2 },
    ...{ ...USUAL_SITE, frameSpacing: 3, sk: 0, qp: 0 },
  },
  frame,
  measure,
  onWalls: true,
};
