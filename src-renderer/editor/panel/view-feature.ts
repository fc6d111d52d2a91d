import type { Feature } from '../../state/commands';
import { startFollowing } from '../view';
import { viewCommands } from './view-commands';

export const viewFeature: Feature = {
  commands: viewCommands,
  start: startFollowing,
};
