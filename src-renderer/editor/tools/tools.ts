import { MousePointer2 } from 'lucide-react';
import { applyEdit, getState, setState, type AppState, type ToolId } from '../../state/store';
import { holeTool } from './holes';
import { hingeTool, splitTool, supportTool } from './joints';
import { lineLoadTool, pointLoadTool } from './loads';
import { memberTool } from './member';
import { restraintTool } from './restraints';
import type { Tool } from './types';

export const TOOLS: Record<ToolId, Tool> = {
  select: {
    label: 'Select',
    shortcut: 'V',
    icon: MousePointer2,
    hint: 'Click, or drag a box. Drag a node to move it. Click a value to change it.',
  },
  member: memberTool,
  support: supportTool,
  hinge: hingeTool,
  'line-load': lineLoadTool,
  'point-load': pointLoadTool,
  restraint: restraintTool,
  split: splitTool,
  hole: holeTool,
};

export const TOOL_IDS = Object.keys(TOOLS) as ToolId[];

export const chooseTool = (tool: ToolId): void =>
  setState(({ panels }) => ({ tool, panels: { ...panels, main: null } }));

export const appliesToSelection = ({ tool, selection }: AppState): boolean =>
  TOOLS[tool].onSelection?.applies(selection) ?? false;

export function applyToSelection(): void {
  const { tool, model, selection } = getState();
  const { label, onSelection } = TOOLS[tool];
  if (onSelection) applyEdit(label.toLowerCase(), onSelection.edit(model, selection));
}
