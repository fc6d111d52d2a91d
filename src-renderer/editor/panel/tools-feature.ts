import type { Command, Feature } from '../../state/commands';
import { useStore } from '../../state/store';
import { chooseTool, followEdits, TOOL_IDS, TOOLS } from '../tools';
import { editCommands } from './edit-commands';

const toolCommands = TOOL_IDS.map((id): Command => {
  const { label, shortcut, icon } = TOOLS[id];
  return {
    id: `tool-${id}`,
    label: `${label} tool`,
    menu: 'Draw',
    group: 0,
    shortcut,
    icon,
    checked: ({ tool }) => tool === id,
    run: () => chooseTool(id),
  };
});

export const toolsFeature: Feature = {
  commands: [...toolCommands, ...editCommands],
  start: () => useStore.subscribe(followEdits),
};
