import { CircleAlert, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS: Record<string, LucideIcon> = { hint: Info, warning: TriangleAlert, refusal: CircleAlert };

export function Row({ kind, children }: { kind: 'hint' | 'warning' | 'refusal'; children: ReactNode }) {
  const Icon = ICONS[kind];
  return (
    <div className={`guidance-row guidance-${kind}`} role={kind === 'refusal' ? 'alert' : undefined}>
      <Icon size={15} aria-hidden />
      {children}
    </div>
  );
}
