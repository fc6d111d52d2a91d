import { Plus } from 'lucide-react';
import { useState } from 'react';
import {
  addLoadCase,
  addLoads,
  andThen,
  edited,
  memberLengths,
  setFrameSpacing,
  startingLoad,
  type LoadRef,
} from '../../../src-core/editing';
import { describeLoad, frameSpacingOf, LOAD_LABELS, type Load, type Model } from '../../../src-core/model';
import { counted } from '../../../src-core/text';
import { getState, notify, select } from '../../state/store';
import { Button, Menu } from '../../ui/controls';
import { commit, Group, type Fault } from '../../ui/fields';
import { SpacingQuestion } from './SpacingQuestion';

const MOST_LISTED = 40;
const TYPES = {
  member: ['line', 'area', 'point', 'moment', 'strain', 'out-of-plane'],
  node: ['node', 'displacement'],
} as const;

/** Puts one new load on each item, in the case that new loads go into, and selects them. */
function addLoadsTo(ids: readonly string[], type: Load['type'], spacing?: number): Fault {
  const { display, model: before } = getState();
  const spaced = spacing === undefined ? edited(before) : setFrameSpacing(before, spacing);
  const { model } = spaced;
  const target = model.loadCases.find(({ id }) => id === display.loadCase) ?? model.loadCases.at(0);
  const start = target ? { ...spaced, id: target.id } : andThen(spaced, (now) => addLoadCase(now, 'permanent'));
  const lengths = memberLengths(model);
  const loads = ids.map((id) => startingLoad(type, id, lengths.get(id) ?? 0));
  const refs = loads.map((_, i) => ({ loadCase: start.id, index: (target?.loads.length ?? 0) + i }));
  return commit('add load', () => andThen(start, (now) => addLoads(now, start.id, loads)), {
    select: { loads: refs },
  });
}

export function LoadList({ model, on, ids }: { model: Model; on: 'member' | 'node'; ids: string[] }) {
  const [asked, setAsked] = useState(false);
  const unspaced = frameSpacingOf(model) === undefined;
  const add = (type: Load['type']): void => {
    if (type === 'area' && unspaced) return setAsked(true);
    const fault = addLoadsTo(ids, type);
    if (fault) notify(fault, 'error');
  };
  const chosen = new Set(ids);
  const targetOf = (load: Load) => ('member' in load ? on === 'member' && load.member : on === 'node' && load.node);
  const found = model.loadCases.flatMap(({ id, loads }) =>
    loads.flatMap((load, index): { ref: LoadRef; load: Load; target: string }[] => {
      const target = targetOf(load);
      return target && chosen.has(target) ? [{ ref: { loadCase: id, index }, load, target }] : [];
    }),
  );
  return (
    <Group title="Loads" open>
      <ul className="inspector-loads">
        {found.slice(0, MOST_LISTED).map(({ ref, load, target }) => (
          <li key={`${ref.index} ${ref.loadCase}`}>
            <button type="button" onClick={() => select({ loads: [ref] })}>
              <strong>{ref.loadCase}</strong>{' '}
              <span>
                {describeLoad(load, model).summary}
                {ids.length > 1 && ` on ${target}`}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {found.length > MOST_LISTED && (
        <p className="field-hint">The table of loads has {counted(found.length - MOST_LISTED, 'more load')}.</p>
      )}
      {asked && unspaced && <SpacingQuestion onAnswer={(spacing) => addLoadsTo(ids, 'area', spacing)} />}
      <div className="field-buttons">
        <Menu items={TYPES[on].map((type) => ({ label: LOAD_LABELS[type], run: () => add(type) }))}>
          <Button icon={Plus}>Add load</Button>
        </Menu>
      </div>
    </Group>
  );
}
