import { toSvg, type Drawing } from '../../src-core/drawing';
import { FONT_FACES, FONT_FAMILY } from '../../src-core/report';

/** Sharp in print. */
const PNG_SCALE = 3;

/** With its fonts inside, so that it looks the same anywhere. */
export function standaloneSvg(drawing: Drawing, title?: string): string {
  const svg = toSvg(drawing, { fontFamily: `${FONT_FAMILY}, Inter, Arial, sans-serif`, title });
  return svg.replace(/<\/svg>$/, `<style>${FONT_FACES}</style>\n</svg>\n`);
}

/** A picture on a plain ground, as the bytes of a PNG file. */
export async function flatten(
  picture: CanvasImageSource,
  width: number,
  height: number,
  ground: string,
): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The picture is too large.');
  context.fillStyle = ground;
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0, width, height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

export async function toPng(drawing: Drawing): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(standaloneSvg(drawing))}`;
  await image.decode();
  return flatten(image, drawing.width * PNG_SCALE, drawing.height * PNG_SCALE, drawing.background);
}
