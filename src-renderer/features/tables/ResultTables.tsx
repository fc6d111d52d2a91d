import { useMemo, useState } from 'react';
import type { AnalysisResult, Envelope, StateResult } from '../../../src-core/analysis/results';
import {
  LIMIT_STATE_LABELS,
  LIMIT_STATES,
  type Combination,
  type LimitState,
  type Model,
} from '../../../src-core/model';
import { useStudy } from '../../state/solver';
import { EMPTY_MODEL, useStore } from '../../state/store';
import { useNoResults } from './no-results';
import {
  displacementRows,
  forceEnvelopeRows,
  forceRows,
  reactionEnvelopeRows,
  reactionRows,
  type Rows,
} from './results';
import { TablePanel } from './TablePanel';

type Scope = 'drawn' | 'cases' | 'combinations' | LimitState;

interface Props<Row, EnvelopeRow> {
  name: string;
  ofStates: (states: StateResult[], model: Model) => Rows<Row>;
  ofEnvelope?: (envelope: Envelope, combinations: Combination[], model: Model) => Rows<EnvelopeRow>;
  ofCases?: (cases: AnalysisResult['loadCases']) => Rows<Row>;
}

/** Each table keeps its choice while another is in front. */
const scopes = new Map<string, Scope>();

function ResultTable<Row, EnvelopeRow>({ name, ofStates, ofEnvelope, ofCases }: Props<Row, EnvelopeRow>) {
  const [wanted, setWanted] = useState(scopes.get(name) ?? 'drawn');
  const { state, envelope, failure, stale, combinations, creep } = useStore((app) => app.results);
  const model = useStore((app) => app.results.model ?? EMPTY_MODEL);
  const limitStates = ofEnvelope ? LIMIT_STATES.filter((id) => combinations.some((c) => c.limitState === id)) : [];
  const options: [Scope, string][] = [
    [
      'drawn',
      !creep ? 'As on the drawing' : envelope && !ofEnvelope ? 'As drawn, but no creep' : 'As drawn, with creep',
    ],
    ...(ofCases ? [['cases', 'Every load case, unfactored'] satisfies [Scope, string]] : []),
    ['combinations', 'Every combination'],
    ...limitStates.map((id): [Scope, string] => [id, `${LIMIT_STATE_LABELS[id]} envelope`]),
  ];
  const scope = options.some(([id]) => id === wanted) ? wanted : 'drawn';
  // An envelope has no displacements, so its combinations stand in for it.
  const drawn = scope === 'drawn' && (envelope === null || ofEnvelope !== undefined);
  const all = useStudy(drawn || failure ? null : 'analyse');
  const analysis = drawn || failure || all.error ? undefined : all.value;
  const noResults = useNoResults();
  const empty = all.pending ? 'Calculating…' : noResults;

  const enveloped = drawn ? envelope : analysis?.envelopes.find(({ id }) => id === scope);
  const ranges = useMemo(
    () =>
      enveloped &&
      ofEnvelope && { ...ofEnvelope(enveloped, combinations, model), name: `${name}, ${enveloped.id} envelope`, empty },
    [enveloped, combinations, model, ofEnvelope, name, empty],
  );
  const states = useMemo(() => {
    if (scope === 'cases' && ofCases) return { ...ofCases(analysis?.loadCases ?? []), name, empty };
    const listed = analysis?.combinations.filter((c) => scope !== 'drawn' || c.limitState === envelope?.id);
    return { ...ofStates(drawn && state ? [state] : enveloped ? [] : (listed ?? []), model), name, empty };
  }, [scope, ofCases, ofStates, analysis, drawn, state, envelope, enveloped, model, name, empty]);

  const choose = (next: Scope) => {
    scopes.set(name, next);
    setWanted(next);
  };
  const picker = (
    <select aria-label="Results to list" value={scope} onChange={({ target }) => choose(target.value as Scope)}>
      {options.map(([id, label]) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
  const shared = { stale: drawn ? stale : all.pending, children: picker };
  return ranges ? <TablePanel table={ranges} {...shared} /> : <TablePanel table={states} {...shared} />;
}

export const ReactionsTable = () => (
  <ResultTable name="Reactions" ofStates={reactionRows} ofEnvelope={reactionEnvelopeRows} ofCases={reactionRows} />
);
export const ForcesTable = () => <ResultTable name="Forces" ofStates={forceRows} ofEnvelope={forceEnvelopeRows} />;
export const DisplacementsTable = () => <ResultTable name="Displacements" ofStates={displacementRows} />;
