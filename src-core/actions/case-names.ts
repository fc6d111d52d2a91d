import type { LoadCase } from '../model';
import { isGenerated } from './snow-and-wind';

// A file keeps only a case's note, so the name is read from the words that notes have always had.

const SNOW_WORDS = /(?:even|(?:halved|drifted) (?:on|to|in|against) the \w+)(?=[.,])/;

function windName(note: string): string | undefined {
  const direction = /wind (from the (?:left|right)|against the \w+ gable)/.exec(note)?.[1];
  const cpi = /c_pi = ([+−]?\d+(?:\.\d+)?)/.exec(note)?.[1];
  if (!direction || !cpi) return undefined;
  const signs = note.split('c_pe,10')[0].match(/suction|pressure/g) ?? [];
  const from = direction.replace('from the', 'from').replace('against the nearer', 'on').replace('against the', 'on');
  return [`Wind ${from}`, signs.join('/'), `c_pi ${cpi}`].filter(Boolean).join(', ');
}

/** What a load case is, in a few words for a list. One that was not generated goes by its id. */
export function caseName(loadCase: LoadCase): string {
  const { id, action, note = '' } = loadCase;
  if (!isGenerated(loadCase)) return id;
  if (action === 'wind') return windName(note) ?? id;
  const words = SNOW_WORDS.exec(note)?.[0];
  return words ? `Snow, ${words}` : id;
}
