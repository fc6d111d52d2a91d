export { handleShortcut, shortcutsOf, shortcutText } from './keys';
export {
  allCommands,
  findCommand,
  findDialog,
  isEnabled,
  menuCommands,
  panelsIn,
  register,
  runCommand,
} from './registry';
export { MENUS, type Command, type Feature, type MenuName, type Panel } from './types';
