import { Plus } from 'lucide-react';
import {
  addLoadCase,
  addLoads,
  andThen,
  edited,
  memberLengths,
  startingLoad,
  type LoadRef,
} from '../../../src-core/editing';
import type { Load, Model } from '../../../src-core/model';
import { counted, trimmed } from '../../../src-core/text';
import { getState, select } from '../../state/store';
import { Button, Menu } from '../../ui/controls';
import { commitOrNotify, Group, LOAD_LABELS, quantityText } from '../../ui/fields';

const MOST_LISTED = 40;
const TYPES = {
  member: ['line', 'point', 'moment', 'strain', 'out-of-plane'],
  node: ['node', 'displacement'],
} as const;

function components(...parts: [name: string, value: number | undefined, unit: string][]): string {
  const given = parts.flatMap(([name, value, unit]) => (value ? `${name} ${trimmed(value, 4)} ${unit}` : []));
  return given.join(', ') || 'zero';
}

function summary(load: Load): string {
  switch (load.type) {
    case 'line': {
      const value = trimmed(load.q) + (load.qEnd === undefined ? '' : ` to ${trimmed(load.qEnd)}`);
      const partial = load.from !== undefined || load.to !== undefined;
      return `${value} kN/m ${load.direction}${partial ? ', in part' : ''}`;
    }
    case 'area':
      return `${trimmed(load.p)} kN/m² ${load.direction}`;
    case 'point':
      return `${trimmed(load.force)} kN ${load.direction} at ${trimmed(load.at)} m`;
    case 'moment':
      return `${trimmed(load.m)} kNm at ${trimmed(load.at)} m`;
    case 'strain':
      return `strain ${quantityText(load.strain)}`;
    case 'out-of-plane':
      return components(['Mz', load.Mz, 'kNm'], ['T', load.T, 'kNm']);
    case 'node':
      return components(['Fx', load.fx, 'kN'], ['Fy', load.fy, 'kN'], ['M', load.m, 'kNm']);
    case 'displacement':
      return components(['ux', load.ux, 'mm'], ['uy', load.uy, 'mm'], ['rotation', load.rotation, 'rad']);
  }
}

/** Puts one new load on each item, in the case that new loads go into, and selects them. */
function addLoadsTo(ids: readonly string[], type: Load['type']): void {
  const { model, display } = getState();
  const target = model.loadCases.find(({ id }) => id === display.loadCase) ?? model.loadCases.at(0);
  const start = target ? { ...edited(model), id: target.id } : addLoadCase(model, 'permanent');
  const lengths = memberLengths(model);
  const loads = ids.map((id) => startingLoad(type, id, lengths.get(id) ?? 0));
  const refs = loads.map((_, i) => ({ loadCase: start.id, index: (target?.loads.length ?? 0) + i }));
  commitOrNotify('add load', () => andThen(start, (now) => addLoads(now, start.id, loads)), {
    select: { loads: refs },
  });
}

export function LoadList({ model, on, ids }: { model: Model; on: 'member' | 'node'; ids: string[] }) {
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
                {summary(load)}
                {ids.length > 1 && ` on ${target}`}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {found.length > MOST_LISTED && (
        <p className="field-hint">The table of loads has {counted(found.length - MOST_LISTED, 'more load')}.</p>
      )}
      <div className="field-buttons">
        <Menu items={TYPES[on].map((type) => ({ label: LOAD_LABELS[type], run: () => addLoadsTo(ids, type) }))}>
          <Button icon={Plus}>Add load</Button>
        </Menu>
      </div>
    </Group>
  );
}
