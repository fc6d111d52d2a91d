import { DEFAULT_MATERIAL, idsOf, SUPPORT_KINDS } from '../editing';
import type { Member } from '../model';
import { trimmed } from '../text';
import { chord, middle, spacedAlong } from './chords';
import { deadLoadCase, lamellae, nodeAt, PIN_ENDED, ROD_CLASS, threadedRod, USUAL_SITE, weightOn } from './parts';
import type { Frame, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'under-slung-beam'>;

function frame(inputs: Inputs): Frame {
  const { span, posts, postLength } = inputs;
  const material = DEFAULT_MATERIAL;
  const xs = Array.from({ length: posts }, (_, i) => ((i + 1) * span) / (posts + 1));
  const [left, right] = [nodeAt('A', 0, 0), nodeAt('B', span, 0)];
  const heads = xs.map((x, i) => nodeAt(`T${i + 1}`, x, 0, 'free'));
  const feet = xs.map((x, i) => nodeAt(`L${i + 1}`, x, -postLength, inputs.braced ? 'point' : 'free'));
  const run = { section: 'Beam', material };
  const line = [left, ...heads, right];
  const beam = spacedAlong(chord('B', 1, line, run, []), line, 'top', inputs.purlinSpacing, middle);
  const rods = chord('Tie', 1, [left, ...feet, right], { section: 'Rod', material: ROD_CLASS, tensionOnly: true }, []);
  return {
    title: `Under-slung beam, ${trimmed(span)} m`,
    sections: [
      { id: 'Beam', shape: 'rectangle', b: 190, h: lamellae(span / 23) },
      { id: 'Post', shape: 'rectangle', b: 190, h: 225 },
      threadedRod(48),
    ],
    nodes: [left, ...heads, right, ...feet],
    supports: [
      { node: 'A', ...SUPPORT_KINDS.pinned },
      { node: 'B', ...SUPPORT_KINDS.roller },
    ],
    members: [
      ...beam,
      // A hinged post would swing free when uplift slackens the rods.
      ...feet.map((foot, i): Member => ({
        id: `P${i + 1}`,
        from: foot.id,
        to: heads[i].id,
        section: 'Post',
        material,
      })),
      ...rods.map((rod) => ({ ...rod, ends: PIN_ENDED })),
    ],
    loadCases: [deadLoadCase(weightOn(idsOf(beam), inputs.deadLoad))],
  };
}

/** A glulam roof beam, propped from steel rods by posts that are fixed to it. */
export const underSlungBeam: Template<Inputs> = {
  label: 'Under-slung beam',
  defaults: {
    ...{ span: 15, posts: 1, postLength: 1.5, braced: true, eavesHeight: 5, purlinSpacing: 1.2, deadLoad: 0.5 },
    ...USUAL_SITE,
  },
  frame,
  measure: (at) => ({ span: at('B').x - at('A').x, postLength: at('T1').y - at('L1').y }),
  onWalls: true,
};
