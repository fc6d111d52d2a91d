import { decisiveForks, symbolOf } from '../../design';
import { drawSidewaysMode, holdsOf } from '../../drawing';
import { describeHold, describeSidewaysBuckling } from '../../model';
import { frameOutOfPlaneShape } from '../../stability';
import { fixed, formatLoadFactor, listed, NO_VALUE } from '../../text';
import { formula, heading, lead, numeric, strong, table, type Block } from '../document';
import { figureWidth } from '../style';
import { stepsTable } from './steps';
import { MOST_MEMBERS, type Subject } from './subject';

const MOST_NAMES = 12;

function modeFigure(subject: Subject, assumed: 'forks' | 'free', opening: string): Block[] {
  const shape = frameOutOfPlaneShape(subject.study, assumed);
  if (!shape) return [];
  if (shape.factor > 0) subject.cite(shape.combination);
  const drawing = drawSidewaysMode(subject.model, shape, assumed, {
    width: figureWidth(1),
    height: subject.depth === 'full' ? 300 : 190,
  });
  const caption = `${opening} ${describeSidewaysBuckling(shape)} (oblique view; at rest in grey)`;
  return [{ kind: 'figures', figures: [{ drawing, caption }], floats: true }];
}

export function sidewaysModes(subject: Subject): Block[] {
  const { model, design } = subject;
  const lowest = design.lateralLoadFactor;
  const decisive = decisiveForks(design);
  if (!lowest && decisive.length === 0) return [];
  const assumes = [...holdsOf(model).values()].some(({ basis }) => basis === 'assumed');
  const factor =
    lowest && lowest.factor > 0
      ? [
          formula('The lowest critical load factor of the whole frame is α_cr,op = '),
          strong(formatLoadFactor(lowest.factor)),
          `, in ${subject.cite(lowest.combination)}${assumes ? ', with the assumed forks in place' : ''}. `,
        ]
      : lowest && 'The frame is a mechanism out of its plane. ';
  const doubt = `The verdict depends on the ${decisive.length === 1 ? 'fork' : 'forks'} assumed at ${listed(decisive, MOST_NAMES)}.`;
  return [
    heading(2, 'The frame out of its plane'),
    lead([
      factor ?? '',
      'Each member is checked for the lowest mode that it takes part in, as the table of buckling lengths lists them. ',
      decisive.length > 0 ? doubt : '',
    ]),
    ...modeFigure(subject, 'forks', assumes ? 'With the assumed forks, the frame' : 'The frame'),
    ...(decisive.length > 0 ? modeFigure(subject, 'free', 'Without the assumed forks, the frame') : []),
  ];
}

export function holdDemands(subject: Subject): Block[] {
  const { holds } = subject.design;
  if (holds.length === 0) return [];
  const ranked = holds.toSorted((a, b) => b.force - a.force);
  const cut = subject.depth !== 'full' && holds.length > MOST_MEMBERS;
  const known = holdsOf(subject.model);
  const rows = (cut ? ranked.slice(0, MOST_MEMBERS) : holds).map((demand) => [
    strong(demand.node),
    describeHold(known.get(demand.node) ?? { hold: demand.hold, basis: 'stated' }),
    subject.cite(demand.combination),
    ...(['Njoint', 'spacing'] as const).map((term) =>
      fixed(demand.steps.find(({ symbol }) => symbol === symbolOf(term))?.value ?? NaN, 2),
    ),
    fixed(demand.force, 2),
    fixed(demand.stiffness, 0),
    demand.moment === null ? NO_VALUE : fixed(demand.moment, 2),
  ]);
  const columns = [
    numeric('N_j,d', 'kN'),
    numeric('a', 'm'),
    numeric('Force', 'kN'),
    numeric('Least stiffness', 'kN/m'),
    numeric('Against twist', 'kNm'),
  ];
  return [
    heading(2, 'What the holds must carry'),
    lead([
      formula(
        'Design values for the bracing, by 9.2.5, in either direction. N_j,d is the highest N + M/h along a member at the node, or half the sum over them if more, and a is the distance to where that member is next held, or less if another there asks for more stiffness. The force is N_j,d/k_f, the stiffness k_s N_j,d/a, and the moment that force times the depth h where N + M/h is highest. ',
      ),
      'Those of the edge restraints stand with each member.',
      cut ? ` These are the ${MOST_MEMBERS} greatest; the full report gives all.` : '',
    ]),
    ...table(['Node', 'Hold', 'Combination', ...columns], rows, { name: 'What the holds must carry' }),
    ...(subject.depth === 'full'
      ? [
          heading(3, `The hold with the greatest force, at ${ranked[0].node}`),
          ...stepsTable(ranked[0].steps, `The hold at ${ranked[0].node}`),
        ]
      : []),
  ];
}
