import { Box3, Vector3, type PerspectiveCamera } from 'three';
import { byId, facetsOf } from '../../../src-core/model';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { edgeOffset, pointOn, type Bar } from './bars';

export interface Viewpoint {
  target: Vector3;
  position: Vector3;
}

const MARGIN = 1.12;

/** From that direction, as near as still shows every point. */
function showing(points: Vector3[], direction: Vector3, { fov, aspect }: PerspectiveCamera): Viewpoint {
  const back = direction.normalize();
  const right = new Vector3(0, 1, 0).cross(back).normalize();
  const up = back.clone().cross(right);
  const slope = Math.tan((fov * Math.PI) / 360) / MARGIN;
  // Each pair of the frustum's sides closes in on the points, which gives a distance and a centre line.
  const [across, upright] = [
    { axis: right, spread: slope * aspect },
    { axis: up, spread: slope },
  ].map(({ axis, spread }) => {
    const high = Math.max(...points.map((point) => point.dot(axis) + spread * point.dot(back)));
    const low = Math.min(...points.map((point) => point.dot(axis) - spread * point.dot(back)));
    return { centre: axis.clone().multiplyScalar((high + low) / 2), distance: (high - low) / (2 * spread) };
  });
  const centre = across.centre.add(upright.centre);
  const middle = new Box3().setFromPoints(points).getCenter(new Vector3());
  return {
    target: centre.clone().addScaledVector(back, middle.dot(back)),
    position: centre.addScaledVector(back, Math.max(across.distance, upright.distance)),
  };
}

export function overview({ min, max }: Box3, camera: PerspectiveCamera): Viewpoint {
  const corners = [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))),
  );
  return showing(corners, new Vector3(-0.8, 0.36, 1), camera);
}

/** Obliquely along members of the front frame, from where a sideways movement and a twist both show. */
export function closeUp(bars: readonly Bar[], camera: PerspectiveCamera): Viewpoint {
  const points = bars.flatMap((bar) => {
    const room = 2.6 * edgeOffset(bar, 'top', 0);
    return facetsOf(bar.line, 0.3).flatMap((x) =>
      [room, -room].map((above) => new Vector3(...pointOn(bar, x, above), 0)),
    );
  });
  const { cos, sin } = bars[0];
  const steep = Math.abs(sin) > Math.SQRT1_2;
  const downhill = sin < 0 ? 1 : -1;
  const direction = steep ? new Vector3(-1, 0.35, 0.7) : new Vector3(downhill * cos, downhill * sin + 0.2, 0.5);
  return showing(points, direction, camera);
}

/** From above, and from the end that moves most, with room for it to swing that many metres to either side. */
export function alongFrame(
  bars: readonly Bar[],
  shape: OutOfPlaneShape,
  swing: number,
  camera: PerspectiveCamera,
): Viewpoint {
  const points = bars.flatMap((bar) => {
    const room = 2 * edgeOffset(bar, 'top', 0);
    return facetsOf(bar.line, 0.3).flatMap((x) =>
      [1, -1].map((side) => new Vector3(...pointOn(bar, x, side * room), side * swing)),
    );
  });
  const middle = new Box3().setFromPoints(points).getCenter(new Vector3()).x;
  const moving = byId(shape.members);
  let [right, all] = [0, 0];
  for (const bar of bars) {
    for (const { x, v } of moving.get(bar.member.id)?.points ?? []) {
      all += Math.abs(v);
      if (pointOn(bar, x, 0)[0] > middle) right += Math.abs(v);
    }
  }
  return showing(points, new Vector3(right > 0.6 * all ? 1 : -1, 0.4, 0.75), camera);
}
