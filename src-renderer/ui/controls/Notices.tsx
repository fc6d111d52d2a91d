import { CircleAlert, Info, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { create } from 'zustand';
import { dismiss, getState, useStore, type Notice } from '../../state/store';
import { Button } from './Button';
import './notices.css';

const READING_TIME = 7000;

/** Notices with a later id than this belong to the open dialog. */
const useLastOutside = create<number>(() => Infinity);

function Toast({ id, kind, message, action, stays }: Notice & { stays?: boolean }) {
  useEffect(() => {
    if (kind === 'error' || action || stays) return;
    const timer = setTimeout(() => dismiss(id), READING_TIME);
    return () => clearTimeout(timer);
  }, [id, kind, action, stays]);
  const Icon = kind === 'error' ? CircleAlert : Info;
  return (
    <div className={`notice notice-${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon size={16} aria-hidden />
      <p>{message}</p>
      {action && (
        <Button
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(id)}>
        <X size={14} aria-hidden />
      </button>
    </div>
  );
}

/** In the window's corner, and behind any dialog. */
export function Notices() {
  const notices = useStore((state) => state.notices);
  const last = useLastOutside();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => notice.id <= last && <Toast key={notice.id} {...notice} />)}
    </section>
  );
}

/** Those raised in a dialog take room of their own in it. They stay, so that its buttons do not move under the pointer. */
export function DialogNotices() {
  const notices = useStore((state) => state.notices);
  const [last] = useState(() => getState().notices.at(-1)?.id ?? 0);
  useLayoutEffect(() => {
    useLastOutside.setState(last, true);
    return () => useLastOutside.setState(Infinity, true);
  }, [last]);
  return (
    <div className="dialog-notices" aria-live="polite">
      {notices.map((notice) => notice.id > last && <Toast key={notice.id} {...notice} stays />)}
    </div>
  );
}
