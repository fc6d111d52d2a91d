import { USUAL_DECK } from '../../../src-core/model';
import { inputSchema, TEMPLATES, type Inputs, type Recipe } from '../../../src-core/templates';
import { optionsOf, type Option } from '../../ui/fields';

/** How one input is asked for. A field with `choices` is a list, and one with neither those nor a unit a tick. */
export interface Question {
  key: string;
  label: string;
  unit?: string;
  choices?: readonly Option<unknown>[];
  /** What holds when it is left empty. */
  blank?: string;
  hint?: string;
}

type Kind = Recipe['kind'];

const metres = (key: string, label: string, blank?: string): Question => ({ key, label, unit: 'm', blank });
const perArea = (key: string, label: string, hint?: string): Question => ({ key, label, unit: 'kN/m²', hint });
const choice = (key: string, label: string, labels: Record<string, string>): Question => ({
  key,
  label,
  choices: optionsOf(labels),
});

const geometry = (kind: Kind, { web }: Inputs): Question[] => [
  choice('statics', 'Frame', {
    'two-hinged': 'Two-hinged',
    'three-hinged': 'Three-hinged',
    ...(kind !== 'arch' && { fixed: 'Fixed' }),
  }),
  choice('roof', 'Roof', { duopitch: 'Duopitch', monopitch: 'Monopitch' }),
  choice('web', 'Truss', { W: 'W', Howe: 'Howe', Pratt: 'Pratt', scissor: 'Scissor' }),
  ...(web === 'W' ? [] : [{ key: 'panels', label: 'Panels to the ridge', unit: '' }]),
  choice('timber', 'Timber', { sawn: 'Sawn, C24', glulam: 'Glulam, GL30c' }),
  { key: 'bays', label: 'Bays', unit: '' },
  { ...metres('spans', 'Spans'), hint: 'From left to right, such as 6; 7.5; 6' },
  {
    ...metres('span', 'Span'),
    hint: kind === 'collar-roof' || kind === 'arch' ? 'The supports must take the thrust.' : undefined,
  },
  ...(standsOnWalls(kind) ? [] : [metres('eavesHeight', 'Eaves height')]),
  { key: 'pitch', label: 'Pitch', unit: '°' },
  ...(web === 'scissor' ? [{ key: 'ceilingPitch', label: 'Ceiling pitch', unit: '°' }] : []),
  metres('rise', 'Rise'),
  metres('radius', 'Haunch radius'),
  metres('collarHeight', 'Collar above eaves'),
  {
    key: 'posts',
    label: 'Posts',
    choices: [
      [1, 'One'],
      [2, 'Two'],
    ],
  },
  metres('postLength', 'Post length'),
  metres('overhang', 'Overhang', 'None'),
  metres('leftOverhang', 'Left overhang', 'None'),
  metres('rightOverhang', 'Right overhang', 'None'),
  ...(kind === 'example-hall' ? [metres('length', 'Length')] : []),
  { key: 'tapered', label: kind === 'portal' ? 'Tapered members, sawn on the inside' : 'Tapered legs and rafters' },
];

const loads = (kind: Kind): Question[] => [
  metres('frameSpacing', 'Frame spacing'),
  perArea(
    'deadLoad',
    'Dead load',
    kind === 'example-hall' ? 'On plan, with the timber.' : 'Per m² of surface. Self-weight is added.',
  ),
  perArea('ceilingLoad', 'Ceiling'),
  perArea('imposedLoad', 'Imposed load', 'Category A, on any of the spans.'),
  perArea('snowLoad', 'Snow on the roof'),
  perArea('windLoad', 'Wind on the left wall'),
  perArea('sk', 'Ground snow s_k'),
];

const holds: Question[] = [
  metres('joistSpacing', 'Top edge held every', 'Not held'),
  metres('purlinSpacing', 'Purlin spacing'),
  metres('railSpacing', 'Wall rail spacing', 'No rails'),
  metres('staySpacing', 'Inner edge stays', 'No stays'),
  metres('battenSpacing', 'Ceiling battens', 'No battens'),
  { key: 'braced', label: 'The feet of the posts are braced' },
];

const floor = ({ floorWidth }: Inputs): Question[] => [
  {
    ...metres('floorWidth', 'Floor width', 'Not checked'),
    hint: 'Makes it a joist. Give their spacing as the frame spacing.',
  },
  ...(floorWidth === undefined
    ? []
    : [
        {
          key: 'deckStiffness',
          label: 'Deck EI per metre',
          unit: 'kNm²',
          blank: `${USUAL_DECK}`,
          hint: `Across the joists; about ${USUAL_DECK} for 22 mm particleboard.`,
        },
      ]),
];

const standsOnWalls = (kind: Kind): boolean => kind !== 'example-hall' && TEMPLATES[kind].onWalls === true;

/** The questions that a template asks, by group. */
export function templateForm(
  kind: Kind,
  inputs: Inputs,
): Record<'geometry' | 'loads' | 'wind' | 'holds' | 'floor', Question[]> {
  const asked = (questions: Question[]): Question[] => questions.filter(({ key }) => key in inputSchema(kind).shape);
  const wind = [
    metres('length', 'Building length'),
    ...(standsOnWalls(kind) ? [metres('eavesHeight', 'Height of supports')] : []),
  ];
  return {
    geometry: asked(geometry(kind, inputs)),
    loads: asked(loads(kind)),
    wind: inputs.qp === 0 ? [] : wind,
    holds: asked(holds),
    floor: asked(floor(inputs)),
  };
}
