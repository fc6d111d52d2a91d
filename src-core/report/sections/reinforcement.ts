import type { MemberCheck } from '../../design';
import { heading, lead, paragraph, strong, type Block, type Text } from '../document';
import { LEFT_TO_ENGINEER, reinforcementNeeds } from '../reinforcement-wording';
import { stepsTable } from './steps';
import type { Subject } from './subject';

/** The force and the anchorage length at each reinforced place, with their working. */
export function reinforcement(subject: Subject, { id, reinforcement: demands = [] }: MemberCheck): Block[] {
  if (demands.length === 0) return [];
  return [
    heading(3, `Reinforcement of ${id}`),
    ...demands.flatMap((demand) => {
      const { name, stated, combination, steps } = demand;
      const needs = reinforcementNeeds(demand).map(([label, value]) => `${label.toLowerCase()} ${value}`);
      const opening = stated
        ? `Reinforcement of ${name}`
        : `Reinforcement that ${name} needs, and the model does not state`;
      const sentence: Text = [strong(opening), ` (${subject.cite(combination)}): ${needs.join('; ')}.`];
      return [lead(sentence), ...stepsTable(steps, `${id}: reinforcement of ${name}`)];
    }),
    paragraph(LEFT_TO_ENGINEER),
  ];
}
