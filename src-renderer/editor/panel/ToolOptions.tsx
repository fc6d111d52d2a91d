import { addLoadCase, updateLoadCase } from '../../../src-core/editing';
import { describeSection, HOLD_LABELS, LATERAL_HOLDS, type LoadCase } from '../../../src-core/model';
import { applyEdit, edit, getState, setDisplay, useStore } from '../../state/store';
import { Segmented } from '../../ui/controls';
import { LINE_DIRECTIONS, nextSection, POINT_DIRECTIONS, useChain, useOptions } from '../tools';
import { activeLoadCase } from '../view';
import { PointEntry } from './PointEntry';
import { Amount, Choice } from './ToolFields';

const labelled = <T extends string>(table: Record<T, { label: string }>): [T, string][] =>
  (Object.keys(table) as T[]).map((id) => [id, table[id].label]);

const ACTIONS: LoadCase['action'][] = ['permanent', 'imposed', 'snow', 'wind'];

function chooseCase(choice: string): void {
  const action = ACTIONS.find((name) => choice === `new:${name}`);
  const added = action && addLoadCase(getState().model, action);
  if (added) applyEdit('add load case', added);
  setDisplay({ loadCase: added ? added.id : choice.slice('case:'.length) });
  if (action === 'snow') useOptions.setState({ lineDirection: 'plan' });
  if (action === 'wind') useOptions.setState({ lineDirection: 'right', pointDirection: 'right' });
}

function CaseChoice() {
  const cases = useStore(({ model }) => model.loadCases);
  const id = useStore(activeLoadCase);
  const active = cases.find((loadCase) => loadCase.id === id);
  const options: [string, string][] = [
    ...cases.map(({ id, action }): [string, string] => [`case:${id}`, `${id}, ${action}`]),
    ...ACTIONS.map((action): [string, string] => [`new:${action}`, `New ${action} case`]),
  ];
  const weigh = (on: boolean) =>
    edit('change self-weight', (model) =>
      updateLoadCase(model, id ?? '', (old) => ({ ...old, selfWeight: on || undefined })),
    );
  return (
    <>
      <Choice label="Load case" value={`case:${id}`} options={options} onChange={chooseCase} />
      {active?.action === 'permanent' && (
        <label>
          <input
            type="checkbox"
            checked={active.selfWeight ?? false}
            onChange={(event) => weigh(event.target.checked)}
          />
          Self-weight
        </label>
      )}
    </>
  );
}

function SectionChoice() {
  const like = useChain((chain) => chain.like);
  const sections = useStore(({ model }) => model.sections);
  const section = useStore(({ model }) => nextSection(model, like));
  if (sections.length === 0) return null;
  const options = sections.map((shape): [string, string] => [shape.id, `${shape.id}, ${describeSection(shape)}`]);
  const choose = (id: string) => useChain.setState({ like: { ...like, section: id } });
  return <Choice label="Section of new members" value={section} options={options} onChange={choose} />;
}

const SUPPORTS = [
  { value: 'pinned', label: 'Pinned' },
  { value: 'roller', label: 'Roller' },
  { value: 'fixed', label: 'Fixed' },
] as const;

const RESTRAINTS = [
  { value: 'spaced', label: 'Spaced' },
  { value: 'continuous', label: 'Continuous' },
  { value: 'single', label: 'Single' },
] as const;

const HOLDS = LATERAL_HOLDS.map((value) => ({ value, label: HOLD_LABELS[value] }));

export function ToolOptions() {
  const tool = useStore((state) => state.tool);
  const { support, lineDirection, pointDirection, restraint, hold } = useOptions();
  const set = useOptions.setState;
  switch (tool) {
    case 'member':
      return (
        <>
          <SectionChoice />
          <PointEntry />
        </>
      );
    case 'support':
      return (
        <Segmented
          label="Kind of support"
          value={support}
          options={SUPPORTS}
          onChange={(support) => set({ support })}
        />
      );
    case 'line-load':
      return (
        <>
          <Amount label="Size of line load" option="q" unit="kN/m" />
          <Choice
            label="Direction of new loads"
            value={lineDirection}
            options={labelled(LINE_DIRECTIONS)}
            onChange={(lineDirection) => set({ lineDirection })}
          />
          <CaseChoice />
        </>
      );
    case 'point-load':
      return (
        <>
          <Amount
            key="force"
            label="Size of point load"
            option="force"
            unit={POINT_DIRECTIONS[pointDirection].field === 'm' ? 'kNm' : 'kN'}
          />
          <Choice
            label="Direction of new loads"
            value={pointDirection}
            options={labelled(POINT_DIRECTIONS)}
            onChange={(pointDirection) => set({ pointDirection })}
          />
          <CaseChoice />
        </>
      );
    case 'restraint':
      return (
        <>
          <span className="muted">Edge</span>
          <Segmented
            label="Kind of restraint"
            value={restraint}
            options={RESTRAINTS}
            onChange={(restraint) => set({ restraint })}
          />
          {restraint === 'spaced' && <Amount label="Spacing of restraints" option="spacing" unit="m" least={0.05} />}
          <span className="muted">Node</span>
          <Segmented label="Hold of a node" value={hold} options={HOLDS} onChange={(hold) => set({ hold })} />
        </>
      );
    default:
      return null;
  }
}
