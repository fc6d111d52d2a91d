import { useState } from 'react';
import { loadDeflectionChart, stressChart } from '../../../src-core/report';
import type { ColumnResult } from '../../../src-core/stability';
import { fixed, significant, trimmed } from '../../../src-core/text';
import { useStudy } from '../../state/solver';
import { Facts } from '../../ui/checks';
import { Input, parseQuantity } from '../../ui/fields';
import { ChartView } from './ChartView';

const LARGEST_ECCENTRICITY = 10_000;

function Capacity({ column }: { column: ColumnResult }) {
  const { member, capacity, limitedBy, length, bow, law, notes } = column;
  const rows = [
    ['Characteristic capacity', `${significant(capacity)} kN`],
    ['Limited by', `the ${limitedBy}`],
    ['Length', `${fixed(length, 2)} m`],
    ['Initial bow e_0', `${fixed(bow, 1)} mm`],
    ['Law: n, ε_0 E/f, f_u/f', [law.exponent, law.peakStrain, law.residual].map((value) => trimmed(value)).join(', ')],
  ] as const;
  return (
    <>
      <Facts rows={rows} />
      <ChartView chart={loadDeflectionChart(column)} name={member} height={190} />
      <ChartView
        chart={stressChart(column)}
        name={member}
        heading="Stress over the depth, at the capacity"
        height={190}
      />
      <ul className="result-list muted">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </>
  );
}

export function StrainBasedColumn({ memberId }: { memberId: string }) {
  const [eccentricity, setEccentricity] = useState(0);
  const { value, error, pending } = useStudy('strainBasedColumn', memberId, eccentricity);
  const take = (text: string): string | undefined => {
    const typed = text.trim() === '' ? 0 : parseQuantity(text);
    if (typed === undefined || typed < 0 || typed > LARGEST_ECCENTRICITY)
      return `Type a number from 0 to ${LARGEST_ECCENTRICITY}.`;
    setEccentricity(typed);
  };
  return (
    <section className="result-section" aria-label="Strain-based column">
      <h3>Strain-based column</h3>
      <p className="muted">Theiler, Frangi and Steiger (2013)</p>
      <Input numeric label="End eccentricity" unit="mm" text={String(eccentricity)} take={take} />
      <div className={pending ? 'stale' : undefined}>
        {value ? <Capacity column={value} /> : <p className="muted">{error ?? 'Calculating…'}</p>}
      </div>
    </section>
  );
}
