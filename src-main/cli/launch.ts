import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote, suggestion } from '../../src-core/model';
import { FileError, readBytes } from '../files/read';
import { openInBrowser } from './browser';
import { hasDisplay, runElectron } from './electron';
import { printToStderr } from './output';
import { APP_FOLDER, serve } from './serve';

/** Opens the desktop app or, where Electron cannot start, the same app in a browser. */
export async function run(words: string[], commands: string[]): Promise<number | undefined> {
  const file = words.at(0);
  if (file !== undefined && !existsSync(file) && !/[./\\]/.test(file)) {
    throw new FileError(
      `There is no command or file ${quote(file)}${suggestion(file, commands) || '. See kingpost --help.'}`,
    );
  }
  if (words.length > 1) throw new FileError('The app opens one file at a time. See kingpost --help for the commands.');
  if (file !== undefined) await readBytes(file);

  const outcome = await runElectron([APP_FOLDER, ...words.map((path) => resolve(path))]);
  if (typeof outcome === 'number') return outcome;
  const { reason, remedy = [] } = outcome;
  printToStderr(`The desktop window could not start: ${reason}.`, ...remedy, 'The same app runs in a browser:');
  const url = await serve(file, { token: true });
  // The address is printed, so a browser that does not open needs no more words.
  if (hasDisplay() && process.env.BROWSER !== 'none') await openInBrowser(url).catch(() => undefined);
}
