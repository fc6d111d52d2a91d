import { climateIsOutOfDate } from '../../../src-core/actions';
import type { AnalysisOptions } from '../../../src-core/analysis/results';
import { findSlips, missingParts } from '../../../src-core/editing';
import { AnalysisError, ModelError, quantities, type LimitState, type Model } from '../../../src-core/model';
import { remedies, size, type SizingProgress } from '../../../src-core/sizing';
import {
  frameOutOfPlaneShape,
  outOfPlaneShape,
  stabilityView,
  strainBasedColumn,
  type OutOfPlaneShape,
} from '../../../src-core/stability';
import { Study } from '../../../src-core/study';
import type { Advice, Failure } from '../store';
import { diagramsOf } from './diagrams';
import type { DiagramRequest } from './request';

class Unfinished extends Error {}

/** Errors lose their fields between threads, so a failure crosses as data. */
export type Outcome<T> = { value: T; failure?: undefined } | { value?: undefined; failure: Failure };

/** What can be asked about one model. */
export function queriesOn(model: Model) {
  let kept: Study | undefined;
  const study = (): Study => {
    const missing = kept ? [] : missingParts(model).filter(({ blocking }) => blocking);
    if (missing.length > 0) throw new Unfinished(missing.map(({ message }) => message).join(' '));
    return (kept ??= new Study(model));
  };
  return {
    advice: (): Advice => ({ slips: findSlips(model), outdatedClimate: climateIsOutOfDate(model) }),
    diagrams: (request: DiagramRequest) => diagramsOf(study(), model, request),
    loadCase: (id: string, stations?: number) => study().loadCase(id, stations),
    combination: (id: string, stations?: number) => study().combination(id, stations),
    firstOrder: (id: string, stations?: number) => study().firstOrder(id, stations),
    envelope: (limitState: LimitState, stations?: number) => study().envelope(limitState, stations),
    modes: (combination: string, count?: number) => study().modes(combination, count),
    analyse: (options?: AnalysisOptions) => study().analyse(options),
    check: () => study().check(),
    checkIn: (combinations: string[]) => new Study(model, undefined, new Set(combinations)).check(),
    deflectionsBySpan: () => study().deflectionsBySpan(),
    memberCheck: (member: string) => study().memberCheck(member),
    quantities: () => quantities(model),
    stabilityView: (member: string) => stabilityView(study(), member),
    outOfPlaneShape: (member: string, loading?: OutOfPlaneShape['loading']) =>
      outOfPlaneShape(study(), member, loading),
    frameOutOfPlaneShape: (assumed?: 'forks' | 'free') => frameOutOfPlaneShape(study(), assumed),
    strainBasedColumn: (member: string, eccentricity?: number) => strainBasedColumn(model, member, eccentricity),
    remedies: (member: string) => remedies(model, member),
    size: (onProgress: (progress: SizingProgress) => void) => size(model, onProgress),
  };
}

export type Queries = ReturnType<typeof queriesOn>;
export type QueryName = keyof Queries;
export type Answer<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;

function bucklingMode(queries: Queries, { kind, detail }: AnalysisError): Failure['mode'] {
  try {
    return kind === 'buckled' && detail.combination ? queries.modes(detail.combination, 1).at(0) : undefined;
  } catch {
    // The refusal stands without its picture.
    return undefined;
  }
}

export function failureOf(error: unknown, queries: Queries): Failure {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof Unfinished) return { kind: 'unfinished', message };
  if (error instanceof ModelError) return { kind: 'invalid', message, problems: error.problems };
  if (!(error instanceof AnalysisError)) return { kind: 'crashed', message: `The calculation stopped: ${message}` };
  return { kind: error.kind, message, motion: error.detail.motion, mode: bucklingMode(queries, error) };
}
