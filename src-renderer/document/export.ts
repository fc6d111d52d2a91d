import type { Drawing } from '../../src-core/drawing';
import { host } from '../host';
import { messageOf, notify } from '../state/store';
import { fileStem } from './source';

export type PictureFormat = 'svg' | 'png';

/** Saves under the model's name and `subject`. A failure is shown, not thrown. */
export async function exportAs(
  subject: string,
  extension: string,
  make: () => Promise<string | Uint8Array>,
): Promise<void> {
  const name = `${fileStem()} ${subject}`.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-').slice(0, 120);
  try {
    await host.exportFile(`${name}.${extension}`, await make());
  } catch (error) {
    notify(`${name}.${extension} was not saved. ${messageOf(error)}`, 'error');
  }
}

export function exportDrawing(drawing: Drawing, subject: string, format: PictureFormat): Promise<void> {
  return exportAs(subject, format, async () => {
    const { standaloneSvg, toPng } = await import('./pictures');
    return format === 'svg' ? standaloneSvg(drawing, subject) : toPng(drawing);
  });
}

/** `capture` is called just before its canvas is read, since WebGL does not keep a picture. */
export function exportCanvas(capture: () => HTMLCanvasElement, subject: string): Promise<void> {
  return exportAs(subject, 'png', async () => {
    const { flatten } = await import('./pictures');
    const canvas = capture();
    return flatten(canvas, canvas.width, canvas.height, '#ffffff');
  });
}
