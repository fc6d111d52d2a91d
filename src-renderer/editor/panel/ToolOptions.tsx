import { describeSection, HOLD_LABELS, LATERAL_HOLDS } from '../../../src-core/model';
import { useStore } from '../../state/store';
import { Segmented } from '../../ui/controls';
import { nextSection, useChain, useOptions } from '../tools';
import { LineLoadOptions, PointLoadOptions } from './LoadOptions';
import { PointEntry } from './PointEntry';
import { Amount, Choice } from './ToolFields';

function SectionChoice() {
  const like = useChain((chain) => chain.like);
  const sections = useStore(({ model }) => model.sections);
  const section = useStore(({ model }) => nextSection(model, like));
  if (sections.length === 0) return null;
  const options = sections.map((shape): [string, string] => [shape.id, `${shape.id}, ${describeSection(shape)}`]);
  const choose = (id: string) => useChain.setState({ like: { ...like, section: id } });
  return <Choice label="Section of new members" value={section} options={options} onChange={choose} />;
}

const ENDS = [
  { value: 'rigid', label: 'Rigid ends' },
  { value: 'pinned', label: 'Pin-ended (T)' },
] as const;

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
  const { pinEnded, support, restraint, hold } = useOptions();
  const set = useOptions.setState;
  switch (tool) {
    case 'member':
      return (
        <>
          <SectionChoice />
          <Segmented
            label="Ends of new members"
            value={pinEnded ? 'pinned' : 'rigid'}
            options={ENDS}
            onChange={(ends) => set({ pinEnded: ends === 'pinned' })}
          />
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
      return <LineLoadOptions />;
    case 'point-load':
      return <PointLoadOptions />;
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
