import type { MemberEnvelope, Quantity } from '../../../src-core/analysis/results';
import { analysisSettings, type Combination, type LimitState } from '../../../src-core/model';
import type { AppState, Diagram, Source } from '../store';

export interface DiagramRequest {
  source: Source | null;
  /** Only those diagrams that need results of their own. */
  diagram: Extract<Diagram, 'w' | 'buckling'> | null;
  firstOrder: boolean;
  creep: boolean;
  dragging: boolean;
}

/** An envelope of more members times combinations than this cannot keep up with the pointer. */
const QUICK_ENVELOPE = 1000;
/** Iterations and imperfections make a second-order combination about so many times the work. */
const SECOND_ORDER_WORK = 8;

/** Undefined for a load case. */
export function limitStateOf(source: Source | null, combinations: Combination[]): LimitState | undefined {
  if (source?.kind === 'envelope') return source.id;
  return source?.kind === 'combination' ? combinations.find(({ id }) => id === source.id)?.limitState : undefined;
}

/** The combination that gives an envelope's largest value. */
function governing(members: MemberEnvelope[], quantity: Quantity): Source | null {
  const bounds = members.flatMap(({ [quantity]: { min, max, atMin, atMax } }) => [
    { size: -min, id: atMin.combination },
    { size: max, id: atMax.combination },
  ]);
  const largest = bounds.sort((a, b) => b.size - a.size).at(0);
  return largest ? { kind: 'combination', id: largest.id } : null;
}

/** What to show while a node is dragged: what is shown now, or the governing combination of a slow envelope. */
export function sourceForDrag({ model, results, display: { diagram } }: AppState): Source | null {
  const { envelope, combinations, source } = results;
  if (!envelope) return source;
  const count = combinations.filter(({ limitState }) => limitState === envelope.id).length;
  const work = count * model.members.length * (analysisSettings(model).order === 2 ? SECOND_ORDER_WORK : 1);
  const quantity = diagram === 'N' || diagram === 'V' || diagram === 'w' ? diagram : 'M';
  return work > QUICK_ENVELOPE ? governing(envelope.members, quantity) : source;
}

export function requestOf({ model, display, results, gesture }: AppState, inDrag: Source | null): DiagramRequest {
  const { source, diagram, firstOrder, creep } = display;
  // Modes belong to a combination: the chosen one, or else the one that is nearest to buckling.
  const critical = diagram === 'buckling' && source?.kind !== 'combination' && results.design?.criticalLoadFactor;
  return {
    source: (gesture && inDrag) ?? (critical ? { kind: 'combination', id: critical.combination } : source),
    diagram: diagram === 'w' || diagram === 'buckling' ? diagram : null,
    firstOrder: firstOrder && analysisSettings(model).order === 2,
    creep: creep && diagram === 'w',
    dragging: gesture !== null,
  };
}
