import { CircleAlert, Info, X } from 'lucide-react';
import { useEffect } from 'react';
import { dismiss, useStore, type Notice } from '../state/store';
import { Button } from '../ui/controls';

const READING_TIME = 7000;

function Toast({ id, kind, message, action }: Notice) {
  useEffect(() => {
    if (kind === 'error' || action) return;
    const timer = setTimeout(() => dismiss(id), READING_TIME);
    return () => clearTimeout(timer);
  }, [id, kind, action]);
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

export function Notices() {
  const notices = useStore((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </section>
  );
}
