import { Formula } from '../controls';
import './checks.css';

/** Labels, in formula text, with their values. */
export function Facts({ rows }: { rows: readonly (readonly [string, string])[] }) {
  return (
    <dl className="result-facts">
      {rows.map(([label, value]) => (
        <div key={label}>
          <dt>
            <Formula text={label} />
          </dt>
          <dd className="number">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
