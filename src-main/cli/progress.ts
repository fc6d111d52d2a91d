import type { Progress } from '../../src-core/design';
import { printable } from './output';

const CLEAR_LINE = '\r\x1b[K';
/** In ms: how long work goes without a sign of life, and how often the sign changes. */
const PACE = { patience: 1000, tick: 100 };

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;
type Show = (progress: Partial<Progress> & Pick<Progress, 'message'>) => void;

/** Work that lasts shows how far it is, on one line that is then cleared. A pipe or a file gets nothing. */
export async function withProgress<T>(
  work: (show: Show) => T | Promise<T>,
  terminal: Terminal = process.stderr,
  now = (): number => performance.now(),
): Promise<T> {
  let next = now() + PACE.patience;
  let shown = false;
  const show: Show = ({ done, message }) => {
    if (!terminal.isTTY || now() < next) return;
    const share = done === undefined ? '' : `${Math.floor(100 * done)} % `;
    terminal.write(CLEAR_LINE + printable(share + message).slice(0, 70));
    [next, shown] = [now() + PACE.tick, true];
  };
  try {
    return await work(show);
  } finally {
    if (shown) terminal.write(CLEAR_LINE);
  }
}
