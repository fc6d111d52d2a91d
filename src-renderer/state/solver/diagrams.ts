import type { LimitState, Model } from '../../../src-core/model';
import type { Study } from '../../../src-core/study';
import type { Diagrams, Source } from '../store';
import { limitStateOf, type DiagramRequest } from './request';

const MODES = 6;

/** Fewer for a large frame, whose members are short on screen. */
const stationsFor = ({ members }: Model): number => (members.length <= 200 ? 33 : members.length <= 1000 ? 13 : 7);

function exists(study: Study, model: Model, { kind, id }: Source): boolean {
  if (kind === 'case') return model.loadCases.some((loadCase) => loadCase.id === id);
  const own = study.combinations.filter(
    (combination) => id === (kind === 'envelope' ? combination.limitState : combination.id),
  );
  // A frame that falls in fire has no diagrams there, and the checks say why.
  return own.length > 0 && study.fire.carried(own).length === own.length;
}

/** The ultimate envelope for forces, and the characteristic one for deflections. A lone combination stands for itself. */
function usualSource({ combinations }: Study, model: Model, { diagram }: DiagramRequest): Source {
  if (combinations.length === 0) return { kind: 'case', id: model.loadCases[0].id };
  const wanted: LimitState[] = diagram === 'w' ? ['characteristic', 'frequent', 'quasi-permanent'] : ['ultimate'];
  const [{ id, limitState } = combinations[0]] = wanted.flatMap(
    (state) => combinations.find((combination) => combination.limitState === state) ?? [],
  );
  const alone = combinations.filter((combination) => combination.limitState === limitState).length === 1;
  return diagram === 'buckling' || alone ? { kind: 'combination', id } : { kind: 'envelope', id: limitState };
}

export function diagramsOf(study: Study, model: Model, request: DiagramRequest): Diagrams {
  const { source: chosen, diagram } = request;
  const usable = chosen && exists(study, model, chosen) && (diagram !== 'buckling' || chosen.kind === 'combination');
  const source = usable ? chosen : usualSource(study, model, request);
  const stations = stationsFor(model);
  const { combinations } = study;
  const creep = request.creep && limitStateOf(source, combinations) === 'characteristic';
  const none = { combinations, source, state: null, envelope: null, firstOrder: null, modes: null, creep };
  if (source.kind === 'envelope')
    return { ...none, envelope: creep ? study.finalEnvelope(stations) : study.envelope(source.id, stations) };
  if (source.kind === 'case') return { ...none, state: study.loadCase(source.id, stations) };
  // The first-order overlay has no creep, and would overstate what the second order adds.
  if (creep) return { ...none, state: study.finalCombination(source.id, stations) };
  return {
    ...none,
    state: study.combination(source.id, stations),
    firstOrder: request.firstOrder ? study.firstOrder(source.id, stations) : null,
    modes: diagram === 'buckling' ? study.modes(source.id, MODES) : null,
  };
}
