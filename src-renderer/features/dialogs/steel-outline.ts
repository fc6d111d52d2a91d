import { cornerRadii, rolledSize, type SteelSection } from '../../../src-core/model';

function rounded(b: number, h: number, r: number): string {
  const corner = (x: number, y: number): string => `a${r} ${r} 0 0 1 ${x * r} ${y * r}`;
  const [across, down] = [b - 2 * r, h - 2 * r];
  return `M${r - b / 2} ${-h / 2}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

/** An SVG path about the centre, in mm, with the fillets and corners. A tube's hole is a second loop. */
export function steelOutline(section: SteelSection): string {
  if (section.shape === 'chs') return [section.d, section.d - 2 * section.t].map((d) => rounded(d, d, d / 2)).join('');
  if (section.shape === 'rhs') {
    const { b, h, t } = section;
    const { outer, inner } = cornerRadii(section);
    return rounded(b, h, outer) + rounded(b - 2 * t, h - 2 * t, inner);
  }
  const { b, h, tw, tf, r } = rolledSize(section);
  const [outstand, web] = [(b - tw) / 2 - r, h - 2 * (tf + r)];
  const half = (k: number): string =>
    `h${k * b}v${k * tf}h${-k * outstand}a${r} ${r} 0 0 0 ${-k * r} ${k * r}v${k * web}a${r} ${r} 0 0 0 ${k * r} ${k * r}h${k * outstand}v${k * tf}`;
  return `M${-b / 2} ${-h / 2}${half(1)}${half(-1)}z`;
}
