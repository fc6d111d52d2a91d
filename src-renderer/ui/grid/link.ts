import type { Selection } from '../../state/store';

/** One string for each selected thing. */
export const keysOf = ({ nodes = [], members = [], loads = [] }: Partial<Selection>): string[] => [
  ...nodes.map((id) => `node ${id}`),
  ...members.map((id) => `member ${id}`),
  ...loads.map(({ loadCase, index }) => `load ${index} ${loadCase}`),
];

export const mergeSelections = (links: Partial<Selection>[]): Selection => ({
  nodes: [...new Set(links.flatMap(({ nodes = [] }) => nodes))],
  members: [...new Set(links.flatMap(({ members = [] }) => members))],
  loads: links.flatMap(({ loads = [] }) => loads),
});
