import { portalFrame } from '../plain-frames';

/** A model from named points, chains of them such as `'ABC BD'`, and the supported ones. A member is named by its ends. */
export function drawn(points, chains, supported) {
  const { format, version, sections } = portalFrame();
  return {
    format,
    version,
    sections,
    nodes: Object.entries(points).map(([id, [x, y]]) => ({ id, x, y })),
    supports: [...supported].map((node) => ({ node, x: 'fixed', y: 'fixed' })),
    members: chains.split(' ').flatMap((chain) =>
      [...chain.slice(1)].map((to, i) => ({
        id: chain[i] + to,
        from: chain[i],
        to,
        section: 'Rafter',
        material: 'GL30c',
      })),
    ),
    loadCases: [],
  };
}

/** 12 m between the heels A and E and 3 m high, with tails of 0.6 m. */
const RAFTERS = { L: [-0.6, -0.3], A: [0, 0], B: [3, 1.5], C: [6, 3], D: [9, 1.5], E: [12, 0], R: [12.6, -0.3] };
const POSTS = { F: [3, 0], G: [6, 0], H: [9, 0] };

export const TRUSSES = {
  W: drawn({ ...RAFTERS, F: [4, 0], G: [8, 0] }, 'LABCDER AFGE BFCGD', 'AE'),
  Howe: drawn({ ...RAFTERS, ...POSTS }, 'LABCDER AFGHE FBGDH GC', 'AE'),
  Pratt: drawn({ ...RAFTERS, ...POSTS }, 'LABCDER AFGHE BFCHD GC', 'AE'),
  scissor: drawn({ ...RAFTERS, G: [6, 1] }, 'LABCDER AGD EGB GC', 'AE'),
  collar: drawn(RAFTERS, 'LABCDER BD', 'AE'),
  cantilevered: drawn({ ...RAFTERS, ...POSTS }, 'LABCDER AFGHE FBGDH GC', 'FH'),
};

/** A flat roof 40 m wide, 3 m below the eaves of a duopitch one 10 m wide that rises by `rise`. */
export const stepped = (rise) =>
  drawn(
    { A: [0, 0], B: [0, 7], C: [5, 7 + rise], D: [10, 7], E: [10, 4], F: [10, 0], G: [50, 4], H: [50, 0] },
    'ABCDEF EGH',
    'AFH',
  );
