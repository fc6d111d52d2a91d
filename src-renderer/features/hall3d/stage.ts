import * as THREE from 'three';

/** The light, and the ground that takes the shadows. */
export class Stage extends THREE.Group {
  private readonly sun = new THREE.DirectionalLight('#fff6e8', 1.9);
  private readonly ground = new THREE.Mesh(
    new THREE.PlaneGeometry().rotateX(-Math.PI / 2),
    new THREE.ShadowMaterial({ opacity: 0.13 }),
  );

  constructor() {
    super();
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.setScalar(2048);
    this.sun.shadow.radius = 2;
    this.ground.receiveShadow = true;
    this.add(new THREE.HemisphereLight('#ffffff', '#a39c92', 1.9), this.sun, this.sun.target, this.ground);
  }

  surround(bounds: THREE.Box3): void {
    const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere());
    this.ground.position.set(center.x, bounds.min.y, center.z);
    this.ground.scale.setScalar(4 * radius);
    this.sun.target.position.copy(center);
    this.sun.position
      .set(-0.35, 1, 0.6)
      .setLength(2 * radius)
      .add(center);
    const { camera } = this.sun.shadow;
    Object.assign(camera, { left: -radius, right: radius, top: radius, bottom: -radius, near: 0, far: 5 * radius });
    camera.updateProjectionMatrix();
  }
}
