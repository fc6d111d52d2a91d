import { beforeEach, describe, expect, it } from 'vitest';
import { addMember } from '../../src-core/editing/add';
import { deleteItems } from '../../src-core/editing/delete';
import { emptyModel } from '../../src-core/editing/empty';
import { translate } from '../../src-core/editing/move';
import * as store from '../../src-renderer/state/store/store';

const { getState } = store;
const beam = addMember(emptyModel(), { x: 0, y: 0 }, { x: 6, y: 0 }).model;
const lifted = (dy) => translate(beam, { nodes: ['N2'], members: [] }, 0, dy).model;

beforeEach(() => store.openModel(beam));

describe('the store', () => {
  it('makes a whole drag one step', () => {
    store.beginGesture('move');
    for (const dy of [1, 2, 3]) store.edit('move', lifted(dy));
    store.endGesture();
    store.undo();
    expect(getState().model).toBe(beam);
    expect(getState().past).toEqual([]);
    store.redo();
    expect(getState().model.nodes[1].y).toBe(3);
  });

  it('leaves no trace of a cancelled drag, and keeps what could be redone', () => {
    store.edit('move', lifted(1));
    store.undo();
    store.beginGesture('move');
    store.edit('move', lifted(2));
    store.cancelGesture();
    expect(getState().model).toBe(beam);
    store.redo();
    expect(getState().model.nodes[1].y).toBe(1);
  });

  it('makes no step of an edit that changes nothing', () => {
    store.applyEdit('move', { model: lifted(0), notices: [] });
    expect(getState().past).toEqual([]);
  });

  it('is unsaved until undo returns to the model that was saved', () => {
    store.edit('move', lifted(1));
    expect(store.isUnsaved(getState())).toBe(true);
    store.undo();
    expect(store.isUnsaved(getState())).toBe(false);
  });

  it('drops what was deleted from the selection, and undo selects it again', () => {
    store.select({ members: ['M1'] });
    store.applyEdit('delete', deleteItems(beam, { nodes: [], members: ['M1'] }));
    expect(getState().selection.members).toEqual([]);
    store.undo();
    expect(getState().selection.members).toEqual(['M1']);
  });

  it('marks results stale in the same update as the edit', () => {
    store.setState({ results: { ...store.NO_RESULTS, stale: false, designStale: false } });
    store.edit('move', lifted(1));
    expect(getState().results).toMatchObject({ stale: true, designStale: true });
  });
});
