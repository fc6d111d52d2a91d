import * as THREE from 'three';
import type { Model } from '../../../src-core/model';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { edgeOffset, placeBars, type Bar } from './bars';
import { seatDepth } from './elevation';
import { frameMesh, type Corners } from './frame-mesh';
import { framePositions, runners, struts, type Runner } from './secondary';

/** How far the restraints of a lone frame reach behind it, and all restraints past the outer frames, in m. */
const STUB = 1.2;
const OVERHANG = 0.25;

function geometryOf({ positions, movements }: Corners, moves: boolean): THREE.BufferGeometry {
  const geometry = new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(positions, 3));
  if (moves) geometry.morphAttributes.position = [new THREE.Float32BufferAttribute(movements, 3)];
  geometry.morphTargetsRelative = true;
  return geometry;
}

const lines = (opacity: number, color = '#33261a') =>
  new THREE.LineBasicMaterial({ color, transparent: true, opacity });

// Faces stand back a little, so that outlines show.
const solid = (options: THREE.MeshLambertMaterialParameters) =>
  new THREE.MeshLambertMaterial({ flatShading: true, polygonOffset: true, polygonOffsetFactor: 1, ...options });

/** Frames that share one shape and one colouring. */
export class Frames extends THREE.Group {
  private readonly ends: number[];
  private readonly colours: THREE.BufferAttribute;

  constructor(
    private readonly bars: readonly Bar[],
    positions: readonly number[],
    shape?: OutOfPlaneShape,
  ) {
    super();
    const { triangles, outlines, ends } = frameMesh(bars, shape);
    const [faces, edges] = [triangles, outlines].map((corners) => geometryOf(corners, shape !== undefined));
    this.ends = ends;
    this.colours = new THREE.BufferAttribute(new Float32Array(triangles.positions.length), 3);
    faces.setAttribute('color', this.colours).computeVertexNormals();
    const [surface, ink] = [solid({ vertexColors: true }), lines(shape ? 0.6 : 0.4)];
    for (const z of positions) {
      const mesh = new THREE.Mesh(faces, surface).translateZ(z);
      mesh.castShadow = true;
      this.add(mesh, new THREE.LineSegments(edges, ink).translateZ(z));
    }
  }

  paint(colourOf: (bar: Bar) => string): void {
    const colour = new THREE.Color();
    let corner = 0;
    this.bars.forEach((bar, index) => {
      const { r, g, b } = colour.set(colourOf(bar));
      while (corner < 3 * this.ends[index]) this.colours.setXYZ(corner++, r, g, b);
    });
    this.colours.needsUpdate = true;
  }

  /** Scales the buckling shape to that many metres. */
  deflect(amplitude: number): void {
    for (const child of this.children) {
      if (child instanceof THREE.Mesh || child instanceof THREE.LineSegments) child.morphTargetInfluences = [amplitude];
    }
  }

  /** The nearest member that the ray hits. */
  pick(ray: THREE.Raycaster): { member: string; distance: number }[] {
    const hit = ray.intersectObjects(this.children.filter((child) => child instanceof THREE.Mesh)).at(0);
    const bar = hit && this.bars[this.ends.findIndex((end) => (hit.faceIndex ?? 0) < end)];
    return bar ? [{ member: bar.member.id, distance: hit.distance }] : [];
  }
}

function boxes(
  items: readonly Omit<Runner, 'kind'>[],
  [front, back]: [number, number],
  material: THREE.Material,
): THREE.Object3D {
  const mesh = new THREE.InstancedMesh(new THREE.BoxGeometry(), material, items.length);
  const place = new THREE.Object3D();
  items.forEach(({ x, y, angle, width, depth }, index) => {
    place.position.set(x, y, (front + back) / 2);
    place.rotation.z = angle;
    place.scale.set(width, depth, front - back);
    place.updateMatrix();
    mesh.setMatrixAt(index, place.matrix);
  });
  mesh.castShadow = !material.transparent;
  return mesh;
}

function footings(model: Model, bars: readonly Bar[], positions: readonly number[], size: number): THREE.Object3D[] {
  const supported = new Set(model.supports.map(({ node }) => node));
  const lying = new Map<string, number>();
  for (const bar of bars) {
    for (const [node, x] of [
      [bar.member.from, 0],
      [bar.member.to, bar.length],
    ] as const) {
      const half = Math.abs(bar.line.tangentAt(x).sin) < 0.5 ? edgeOffset(bar, 'top', 0) - seatDepth(bar, x) : 0;
      lying.set(node, Math.max(lying.get(node) ?? 0, half));
    }
  }
  const pads = model.nodes
    .filter(({ id }) => supported.has(id))
    .map(({ id, x, y }) => ({ x, y: y - (lying.get(id) ?? 0) - size / 6, angle: 0, width: size, depth: size / 3 }));
  const concrete = solid({ color: '#a9adb1' });
  return positions.map((z) => boxes(pads, [z + size / 2, z - size / 2], concrete));
}

/** All that is drawn of one model. With a buckling shape, one frame stands alone beside its outline at rest. */
export class Hall extends THREE.Group {
  readonly bars: Bar[];
  readonly frames: Frames[];
  readonly bounds: THREE.Box3;
  readonly timber = solid({});

  constructor(model: Model, shape?: OutOfPlaneShape) {
    super();
    this.bars = placeBars(model);
    const positions = shape ? [0] : framePositions(model);
    this.frames = [new Frames(this.bars, positions.slice(0, 1), shape), new Frames(this.bars, positions.slice(1))];
    const reach: [number, number] = [OVERHANG, Math.min(...positions) - (positions.length > 1 ? OVERHANG : STUB)];
    const all = [...runners(this.bars), ...struts(model, this.bars)];
    const sheets = all.filter(({ kind }) => kind === 'sheet');
    const battens = all.filter(({ kind }) => kind !== 'sheet');
    this.add(
      ...this.frames,
      boxes(battens, reach, this.timber),
      boxes(sheets, reach, solid({ color: '#9aa7b4', transparent: true, opacity: 0.4 })),
    );
    const extent = new THREE.Box3().setFromObject(this.frames[0]).getSize(new THREE.Vector3()).length();
    for (const pads of footings(model, this.bars, positions, Math.min(extent / 20, 0.9))) this.add(pads);
    this.bounds = new THREE.Box3().setFromObject(this, true);
    if (shape)
      this.add(new THREE.LineSegments(geometryOf(frameMesh(this.bars).outlines, false), lines(0.7, '#8a9099')));
  }

  override dispose(): void {
    this.traverse((object) => {
      if (!(object instanceof THREE.Mesh || object instanceof THREE.LineSegments)) return;
      object.geometry.dispose();
      object.material.dispose();
      if (object instanceof THREE.InstancedMesh) object.dispose();
    });
  }
}
