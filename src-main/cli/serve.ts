import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { errorCode, FileError, readBytes, reasonFor } from '../files/read';
import { startServer } from '../server/server';
import { print, printToStderr } from './output';

/** The bundle's files lie in dist/node. */
export const APP_FOLDER = join(import.meta.dirname, '../app');

/** A browser keeps unsaved work by address, so the same port each time lets it come back after a crash. */
const USUAL_PORT = 4750;

interface Options {
  port?: number;
  token?: boolean;
}

export async function serve(model: string | undefined, { port, token }: Options): Promise<string> {
  try {
    const { url } = await startServer({
      folder: join(APP_FOLDER, 'renderer'),
      model,
      port: port ?? USUAL_PORT,
      token: token ? randomBytes(24).toString('hex') : undefined,
    });
    await print([url]);
    if (process.stderr.isTTY) printToStderr('Kingpost is running at that address. Press Ctrl+C to stop it.');
    return url;
  } catch (error) {
    const taken = errorCode(error) === 'EADDRINUSE';
    if (taken && port === undefined) return serve(model, { port: 0, token });
    if (errorCode(error) === 'ENOENT') throw new FileError('The app is not built. Run npm run build.');
    throw new FileError(
      `Port ${port ?? USUAL_PORT} cannot be used: ${taken ? 'it is taken' : reasonFor(error)}. Try --port 0.`,
    );
  }
}

export async function run(file: string | undefined, options: Options): Promise<undefined> {
  if (file !== undefined) await readBytes(file);
  await serve(file, options);
}
