import { CircleCheck, CircleMinus, OctagonX, TriangleAlert } from 'lucide-react';
import { STATUS_LABELS, type CheckStatus, type Verdict } from '../../../src-core/design';
import { STATUS_TONES } from '../../../src-core/report';
import './checks.css';

const ICONS = { pass: CircleCheck, fail: OctagonX, warn: TriangleAlert, muted: CircleMinus };

/** A sign of its own shape for each status, with the word beside it or for screen readers. */
export function Status({ status, worded }: { status: CheckStatus | Verdict; worded?: boolean }) {
  const tone = STATUS_TONES[status];
  const Icon = ICONS[tone];
  return (
    <span className={`check-status tone-${tone}`} title={STATUS_LABELS[status]}>
      <Icon size={14} aria-hidden />
      <span className={worded ? undefined : 'visually-hidden'}>{STATUS_LABELS[status]}</span>
    </span>
  );
}

/** The bar's full length; a tick marks 1. */
const FULL_SCALE = 1.25;

export function Meter({ utilisation, status }: { utilisation: number; status: CheckStatus | Verdict }) {
  return (
    <span className="check-meter" data-fails={utilisation > 1} data-status={status} aria-hidden>
      <span style={{ width: `${100 * Math.min(utilisation / FULL_SCALE, 1)}%` }} />
    </span>
  );
}
