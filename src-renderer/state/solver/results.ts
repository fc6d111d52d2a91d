import type { DesignResult } from '../../../src-core/design';
import type { Model } from '../../../src-core/model';
import {
  getState,
  NO_RESULTS,
  notify,
  setDisplay,
  setState,
  useStore,
  type Advice,
  type AppState,
  type Diagrams,
  type Failure,
  type Results,
  type Source,
} from '../store';
import { markOverdueResults } from './overdue';
import type { Outcome } from './queries';
import { requestOf, sourceForDrag } from './request';
import { Scheduler, type Task } from './scheduler';

/** A larger frame is checked when a drag ends, which leaves the processor to its diagrams. */
const CHECKED_WHILE_DRAGGED = 300;
/**
 * While the pointer moves, checks that take longer than `QUICK` are made in the combinations that governed before the
 * drag. Where even those take longer than `SLOW`, they wait until it has rested. In ms.
 */
const QUICK = 30;
const SLOW = 500;
const REST = 200;

let solved: { model: Model; key: string; outcome: Outcome<Diagrams>; advice: Advice } | null = null;
let checked: { model: Model; outcome: Outcome<DesignResult>; preview: boolean } | null = null;
let governing: string[] = [];
let inDrag: Source | null = null;
const checkTime = { whole: 0, preview: 0 };
let moving: ReturnType<typeof setTimeout> | undefined;

const keyOf = (state: AppState): string => JSON.stringify(requestOf(state, inDrag));

/** The fault is the frame's, not the program's or the user's choice. */
const isRefusal = (failure?: Failure): boolean => Boolean(failure && !['cancelled', 'crashed'].includes(failure.kind));

const unchanged = <T>(before: T, now: T): T => (JSON.stringify(before) === JSON.stringify(now) ? before : now);

/** A frame that is refused in any combination shows no numbers, until a later check says otherwise. */
function currentResults(state: AppState): Results {
  if (!solved) return NO_RESULTS;
  const advice = unchanged(state.results.advice, solved.advice);
  const refused = solved.outcome.failure ? solved : isRefusal(checked?.outcome.failure) ? checked : null;
  if (refused?.outcome.failure) {
    const stale = refused.model !== state.model;
    return {
      ...NO_RESULTS,
      model: refused.model,
      failure: refused.outcome.failure,
      advice,
      stale,
      designStale: stale,
    };
  }
  return {
    ...NO_RESULTS,
    ...solved.outcome.value,
    model: solved.model,
    combinations: unchanged(state.results.combinations, solved.outcome.value?.combinations ?? []),
    source: unchanged(state.results.source, solved.outcome.value?.source ?? null),
    design: checked?.outcome.value ?? null,
    designFailure: checked?.outcome.failure ?? null,
    advice,
    stale: solved.model !== state.model || solved.key !== keyOf(state),
    designStale: checked?.model !== state.model || (checked.preview && !state.gesture),
    designPreview: checked?.preview ?? false,
  };
}

const governingIn = (design: DesignResult | undefined): string[] =>
  [
    ...(design?.members.flatMap(({ checks }) => checks) ?? []),
    design?.criticalLoadFactor,
    design?.lateralLoadFactor,
  ].flatMap((one) => one?.combination ?? []);

const publish = (): void => setState((state) => ({ results: currentResults(state) }));

function diagramTask(): Task | undefined {
  const state = getState();
  const { model, opened } = state;
  const [request, key] = [requestOf(state, inDrag), keyOf(state)];
  if (opened === 0 || (solved?.model === model && solved.key === key)) return undefined;
  return {
    message: 'Analysing',
    wanted: () => getState().model === model && keyOf(getState()) === key,
    async run(solver, dropped) {
      const outcome = await solver.ask(model, 'diagrams', request);
      const skipped = request.dragging || dropped() || outcome.failure?.kind === 'cancelled';
      const advice = skipped ? undefined : (await solver.ask(model, 'advice')).value;
      if (dropped() || getState().opened !== opened) return;
      if (request.source?.kind === 'case' && outcome.failure && isRefusal(outcome.failure)) {
        // A load case may be a mechanism by itself, with slack rods, in a frame whose combinations stand.
        const usual = await solver.ask(model, 'diagrams', { ...request, source: null });
        if (usual.value) {
          notify(`${request.source.id} cannot be shown by itself. ${outcome.failure.message}`);
          return setDisplay({ source: null });
        }
      }
      solved = { model, key, outcome, advice: advice ?? { ...state.results.advice, slips: [] } };
      if (outcome.failure) checked = null;
      publish();
    },
  };
}

function checkTask(): Task | undefined {
  const { opened, gesture, model: current } = getState();
  const preview = Boolean(gesture && moving && checkTime.whole > QUICK);
  // A preview, or a model that has just been opened, is checked alongside its diagrams, and others after theirs.
  const model = preview ? current : (solved?.model ?? current);
  if (opened === 0 || solved?.outcome.failure || (checked?.model === model && (preview || !checked.preview)))
    return undefined;
  if (gesture && model.members.length > CHECKED_WHILE_DRAGGED) return undefined;
  if (preview && (governing.length === 0 || checkTime.preview > SLOW)) return undefined;
  return {
    message: 'Checking members',
    wanted: () => getState().model === model,
    async run(solver, dropped) {
      const start = performance.now();
      const outcome = await (preview ? solver.ask(model, 'checkIn', governing) : solver.ask(model, 'check'));
      checkTime[preview ? 'preview' : 'whole'] = performance.now() - start;
      if (dropped() || getState().opened !== opened || solved?.outcome.failure) return;
      checked = { model, outcome, preview };
      if (!preview) governing = governingIn(outcome.value);
      publish();
    },
  };
}

// Each has its own worker, so that a diagram never waits for a check.
const diagramScheduler = new Scheduler(diagramTask);
const checkScheduler = new Scheduler(checkTask);

/** After a cancelled or failed calculation. */
export function recalculate(): void {
  solved = checked = null;
  publish();
}

function noteMove(): void {
  clearTimeout(moving);
  moving = setTimeout(() => {
    moving = undefined;
    checkScheduler.wake();
  }, REST);
}

export function startSolving(): void {
  markOverdueResults();
  diagramScheduler.solver.start();
  checkScheduler.solver.start();
  useStore.subscribe((state, before) => {
    if (state.opened !== before.opened) solved = checked = null;
    if (state.gesture && !before.gesture) [inDrag, checkTime.preview] = [sourceForDrag(state), 0];
    if (state.gesture && state.model !== before.model) noteMove();
    // Undo may return to the very model that the results are for.
    const returned = state.model !== before.model && state.model === solved?.model;
    if (returned || (before.gesture && !state.gesture) || keyOf(state) !== keyOf(before)) publish();
    diagramScheduler.wake();
    checkScheduler.wake();
  });
}
