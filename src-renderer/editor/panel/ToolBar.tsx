import { useEffect, useRef } from 'react';
import { useStore } from '../../state/store';
import { Button } from '../../ui/controls';
import { appliesToSelection, applyToSelection, TOOLS, useOptions } from '../tools';
import { ToolOptions } from './ToolOptions';

const STARTS_A_VALUE = /^[-\d.,@<(−]$/;

/** A number typed anywhere goes to the tool's field. */
function useTypeAhead() {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const redirect = (event: KeyboardEvent) => {
      const { key, ctrlKey, altKey, metaKey, target } = event;
      const elsewhere =
        target instanceof Element && target.closest('input, select, textarea, [role=menu], [role=dialog], .pane');
      // Some layouts need AltGr, which reads as Ctrl and Alt, for @.
      if (!STARTS_A_VALUE.test(key) || (ctrlKey && !altKey) || metaKey || elsewhere) return;
      const field = bar.current?.querySelector<HTMLInputElement>('input:not([type=checkbox])');
      if (!field) return;
      event.stopPropagation();
      field.focus();
    };
    addEventListener('keydown', redirect, true);
    return () => removeEventListener('keydown', redirect, true);
  }, []);
  return bar;
}

export function ToolBar() {
  const { label, hint } = TOOLS[useStore((state) => state.tool)];
  useOptions((options) => options.restraint);
  const applies = useStore((state) => appliesToSelection(state));
  return (
    <div className="context-bar" ref={useTypeAhead()}>
      <strong>{label}</strong>
      <ToolOptions />
      {applies && <Button onClick={applyToSelection}>Apply to selection</Button>}
      <span className="hint" title={hint}>
        {hint}
      </span>
    </div>
  );
}
