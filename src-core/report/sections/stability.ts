import type { Scene } from '../../drawing';
import { analysisSettings } from '../../model';
import { formatLoadFactor } from '../../text';
import { formula, heading, lead, strong, type Block } from '../document';
import { bucklingLengths } from './buckling-lengths';
import { wholeFrameCheck, type WholeFrameCheck } from './chosen-checks';
import { holdDemands, sidewaysModes } from './out-of-plane';
import type { Subject } from './subject';
import { worked } from './worked';

/** The full report has it with every member. */
function highestOf(subject: Subject, id: WholeFrameCheck): Block[] {
  const chosen = subject.depth === 'full' ? undefined : wholeFrameCheck(subject, id);
  return chosen ? worked(subject, { ...chosen, role: `Highest in ${chosen.member}` }) : [];
}

function inPlane(subject: Subject): Block[] {
  const lowest = subject.design.criticalLoadFactor;
  if (!lowest) return [];
  const { factor, combination } = lowest;
  const modes = subject.study.modes(combination, 2);
  const { imperfections } = subject.study.combination(combination);
  const views = modes.map((mode, index): [string, Omit<Scene, 'model'>] => [
    `Buckling mode ${index + 1}, factor ${formatLoadFactor(mode.factor)}`,
    { mode },
  ]);
  if (imperfections && analysisSettings(subject.model).order === 2) {
    views.push([`Imperfections that bend the frame most, ${combination}`, { imperfections }]);
  }
  return [
    heading(2, 'The frame in its plane'),
    lead([
      formula('The lowest critical load factor is α_cr = '),
      strong(formatLoadFactor(factor)),
      `, in ${subject.cite(combination)}, with mean stiffness.`,
    ]),
    ...subject.figures(views.length > 2 ? 3 : 2, views, true),
    ...highestOf(subject, 'second-order-effects'),
  ];
}

export function stability(subject: Subject): Block[] {
  const blocks = [
    ...inPlane(subject),
    ...sidewaysModes(subject),
    ...highestOf(subject, 'frame-out-of-plane'),
    ...holdDemands(subject),
    ...bucklingLengths(subject),
  ];
  return blocks.length > 0 ? [heading(1, 'Stability'), ...blocks] : [];
}
