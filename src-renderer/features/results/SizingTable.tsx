import { depthKeys, isSizable, sectionUsers, sizeOf } from '../../../src-core/editing';
import { describeSection, type Model, type Section } from '../../../src-core/model';
import type { SizingResult } from '../../../src-core/sizing';
import { fixed, formatUtilisation, listed, trimmed } from '../../../src-core/text';
import { Status } from '../../ui/checks';
import { bindItems, narrowed, SizeLock } from '../../ui/fields';

const TOTALS = [
  ['Timber volume', 'volume', 'm³', 2],
  ['Timber mass', 'mass', 'kg', 0],
  ['Steel mass', 'steelMass', 'kg', 0],
] as const;

function change(before: number, after: number): string {
  if (before === 0) return '';
  const percent = fixed((100 * (after - before)) / before, 0);
  return `${after > before && percent !== '0' ? '+' : ''}${percent} %`;
}

/** The section's sizes, each with its lock. */
function PresentSizes({ model, section }: { model: Model; section: Section }) {
  const bind = narrowed(bindItems(model, 'sections', [section.id], 'lock size'), isSizable);
  if (!bind || !isSizable(section)) return describeSection(section);
  return (
    <span className="sizing-sizes">
      {(['b', ...depthKeys(section)] as const).map((key, i) => (
        <span key={key}>
          {['', '× ', '– '][i] + trimmed(sizeOf(section, key))}
          <SizeLock bind={bind} size={key} of={section.id} />
        </span>
      ))}
    </span>
  );
}

function NewSizes({ group: { before, after, note, utilisation } }: { group: SizingResult['groups'][number] }) {
  return (
    <>
      <td>
        {after === before ? <span className="muted">unchanged</span> : <strong>{after}</strong>}
        {note && <span className="check-clause">{note}</span>}
      </td>
      <td className="result-right">
        {utilisation !== null && utilisation > 1 && <Status status="fail" />} {formatUtilisation(utilisation)}
      </td>
    </>
  );
}

/** It stands while the search runs, so that the locks can be set without waiting. */
export function SizingTable({ model, result }: { model: Model; result?: SizingResult }) {
  return (
    <table className="result-table sizing-table">
      <thead>
        <tr>
          <th>Section</th>
          <th>Members</th>
          <th>Before</th>
          <th>After</th>
          <th className="result-right">Utilisation</th>
        </tr>
      </thead>
      <tbody>
        {model.sections.map((section) => {
          const members = sectionUsers(model, section.id);
          const group = result?.groups.find((one) => one.section === section.id);
          return (
            members.length > 0 && (
              <tr key={section.id}>
                <th scope="row">{section.id}</th>
                <td>{listed(members, 6)}</td>
                <td>
                  <PresentSizes model={model} section={section} />
                </td>
                {group ? <NewSizes group={group} /> : <td colSpan={2} />}
              </tr>
            )
          );
        })}
      </tbody>
      {result && (
        <tfoot>
          {TOTALS.filter(([, key]) => key in result.before).map(([label, key, unit, decimals]) => (
            <tr key={key}>
              <th scope="row" colSpan={2}>
                {label}
              </th>
              <td>{`${fixed(result.before[key] ?? 0, decimals)} ${unit}`}</td>
              <td colSpan={2}>
                <strong>{`${fixed(result.after[key] ?? 0, decimals)} ${unit}`}</strong>{' '}
                <span className="muted">{change(result.before[key] ?? 0, result.after[key] ?? 0)}</span>
              </td>
            </tr>
          ))}
        </tfoot>
      )}
    </table>
  );
}
