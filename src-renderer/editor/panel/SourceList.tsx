import { Command as List } from 'cmdk';
import { Check } from 'lucide-react';
import { useMemo, useState } from 'react';
import { counted } from '../../../src-core/text';
import { useStore, type Source } from '../../state/store';
import { sourceGroups, type SourceEntry } from '../view';

const HEADINGS = { governing: 'Governing', envelopes: 'Envelopes', cases: 'Load cases', others: 'Other combinations' };
/** So many of a long group are listed at first, and so many more at each request. */
const [FOLDED, STEP] = [6, 100];

const keyOf = ({ kind, id }: Source): string => `${kind}:${id}`;

interface Props {
  chosen: Source;
  onChoose: (source: Source) => void;
}

export default function SourceList({ chosen, onChoose }: Props) {
  const loadCases = useStore(({ model }) => model.loadCases);
  const combinations = useStore(({ results }) => results.combinations);
  const design = useStore(({ results }) => results.design);
  const groups = useMemo(() => sourceGroups(loadCases, combinations, design), [loadCases, combinations, design]);
  const [search, setSearch] = useState('');
  const [unfolded, setUnfolded] = useState<Partial<Record<string, number>>>({});
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = ({ source, name, governs = '' }: SourceEntry): boolean =>
    words.every((word) => `${source.id} ${name} ${governs}`.toLowerCase().includes(word));

  const group = (key: keyof typeof HEADINGS) => {
    const found = groups[key].filter(matches);
    const folds = words.length === 0 && (key === 'cases' || key === 'others') && found.length > FOLDED;
    const count = (unfolded[key] ?? 0) + (folds ? 0 : STEP);
    const rest = found.length - count;
    if (found.length === 0) return null;
    return (
      <List.Group key={key} heading={HEADINGS[key]}>
        {found.slice(0, count).map(({ source, name, governs }) => (
          <List.Item key={keyOf(source)} value={keyOf(source)} className="menu-item" onSelect={() => onChoose(source)}>
            {keyOf(source) === keyOf(chosen) && <Check className="menu-tick" size={13} aria-hidden />}
            {governs && <strong>{governs}</strong>}
            <span className={governs && 'muted'}>{name}</span>
          </List.Item>
        ))}
        {rest > 0 && (
          <List.Item
            value={`more ${key}`}
            className="menu-item source-more"
            onSelect={() => setUnfolded({ ...unfolded, [key]: (unfolded[key] ?? 0) + STEP })}
          >
            Show{' '}
            {count > 0 ? `more of the other ${rest}` : counted(rest, key === 'cases' ? 'load case' : 'combination')}…
          </List.Item>
        )}
      </List.Group>
    );
  };
  return (
    <List label="Find results" shouldFilter={false} defaultValue={keyOf(chosen)} loop>
      <List.Input autoFocus placeholder="Find by load, member or name" value={search} onValueChange={setSearch} />
      <List.List label="Results">
        <List.Empty className="empty">Nothing matches.</List.Empty>
        {(['governing', 'envelopes', 'cases', 'others'] as const).map(group)}
      </List.List>
    </List>
  );
}
