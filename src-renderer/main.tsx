import { createRoot } from 'react-dom/client';
import hall from '../assets/examples/hall.kingpost.json';
import type { Model } from '../src-core/model';
import { App, FEATURES, startTheme } from './shell';
import { handleShortcut, register } from './state/commands';
import { getState, messageOf, notify, openModel } from './state/store';
import { Boundary } from './ui/controls';
// Last, so that these win a tie with the style sheets that the components above bring.
import '@fontsource-variable/inter/wght.css';
import './theme.css';
import './ui/controls/index.css';
import './shell/index.css';

/** ms. */
const LONGEST_BLANK = 400;

async function start(): Promise<void> {
  const outcomes = await Promise.allSettled(FEATURES.map(async (feature) => feature.start?.()));
  for (const outcome of outcomes) if (outcome.status === 'rejected') notify(messageOf(outcome.reason), 'error');
  if (getState().opened === 0) openModel(hall as Model);
}

register(FEATURES);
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
