import { useStore, type Results } from '../store';

/** Stale results fade after this long, in ms, so that a quick answer does not flicker. */
const GRACE = 150;

/** Marks the page while results are overdue. A CSS delay would start an animation on every pointer move of a drag. */
function watch(attribute: string, isStale: (results: Results) => boolean, shown: (results: Results) => unknown): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const mark = (overdue: boolean) => document.documentElement.toggleAttribute(attribute, overdue);
  useStore.subscribe(({ results }, { results: before }) => {
    if (isStale(results) === isStale(before) && shown(results) === shown(before)) return;
    clearTimeout(timer);
    if (isStale(results)) timer = setTimeout(() => mark(true), GRACE);
    else mark(false);
  });
}

export function markOverdueResults(): void {
  watch(
    'data-overdue-diagrams',
    ({ stale }) => stale,
    ({ model }) => model,
  );
  watch(
    'data-overdue-checks',
    ({ designStale }) => designStale,
    ({ design }) => design,
  );
}
