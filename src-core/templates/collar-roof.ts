import { notCovered } from '../actions';
import { compact, idsOf, SUPPORT_KINDS, unlessEmpty } from '../editing';
import type { Member } from '../model';
import { trimmed } from '../text';
import { measureRafters, pairOfRafters } from './chords';
import { deadLoadCase, every, PIN_ENDED, rise, stockSection, TIMBERS, USUAL_SITE, weightOn } from './parts';
import type { Frame, Template, TemplateInputs } from './template';

type Inputs = TemplateInputs<'collar-roof'>;

function frame(inputs: Inputs): Frame {
  const { span, timber, collarHeight } = inputs;
  const ridge = rise(span / 2, inputs.pitch);
  if (collarHeight > ridge - 0.1)
    throw notCovered(
      `The collar must lie at least 0.1 m below the ridge, which is ${trimmed(ridge, 2)} m above the eaves.`,
    );
  const material = TIMBERS[timber];
  const { roof, tips, rafters } = pairOfRafters(inputs, [collarHeight / ridge], material);
  const collar: Member = compact({
    ...{ id: 'Collar', from: 'T1', to: 'T2', section: 'Collar', material, ends: PIN_ENDED },
    restraints: unlessEmpty({ bottom: every(inputs.battenSpacing) }),
  });
  return {
    title: `Collar roof, ${trimmed(span)} m`,
    sections: [stockSection('Rafter', timber, span / 34), stockSection('Collar', timber, span / 46)],
    nodes: [...roof, ...tips],
    supports: ['A', 'C'].map((node) => ({ node, ...SUPPORT_KINDS.pinned })),
    members: [...rafters, collar],
    loadCases: [deadLoadCase(weightOn(idsOf(rafters), inputs.deadLoad), weightOn(['Collar'], inputs.ceilingLoad))],
  };
}

/** Two rafters with a collar between them. Both feet are pins, so a floor or a tie must take their thrust. */
export const collarRoof: Template<Inputs> = {
  label: 'Collar roof',
  defaults: {
    ...{ timber: 'sawn', span: 8, pitch: 45, collarHeight: 2.5, eavesHeight: 3 },
    ...{ purlinSpacing: 0.6, battenSpacing: 0.6, deadLoad: 0.7, ceilingLoad: 0.3 },
    ...{ ...USUAL_SITE, frameSpacing: 0.9, length: 14 },
  },
  frame,
  measure: (at, inputs) => ({ ...measureRafters(at, inputs), collarHeight: at('T1').y - at('A').y }),
  onWalls: true,
};
