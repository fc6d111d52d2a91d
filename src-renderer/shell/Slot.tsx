import { useEffect, useState, type ReactNode } from 'react';
import { panelsIn } from '../state/commands';
import { showPanel, useStore, type Slot as SlotName } from '../state/store';
import { Boundary, Tabs } from '../ui/controls';

/** ms. */
const LONGEST_WAIT = 800;

/** At launch the panels load after the first results, which they would otherwise hold up. */
function useLaunched(): boolean {
  const [launched, setLaunched] = useState(() => !useStore.getState().results.designStale);
  useEffect(() => {
    if (launched) return;
    const timer = setTimeout(setLaunched, LONGEST_WAIT, true);
    const unsubscribe = useStore.subscribe(({ results }) => results.designStale || setLaunched(true));
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [launched]);
  return launched;
}

export function Slot({ slot, label, actions }: { slot: SlotName; label: string; actions?: ReactNode }) {
  const chosen = useStore((state) => state.panels[slot]);
  const ready = useLaunched() || slot === 'main';
  const panels = panelsIn(slot);
  const tabs = panels.map(({ id, label, component: View }) => ({
    id,
    label,
    content: ready && (
      <Boundary name={label}>
        <View />
      </Boundary>
    ),
  }));
  const value = panels.find(({ id }) => id === chosen)?.id ?? panels.at(0)?.id;
  return <Tabs label={label} tabs={tabs} value={value} onChange={(id) => showPanel(slot, id)} actions={actions} />;
}
