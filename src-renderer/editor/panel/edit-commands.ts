import {
  andThen,
  copyItems,
  deleteItems,
  deleteLoads,
  idsOf,
  mergeNodes,
  mirrorItems,
  nodesOf,
  pasteItems,
  reverseMembers,
  type Edit,
  type Items,
} from '../../../src-core/editing';
import type { Model, ModelNode } from '../../../src-core/model';
import type { Command } from '../../state/commands';
import { applyEdit, getState, select, type AppState } from '../../state/store';
import { abandonPress, usePointer } from '../canvas';
import { bendByStep, chooseTool, endChain, snap, splitInHalf, toggleBothEnds, useChain } from '../tools';
import { focusDrawing, getView, reveal } from '../view';

let copied: Model | null = null;

// In the middle of a drag the model is not yet settled.
const hasItems = ({ selection, gesture }: AppState): boolean =>
  !gesture && selection.nodes.length + selection.members.length > 0;
const hasMembers = ({ selection, gesture }: AppState): boolean => !gesture && selection.members.length > 0;
/** Text that is marked in a panel is copied as text. */
const canCopy = (state: AppState): boolean => hasItems(state) && !getSelection()?.toString();

function sides(nodes: ModelNode[]): { left: number; right: number } {
  const xs = nodes.map(({ x }) => x).sort((a, b) => a - b);
  return { left: xs[0], right: xs[xs.length - 1] };
}

function place(label: string, edit: Edit & { items: Items }): void {
  applyEdit(label, edit, { nodes: [...edit.items.nodes], members: [...edit.items.members] });
  reveal();
}

function copy(): void {
  const { model, selection } = getState();
  copied = copyItems(model, selection);
}

function remove(): void {
  const { model, selection } = getState();
  applyEdit(
    'delete',
    andThen(deleteLoads(model, selection.loads), (rest) => deleteItems(rest, selection)),
    {},
  );
}

/** The copy's lowest left node goes to the pointer; with the pointer elsewhere, the copy goes beside the frame. */
function paste(): void {
  const { model } = getState();
  const corner = copied?.nodes.toSorted((a, b) => a.x - b.x || a.y - b.y).at(0);
  if (!copied || !corner) return;
  const { at, menuAt } = usePointer.getState();
  const beside = model.nodes.length > 0 ? { x: sides(model.nodes).right, y: corner.y } : corner;
  const aimed = menuAt ?? at;
  const target = aimed ? snap(model, getView(), aimed).point : beside;
  place('paste', pasteItems(model, copied, { x: target.x - corner.x, y: target.y - corner.y }));
}

function mirror(about: 'middle' | 'left' | 'right'): void {
  const { model, selection } = getState();
  const chosen = nodesOf(model, selection);
  const span = sides(model.nodes.filter(({ id }) => chosen.has(id)));
  const x = about === 'middle' ? (span.left + span.right) / 2 : span[about];
  place('mirror', mirrorItems(model, selection, { x, copy: about !== 'middle' }));
}

function stepSelection(kind: 'nodes' | 'members', by: number): void {
  const { model, selection } = getState();
  const ids = idsOf(model[kind]);
  const now = ids.findIndex((id) => id === selection[kind].at(-1));
  const next = ids.at(now < 0 && by < 0 ? -1 : (now + by) % ids.length);
  if (next !== undefined) select({ [kind]: [next] });
  focusDrawing();
}

/** One step back each time: the drag, the chain, the tool, the selection. */
function cancel(): void {
  if (abandonPress()) return;
  if (useChain.getState().anchor) endChain();
  else if (getState().tool !== 'select') chooseTool('select');
  else select({});
}

const onSelection = (label: string, change: (model: Model, state: AppState['selection']) => Edit) => (): void => {
  const { model, selection } = getState();
  applyEdit(label, change(model, selection));
};

const CLIPBOARD = { menu: 'Edit', group: 10 } as const;
const SHAPE = { menu: 'Edit', group: 30, enabled: hasItems } as const;
const STEP = { menu: 'Draw', submenu: 'Select', group: 20 } as const;

export const editCommands: Command[] = [
  {
    id: 'cut',
    label: 'Cut',
    ...CLIPBOARD,
    shortcut: 'Mod+X',
    enabled: canCopy,
    run() {
      copy();
      remove();
    },
  },
  { id: 'copy', label: 'Copy', ...CLIPBOARD, shortcut: 'Mod+C', enabled: canCopy, run: copy },
  {
    id: 'paste',
    label: 'Paste',
    ...CLIPBOARD,
    shortcut: 'Mod+V',
    enabled: ({ gesture }) => !gesture && copied !== null,
    run: paste,
  },
  {
    id: 'delete',
    label: 'Delete',
    ...CLIPBOARD,
    shortcut: ['Delete', 'Backspace'],
    enabled: (state) => hasItems(state) || state.selection.loads.length > 0,
    run: remove,
  },
  {
    id: 'select-all',
    label: 'Select all',
    menu: 'Edit',
    group: 20,
    shortcut: 'Mod+A',
    run: () => select({ nodes: idsOf(getState().model.nodes), members: idsOf(getState().model.members) }),
  },
  { id: 'mirror', label: 'Mirror', ...SHAPE, run: () => mirror('middle') },
  {
    id: 'mirror-right',
    label: 'Mirror a copy to the right',
    ...SHAPE,
    shortcut: 'Shift+M',
    run: () => mirror('right'),
  },
  { id: 'mirror-left', label: 'Mirror a copy to the left', ...SHAPE, run: () => mirror('left') },
  {
    id: 'split',
    label: 'Split in half',
    ...SHAPE,
    shortcut: 'Shift+X',
    enabled: hasMembers,
    run: onSelection('split', (model, { members }) => splitInHalf(model, members)),
  },
  {
    id: 'hinge-ends',
    label: 'Hinge both ends, or make them rigid',
    ...SHAPE,
    shortcut: 'Shift+H',
    enabled: hasMembers,
    run: onSelection('change hinges', (model, { members }) => toggleBothEnds(model, members)),
  },
  {
    id: 'merge',
    label: 'Merge nodes',
    ...SHAPE,
    shortcut: 'J',
    enabled: ({ selection, gesture }) => !gesture && selection.nodes.length > 1,
    run: onSelection('merge nodes', (model, { nodes }) => mergeNodes(model, nodes)),
  },
  {
    id: 'reverse',
    label: 'Reverse members',
    ...SHAPE,
    shortcut: 'Shift+R',
    enabled: hasMembers,
    run: onSelection('reverse', (model, { members }) => reverseMembers(model, members)),
  },
  {
    id: 'curve-up',
    label: 'Curve towards the top edge',
    ...SHAPE,
    shortcut: 'A',
    enabled: hasMembers,
    run: onSelection('curve member', (model, { members }) => bendByStep(model, members, getView(), 1)),
  },
  {
    id: 'curve-down',
    label: 'Curve towards the bottom edge',
    ...SHAPE,
    shortcut: 'Shift+A',
    enabled: hasMembers,
    run: onSelection('curve member', (model, { members }) => bendByStep(model, members, getView(), -1)),
  },
  { id: 'next-node', label: 'Next node', ...STEP, shortcut: 'N', run: () => stepSelection('nodes', 1) },
  { id: 'last-node', label: 'Previous node', ...STEP, shortcut: 'Shift+N', run: () => stepSelection('nodes', -1) },
  { id: 'next-member', label: 'Next member', ...STEP, shortcut: 'B', run: () => stepSelection('members', 1) },
  {
    id: 'last-member',
    label: 'Previous member',
    ...STEP,
    shortcut: 'Shift+B',
    run: () => stepSelection('members', -1),
  },
  { id: 'cancel', label: 'Stop, or select nothing', menu: 'Draw', group: 20, shortcut: 'Escape', run: cancel },
];
