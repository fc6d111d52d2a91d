import { frame, PIN, ROLLER } from './build-model';

// Curved glulam for the tests of the checks: GL30c, and one medium-term combination.

export const GL30C = { fmd: 19_200, fc0d: 15_680, ft0d: 12_480, fvd: 2240, ft90d: 320, fc90d: 1600 };

/** An arc AB with level ends, as one member. */
export const arch = (radius, angle, { member = {}, ...rest } = {}) =>
  frame({
    nodes: { A: [0], B: [2 * radius * Math.sin(angle / 2)] },
    supports: { A: PIN, B: ROLLER },
    members: { AB: { rise: radius * (1 - Math.cos(angle / 2)), ...member } },
    material: 'GL30c',
    section: { b: 165, h: 630 },
    ...rest,
  });

/** The nodes of that arc in equal pieces, N0 to Nn. */
export const archNodes = (radius, angle, pieces) =>
  Object.fromEntries(
    Array.from({ length: pieces + 1 }, (_, i) => {
      const turn = angle * (i / pieces - 0.5);
      return [
        `N${i}`,
        [radius * (Math.sin(turn) + Math.sin(angle / 2)), radius * (Math.cos(turn) - Math.cos(angle / 2))],
      ];
    }),
  );

export const HAUNCH = { radius: 4, angle: (75 * Math.PI) / 180, leg: 2, span: 18 };

/** A three-hinged portal of 15°: legs AB and FG, haunches BC and EF, and rafters CD and DE. */
export function haunchedPortal({ all = {}, haunch = {}, rafter = {}, leg = {}, ...rest } = {}) {
  const { radius, angle, span } = HAUNCH;
  const [x, y] = [radius * (1 - Math.cos(angle)), HAUNCH.leg + radius * Math.sin(angle)];
  const rise = radius * (1 - Math.cos(angle / 2));
  return frame({
    nodes: {
      A: [0, 0],
      B: [0, HAUNCH.leg],
      C: [x, y],
      D: [span / 2, y + (span / 2 - x) / Math.tan(angle)],
      E: [span - x, y],
      F: [span, HAUNCH.leg],
      G: [span, 0],
    },
    supports: { A: PIN, G: PIN },
    members: {
      AB: { ...all, ...leg },
      BC: { rise, ...all, ...haunch },
      CD: { ends: { end: 'hinge' }, ...all, ...rafter },
      DE: { ...all, ...rafter },
      EF: { rise, ...all, ...haunch },
      FG: { ...all, ...leg },
    },
    material: 'GL30c',
    section: { b: 165, h: 720 },
    ...rest,
  });
}

/** q on plan, downwards. */
export const onPlan = (members, q) =>
  members.map((member) => ({ type: 'line', member, direction: 'y-projected', q: -q }));
export const PORTAL_ROOF = ['BC', 'CD', 'DE', 'EF'];
