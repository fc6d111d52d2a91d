import { toggleHoleAt } from '../../../src-core/editing';
import { placeHoles } from '../../../src-core/model';
import { applyEdit } from '../../state/store';
import { HoleIcon } from './icons';
import { describePlace } from './joints';
import { snap } from './snap';
import type { Tool } from './types';

export const holeTool: Tool = {
  label: 'Hole',
  shortcut: 'K',
  icon: HoleIcon,
  hint: 'Click a member to make a round hole, or a hole to take it away. Its size is under Properties.',
  offer({ model, view, at }) {
    const target = snap(model, view, at);
    const { on } = target;
    if (!on) return undefined;
    const { member } = on.segment;
    const isHole = placeHoles(member).some(({ from, to }) => on.x >= from && on.x <= to);
    const run = (): void =>
      applyEdit(isHole ? 'remove hole' : 'add hole', toggleHoleAt(model, member.id, on.x), { members: [member.id] });
    return { text: `${isHole ? 'Remove the hole' : 'Hole'} ${describePlace(on)}`, snap: target, run };
  },
};
