import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, Suspense, useState } from 'react';
import { useStore, type AppState, type Source } from '../../state/store';
import { Button } from '../../ui/controls';
import { showSource, sourceName } from '../view';
import './sources.css';

const SourceList = lazy(() => import('./SourceList'));

/** A choice shows at once, and the solver's own when it has answered. */
const chosenSource = ({ display, results }: AppState): Source | null =>
  results.source && ((results.stale && display.source) || results.source);

export function SourceChoice() {
  const [open, setOpen] = useState(false);
  const source = useStore(chosenSource);
  const name = useStore(({ model, results }) =>
    source ? sourceName(source, model.loadCases, results.combinations) : 'No results',
  );
  const choose = (next: Source) => {
    showSource(next);
    setOpen(false);
  };
  return (
    <Popover.Root open={open && source !== null} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button className="source" aria-label={`Results of ${name}`} title={name} disabled={!source}>
          <span>{name}</span>
          <ChevronDown size={13} aria-hidden />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="menu source-list" aria-label="Choose results" sideOffset={4} collisionPadding={8}>
          <Suspense>{source && <SourceList chosen={source} onChoose={choose} />}</Suspense>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
