import { intoChains, isCurved, isSupported, riseFrom, type MemberChain, type Struts } from '../../analysis/frame';

/** Curves that follow each other, through hinges too, and rise to a crown and fall again. A haunch only rises. */
export function archesOf(struts: Struts): MemberChain[] {
  const { frame, membersAt } = struts.chains;
  const curved = new Set(struts.all.filter(isCurved).flatMap(({ parts }) => parts.map(({ member }) => member)));
  const curves = intoChains([...curved], (member, node) => {
    const pair = membersAt[node].filter((one) => curved.has(one));
    const isValley = pair.every((one) => riseFrom(one, node) > 0);
    return pair.length === 2 && !isValley && !isSupported(frame, node) ? pair.find((one) => one !== member) : undefined;
  });
  return curves.filter(
    ({ parts, nodes }) =>
      riseFrom(parts[0].member, nodes[0]) * riseFrom(parts[parts.length - 1].member, nodes[parts.length]) > 0,
  );
}
