import { useStore } from '../../state/store';

/** What a table of results says while it has none. */
export const useNoResults = (): string =>
  useStore(({ results: { failure, designFailure, designStale } }) => {
    if (!failure && designFailure) return designFailure.message;
    if (!failure) return designStale ? 'Calculating…' : 'There are no results.';
    return failure.kind === 'unfinished'
      ? 'Results appear once the frame has supports and loads.'
      : 'There are no results for this model.';
  });
