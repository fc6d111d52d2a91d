import { Check, CircleHelp, Minus, TriangleAlert, X } from 'lucide-react';
import { STATUS_LABELS, type CheckStatus, type Verdict } from '../../../src-core/design';
import { formatUtilisation } from '../../../src-core/text';
import './utilisation.css';

const ICONS = {
  pass: Check,
  fail: X,
  warning: TriangleAlert,
  incomplete: CircleHelp,
  'not-checked': CircleHelp,
  'not-applicable': Minus,
};

interface Props {
  value: number | null;
  status: CheckStatus | Verdict;
  /** Adds a bar, with a mark at 1. */
  bar?: boolean;
}

export function Utilisation({ value, status, bar }: Props) {
  const Icon = ICONS[status];
  return (
    <span className="usage" data-status={status}>
      {bar && (
        <span className="usage-bar">
          <span style={{ width: `${Math.min(value ?? 0, 1.25) * 80}%` }} />
        </span>
      )}
      {formatUtilisation(value)}
      <Icon size={13} strokeWidth={2.5} role="img" aria-label={STATUS_LABELS[status]} />
    </span>
  );
}
