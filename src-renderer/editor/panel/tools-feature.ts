import type { Command, Feature } from '../../state/commands';
import { getState, useStore } from '../../state/store';
import { chooseTool, followEdits, TOOL_IDS, TOOLS, useOptions } from '../tools';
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

/** From another tool it starts a truss; within the member tool it changes between the two kinds of end. */
const pinEndedCommand: Command = {
  id: 'pin-ended',
  label: 'Draw pin-ended members, or rigid again',
  menu: 'Draw',
  group: 0,
  shortcut: 'T',
  run() {
    useOptions.setState(({ pinEnded }) => ({ pinEnded: getState().tool !== 'member' || !pinEnded }));
    chooseTool('member');
  },
};

export const toolsFeature: Feature = {
  commands: [...toolCommands, pinEndedCommand, ...editCommands],
  start: () => useStore.subscribe(followEdits),
};
