import type { OrthographicCamera } from 'three';
import { addScaled } from '../../../core/math/vec3.ts';
import type { Lens } from '../../picture/lens.ts';

/** Figures are about one unit in size; this leaves room for pieces that fly far out. */
const EYE_DISTANCE = 50;

export function aim(camera: OrthographicCamera, lens: Lens): void {
  const { zoom } = lens.camera;
  const [halfWidth, halfHeight] = [lens.width, lens.height].map((side) => (zoom * side) / (2 * lens.pixelsPerUnit));
  Object.assign(camera, {
    left: -halfWidth,
    right: halfWidth,
    top: halfHeight,
    bottom: -halfHeight,
    zoom,
    far: 2 * EYE_DISTANCE,
  });
  camera.position.set(...addScaled(lens.focus, lens.forward, EYE_DISTANCE));
  camera.quaternion.setFromRotationMatrix(
    camera.matrix.fromArray([...lens.right, 0, ...lens.up, 0, ...lens.forward, 0, 0, 0, 0, 1]),
  );
  camera.updateProjectionMatrix();
}
