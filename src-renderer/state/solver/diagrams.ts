import type { Model } from '../../../src-core/model';
import type { Study } from '../../../src-core/study';
import type { Diagrams, Source } from '../store';
import { governing, type DiagramRequest } from './request';

const MODES = 6;

/** Fewer for a large frame, whose members are short on screen. */
const stationsFor = ({ members }: Model): number => (members.length <= 200 ? 33 : members.length <= 1000 ? 13 : 7);

function exists(study: Study, model: Model, { kind, id }: Source): boolean {
  if (kind === 'case') return model.loadCases.some((loadCase) => loadCase.id === id);
  return study.combinations.some(
    (combination) => id === (kind === 'envelope' ? combination.limitState : combination.id),
  );
}

/** The ultimate envelope for forces, and for a deflected shape the characteristic combination that moves most. */
function usualSource(study: Study, model: Model, { diagram }: DiagramRequest): Source {
  const { combinations } = study;
  if (combinations.length === 0) return { kind: 'case', id: model.loadCases[0].id };
  const wanted = diagram === 'w' ? 'characteristic' : 'ultimate';
  const { id, limitState } = combinations.find((combination) => combination.limitState === wanted) ?? combinations[0];
  const first: Source = { kind: 'combination', id };
  if (
    diagram === 'buckling' ||
    combinations.filter((combination) => combination.limitState === limitState).length === 1
  )
    return first;
  if (diagram !== 'w') return { kind: 'envelope', id: limitState };
  const worst = governing(study.envelope(limitState, 2).members, 'w');
  return worst && exists(study, model, worst) ? worst : first;
}

export function diagramsOf(study: Study, model: Model, request: DiagramRequest): Diagrams {
  const { source: chosen, diagram } = request;
  const usable = chosen && exists(study, model, chosen) && (diagram !== 'buckling' || chosen.kind === 'combination');
  const source = usable ? chosen : usualSource(study, model, request);
  const stations = stationsFor(model);
  const none = { combinations: study.combinations, source, state: null, envelope: null, firstOrder: null, modes: null };
  if (source.kind === 'envelope') return { ...none, envelope: study.envelope(source.id, stations) };
  if (source.kind === 'case') return { ...none, state: study.loadCase(source.id, stations) };
  return {
    ...none,
    state: study.combination(source.id, stations),
    firstOrder: request.firstOrder ? study.firstOrder(source.id, stations) : null,
    modes: diagram === 'buckling' ? study.modes(source.id, MODES) : null,
  };
}
