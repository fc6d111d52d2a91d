export { App } from './App';
export { FEATURES } from './features';
export { startTheme } from './theme';
