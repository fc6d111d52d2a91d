import '@fontsource-variable/inter/wght.css';
import './theme/theme.css';
import './ui/ui.css';
import './layout/layout.css';
import { createRoot } from 'react-dom/client';
import hall from '../assets/examples/hall.kingpost.json';
import type { Model } from '../src-core/model';
import { handleShortcut } from './commands/keys';
import { register } from './commands/registry';
import type { Feature } from './commands/types';
import { App } from './layout/App';
import { getState, messageOf, notify, openModel } from './store/store';
import { startTheme } from './theme/theme';
import { Boundary } from './ui/Boundary';

/** ms. */
const LONGEST_BLANK = 400;

const features = Object.values(import.meta.glob<Feature>('./*/feature.{ts,tsx}', { eager: true, import: 'feature' }));

async function start(): Promise<void> {
  const outcomes = await Promise.allSettled(features.map(async (feature) => feature.start?.()));
  for (const outcome of outcomes) if (outcome.status === 'rejected') notify(messageOf(outcome.reason), 'error');
  if (getState().opened === 0) openModel(hall as Model);
}

register(features);
startTheme();
addEventListener('keydown', handleShortcut);

// The model goes to the solver before the window is drawn, so that the two overlap, unless finding it takes long.
void Promise.race([start(), new Promise((resolve) => setTimeout(resolve, LONGEST_BLANK))]).then(() =>
  createRoot(document.getElementById('root') ?? document.body).render(
    <Boundary name="The window">
      <App />
    </Boundary>,
  ),
);
