import { TriangleAlert } from 'lucide-react';
import type { Warning } from '../../../src-core/analysis/results';
import './checks.css';

const MOST_WARNINGS = 100;

export function Cautions({ warnings, onMember }: { warnings: readonly Warning[]; onMember?: (id: string) => void }) {
  if (warnings.length === 0) return null;
  const more = warnings.length - MOST_WARNINGS;
  return (
    <ul className="result-cautions" aria-label="Warnings">
      {warnings.slice(0, MOST_WARNINGS).map(({ message, member }, index) => (
        <li key={index}>
          <TriangleAlert size={14} className="tone-warn" aria-hidden />
          <span>
            {message}{' '}
            {onMember && member !== undefined && (
              <button type="button" className="check-link" onClick={() => onMember(member)}>
                Show {member}
              </button>
            )}
          </span>
        </li>
      ))}
      {more > 0 && <li>The report lists {more} more.</li>}
    </ul>
  );
}
