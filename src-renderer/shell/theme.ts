import { setState, type AppState } from '../state/store';
import { remember, remembered } from './preferences';

export type ThemeChoice = AppState['theme'] | 'system';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const stored = remembered('theme');
let choice: ThemeChoice = stored === 'light' || stored === 'dark' ? stored : 'system';

function apply(): void {
  const theme = choice !== 'system' ? choice : systemDark.matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme;
  setState({ theme });
}

export const themeChoice = (): ThemeChoice => choice;

export function chooseTheme(next: ThemeChoice): void {
  choice = next;
  remember('theme', next);
  apply();
}

export function startTheme(): void {
  systemDark.addEventListener('change', apply);
  apply();
}
