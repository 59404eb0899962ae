import { MOUSE, type OrthographicCamera, TOUCH } from 'three';
import { OrbitControls } from 'three/examples/jsm/controls/OrbitControls.js';
import { type Axis, withUp } from '../../core/math/axes.ts';
import { add, subtract, unit } from '../../core/math/vec3.ts';
import { gearing, type Lens, ZOOM_RANGE } from '../picture/lens.ts';
import type { ViewHost } from './host.ts';

/** Lets the pointer turn, pan and zoom a view, of which the host keeps the camera. Returns the way to stop. */
export function listenForOrbits(
  canvas: HTMLElement,
  camera: OrthographicCamera,
  up: Axis | 'flat',
  host: ViewHost,
  drawnWith: () => Lens | undefined,
): () => void {
  const flat = up === 'flat';
  camera.up.set(...withUp([0, 0, 1], flat ? 'y' : up));
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, {
    enableRotate: !flat,
    minZoom: ZOOM_RANGE[0],
    maxZoom: ZOOM_RANGE[1],
    mouseButtons: { LEFT: flat ? MOUSE.PAN : MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN },
    touches: { ONE: flat ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN },
  });
  // The camera may have been moved since the last gesture, by keys, by undo or by another picture.
  controls.addEventListener('start', () => {
    const lens = drawnWith();
    if (!lens) return;
    controls.target.set(...lens.focus);
    controls.rotateSpeed = gearing(host.read()?.picture, lens);
  });
  controls.addEventListener('change', () => {
    const lens = drawnWith();
    if (!lens) return;
    const focus = controls.target.toArray();
    host.setCamera({
      from: flat ? [0, 0, 1] : unit(subtract(camera.position.toArray(), focus)),
      zoom: camera.zoom,
      target: add(lens.camera.target, subtract(focus, lens.focus)),
    });
  });
  return () => controls.dispose();
}
