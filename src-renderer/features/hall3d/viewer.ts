import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { CSS2DObject, CSS2DRenderer } from 'three/addons/renderers/CSS2DRenderer.js';
import { modeAmplitude } from '../../../src-core/drawing';
import type { Model } from '../../../src-core/model';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { edgeOffset, pointOn, type Bar } from './bars';
import { Hall } from './hall-objects';
import { Stage } from './stage';
import { alongFrame, closeUp, overview, type Viewpoint } from './viewpoints';

export interface Appearance {
  /** For a member of the front frame, or of those behind. */
  colourOf: (bar: Bar, front: boolean) => string;
  restraints: string;
  /** Written on the front frame. */
  tagOf: (bar: Bar) => string | null;
}

const PERIOD_MS = 2400;

/** Offsets in px around the pointer, so that a thin tie can be picked too. */
const PICK_PATTERN = [0, 3, 6].flatMap((reach) =>
  (reach === 0 ? [0] : [0, 1, 2, 3]).map((turn) => [
    reach * Math.cos((turn * Math.PI) / 2),
    reach * Math.sin((turn * Math.PI) / 2),
  ]),
);

function startRenderer(): THREE.WebGLRenderer {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { antialias: true, alpha: true });
  if (!context) throw new Error('WebGL is not available.');
  return new THREE.WebGLRenderer({ canvas, context, alpha: true });
}

function memberAmplitude(bars: readonly Bar[]): number {
  const length = bars.reduce((sum, bar) => sum + bar.length, 0);
  return bars.length === 0 ? 0 : Math.max(1.3 * edgeOffset(bars[0], 'top', 0), length / 40);
}

/** The three.js side of the view. It draws only when something has changed. Throws where there is no WebGL. */
export class Viewer {
  private readonly renderer = startRenderer();
  private readonly tagRenderer = new CSS2DRenderer();
  private readonly camera = new THREE.PerspectiveCamera(20);
  private readonly controls = new OrbitControls(this.camera, this.renderer.domElement);
  private readonly stage = new Stage();
  private readonly tags = new THREE.Group();
  private readonly scene = new THREE.Scene().add(this.stage, this.tags);
  private readonly resizing = new ResizeObserver(() => this.resize());
  private hall?: Hall;
  private buckling: Bar[] = [];
  /** The shape, where it is the whole frame's. */
  private whole?: OutOfPlaneShape;
  /** In m. */
  private amplitude = 0;
  private orbited = false;
  private request = 0;

  constructor(private readonly container: HTMLElement) {
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false });
    this.tagRenderer.domElement.className = 'hall-tags';
    container.append(this.renderer.domElement, this.tagRenderer.domElement);
    this.controls.zoomToCursor = true;
    this.controls.listenToKeyEvents(container);
    this.controls.addEventListener('change', () => this.redraw());
    this.controls.addEventListener('start', () => (this.orbited = true));
    this.resizing.observe(container);
    this.resize();
  }

  /** `whole` says that the shape is the whole frame's, and not one member's. */
  show(model: Model, shape?: OutOfPlaneShape, whole = false): void {
    const subject = () => (this.whole ? null : this.buckling.at(0)?.member.id);
    const before = subject();
    this.hall?.removeFromParent().dispose();
    this.hall = new Hall(model, shape);
    const moving = new Set(shape?.members.map(({ id }) => id));
    this.buckling = this.hall.bars.filter(({ member }) => moving.has(member.id));
    this.whole = whole ? shape : undefined;
    this.amplitude = shape && whole ? modeAmplitude(model, shape) : memberAmplitude(this.buckling);
    this.scene.add(this.hall);
    this.stage.surround(this.hall.bounds);
    this.renderer.shadowMap.needsUpdate = true;
    if (!this.orbited || before !== subject()) this.resetView();
    this.redraw();
  }

  paint({ colourOf, restraints, tagOf }: Appearance): void {
    if (!this.hall) return;
    this.hall.frames.forEach((frames, index) => frames.paint((bar) => colourOf(bar, index === 0)));
    this.hall.timber.color.set(restraints);
    this.tags.clear();
    for (const bar of this.hall.bars) {
      const text = tagOf(bar);
      if (text === null || this.buckling.includes(bar)) continue;
      const tag = new CSS2DObject(Object.assign(document.createElement('span'), { textContent: text }));
      tag.position.set(...pointOn(bar, bar.length / 2, 0), 0);
      this.tags.add(tag);
    }
    this.redraw();
  }

  resetView(): void {
    if (!this.hall || this.hall.bounds.isEmpty()) return;
    this.orbited = false;
    if (this.whole) return this.lookFrom(alongFrame(this.hall.bars, this.whole, this.amplitude, this.camera));
    this.lookFrom(
      this.buckling.length > 0 ? closeUp(this.buckling, this.camera) : overview(this.hall.bounds, this.camera),
    );
  }

  /** The member under a point of the window. */
  memberAt(clientX: number, clientY: number): string | null {
    const { left, top, width, height } = this.container.getBoundingClientRect();
    const ray = new THREE.Raycaster();
    for (const [dx, dy] of PICK_PATTERN) {
      const pointer = new THREE.Vector2(
        (2 * (clientX + dx - left)) / width - 1,
        1 - (2 * (clientY + dy - top)) / height,
      );
      ray.setFromCamera(pointer, this.camera);
      const hits = this.hall?.frames.flatMap((frames) => frames.pick(ray)) ?? [];
      if (hits.length > 0) return hits.sort((a, b) => a.distance - b.distance)[0].member;
    }
    return null;
  }

  /** The picture without its tags. The canvas keeps it only until the next task. */
  capture(): HTMLCanvasElement {
    this.renderer.render(this.scene, this.camera);
    return this.renderer.domElement;
  }

  dispose(): void {
    this.resizing.disconnect();
    this.controls.dispose();
    cancelAnimationFrame(this.request);
    this.hall?.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
    this.container.replaceChildren();
  }

  private lookFrom({ position, target }: Viewpoint): void {
    const distance = position.distanceTo(target);
    Object.assign(this.camera, { near: distance / 100, far: distance * 100 });
    this.camera.position.copy(position);
    this.camera.updateProjectionMatrix();
    this.controls.target.copy(target);
    this.controls.maxDistance = distance * 20;
    this.controls.update();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.container;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height);
    this.tagRenderer.setSize(width, height);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    if (!this.orbited) this.resetView();
    this.redraw();
  }

  private redraw(): void {
    this.request ||= requestAnimationFrame((time) => {
      this.request = 0;
      this.animate(time);
      this.renderer.render(this.scene, this.camera);
      this.tagRenderer.render(this.scene, this.camera);
    });
  }

  private animate(time: number): void {
    if (this.buckling.length === 0) return;
    const { amplitude } = this;
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.hall?.frames[0].deflect(still ? amplitude : amplitude * Math.sin((2 * Math.PI * time) / PERIOD_MS));
    if (!still) this.redraw();
  }
}
