import { create } from 'zustand';
import type { WorldPoint } from '../../../src-core/drawing';
import { addMember } from '../../../src-core/editing';
import { byId, toUnit, type Member, type Model } from '../../../src-core/model';
import { trimmed, withUnit } from '../../../src-core/text';
import { applyEdit, getState, type AppState } from '../../state/store';
import { MemberIcon } from './icons';
import { useOptions } from './options';
import { snap } from './snap';
import type { Tool } from './types';

type SectionAndMaterial = Pick<Member, 'section' | 'material'>;

interface MemberChainDraft {
  /** Where the next member starts. */
  anchor: WorldPoint | null;
  typed: string;
  /** The section and material last chosen, for any member. */
  like: Partial<SectionAndMaterial>;
}

export const useChain = create<MemberChainDraft>(() => ({ anchor: null, typed: '', like: {} }));

export const endChain = (): void => useChain.setState({ anchor: null, typed: '' });

export const describePoint = ({ x, y }: WorldPoint): string => `${trimmed(x)}; ${withUnit(trimmed(y), 'm')}`;

export function describeStep(from: WorldPoint, to: WorldPoint): string {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return `${withUnit(trimmed(Math.hypot(dx, dy)), 'm')} at ${trimmed(toUnit(Math.atan2(dy, dx), '°'), 1)}°`;
}

export function nextSection({ sections, members }: Model, like: Partial<SectionAndMaterial>): string | undefined {
  const known = byId(sections);
  return [like.section, members.at(-1)?.section].find((id) => id !== undefined && known.has(id)) ?? sections.at(0)?.id;
}

/** The same point twice ends the chain, so a double click does. */
export function continueChain(point: WorldPoint): void {
  const { anchor, like } = useChain.getState();
  const { model } = getState();
  if (anchor && Math.hypot(point.x - anchor.x, point.y - anchor.y) < 0.002) return endChain();
  // A material may have been renamed or deleted since it was chosen.
  const material = model.members.find((member) => member.material === like.material)?.material;
  const ends = useOptions.getState().pinEnded ? ({ start: 'hinge', end: 'hinge' } as const) : undefined;
  if (anchor) applyEdit('draw member', addMember(model, anchor, point, { section: like.section, material, ends }));
  useChain.setState({ anchor: point, typed: '' });
}

/** Keeps the chain in step with the rest of the app. */
export function followEdits(state: AppState, before: AppState): void {
  if (state.opened !== before.opened) useChain.setState({ like: {} });
  const undone = state.future.length > before.future.length;
  if (undone || state.tool !== before.tool || state.opened !== before.opened) return endChain();
  if (state.gesture || state.model.members === before.model.members || state.opened !== before.opened) return;
  const old = byId(before.model.members);
  const changed = state.model.members.find(({ id, section, material }) => {
    const was = old.get(id);
    return was && (was.section !== section || was.material !== material);
  });
  if (changed) useChain.setState({ like: { section: changed.section, material: changed.material } });
}

export const memberTool: Tool = {
  label: 'Member',
  shortcut: 'M',
  icon: MemberIcon,
  hint: 'Click from point to point. Esc ends the chain.',
  offer({ model, view, at, free }) {
    const { anchor } = useChain.getState();
    const target = snap(model, view, at, { free, also: anchor ? [anchor] : [] });
    const text = anchor ? describeStep(anchor, target.point) : describePoint(target.point);
    return { text, snap: target, run: () => continueChain(target.point) };
  },
};
