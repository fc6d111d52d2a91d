import { eulerLoad, LOW_FACTOR, type FrameBuckling } from '../../analysis/buckling';
import { springAt, type MemberChain } from '../../analysis/frame';
import { isSteel } from '../../model';
import { maxOf } from '../../numerics';
import { steelBar, type Curve } from './steel-bar';

/** Table 5.1, for an elastic analysis. */
const BOWS: Record<Curve, number> = { a: 1 / 300, b: 1 / 250, c: 1 / 200, d: 1 / 150 };

/**
 * The bow over the length of a strut that is all steel; undefined for any other. (6.61) holds the bow, so the analysis
 * has it only where it adds to the sway: 5.3.2(6).
 */
export function steelBow(
  strut: MemberChain,
  { struts, compression, imperfections }: FrameBuckling,
): number | undefined {
  const { parts, nodes, length } = strut;
  if (!parts.every(({ member }) => isSteel(member.build.material))) return undefined;
  const sways = imperfections.some(({ number, factor }) => factor < LOW_FACTOR && number === struts.get(strut)?.mode);
  const isFixed =
    springAt(parts[0].member, nodes[0]) + springAt(parts[parts.length - 1].member, nodes[parts.length]) > 0;
  if (!sways || !isFixed) return 0;
  return maxOf(parts, ({ member }) => {
    const bar = steelBar(member);
    const { material, properties } = member.build;
    const isSlender = compression[member.index] > eulerLoad(material.E * properties.Iy, length) / 4;
    return isSlender ? BOWS[typeof bar === 'string' ? 'c' : bar.curves.Y] : 0;
  });
}
