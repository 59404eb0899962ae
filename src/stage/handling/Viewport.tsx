import { OrbitControls } from '@react-three/drei/core/OrbitControls.js';
import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { type ComponentRef, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { MOUSE, type OrthographicCamera, TOUCH } from 'three';
import { add, subtract, unit } from '../../core/math/vec3.ts';
import type { Camera } from '../../scene/fields.ts';
import { highlight } from '../drawing/highlight.ts';
import { Overlay } from '../drawing/overlay.ts';
import { aim } from '../drawing/webgl/aim.ts';
import { FigureRenderer } from '../drawing/webgl/figure-renderer.ts';
import { flattenFigure } from '../picture/figure.ts';
import { framingAt, Lens, ZOOM_RANGE } from '../picture/lens.ts';
import { type Drawing, listenForGestures } from './gestures.ts';
import type { ViewHost } from './host.ts';

/** Milliseconds for the graphics driver to come back. */
const RENEWAL_WAIT = 1000;

interface SceneProps {
  host: ViewHost;
  flat: boolean;
  frame: HTMLElement;
  overlayRoot: HTMLElement;
}

function Scene({ host, flat, frame, overlayRoot }: SceneProps): ReactElement {
  const invalidate = useThree((three) => three.invalidate);
  const canvas = useThree((three) => three.gl.domElement);
  const renderer = useMemo(() => new FigureRenderer(), []);
  const overlay = useMemo(() => new Overlay(overlayRoot), [overlayRoot]);
  const drawing = useRef<Drawing>(undefined);
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null);
  const orbiting = useRef(false);

  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [host.subscribe(redraw), listenForGestures(frame, host, () => drawing.current)];
    redraw();
    return () => {
      stops.forEach((stop) => stop());
      overlay.clear();
    };
  }, [host, frame, invalidate, overlay]);
  useEffect(() => () => renderer.dispose(), [renderer]);

  useFrame(({ camera, size, viewport }) => {
    const state = host.read();
    if (!state || size.width === 0 || size.height === 0) return;
    const { picture, playhead, hovered, theme, emphasis } = state;
    const lens = new Lens(state.camera, framingAt(picture, playhead), size.width, size.height, emphasis);
    const figure = flattenFigure(picture.draw(playhead));
    aim(camera as OrthographicCamera, lens);
    controls.current?.target.set(...lens.focus);
    renderer.update([...figure.drawn, ...highlight(figure, hovered)], lens, viewport.dpr, theme);
    overlay.update(figure, lens);
    drawing.current = { picture, figure, lens };
  });

  const reportCamera = (): void => {
    const lens = drawing.current?.lens;
    if (!orbiting.current || !controls.current || !lens) return;
    const { object, target } = controls.current;
    const from: Camera['from'] = flat ? [0, 0, 1] : unit(subtract(object.position.toArray(), target.toArray()));
    host.setCamera({
      from,
      zoom: object.zoom,
      target: add(lens.camera.target, subtract(target.toArray(), lens.focus)),
    });
  };

  return (
    <>
      <primitive object={renderer.root} />
      <OrbitControls
        ref={controls}
        domElement={canvas}
        enableDamping={false}
        enableRotate={!flat}
        minZoom={ZOOM_RANGE[0]}
        maxZoom={ZOOM_RANGE[1]}
        mouseButtons={{ LEFT: flat ? MOUSE.PAN : MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN }}
        touches={{ ONE: flat ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN }}
        onStart={() => (orbiting.current = true)}
        onEnd={() => (orbiting.current = false)}
        onChange={reportCamera}
      />
    </>
  );
}

/** Counts lost contexts. Each gets a new canvas, since a restored one does not draw its lines as before. */
function useContextGeneration(frame: HTMLElement | null): number {
  const [generation, setGeneration] = useState(0);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const renew = (): void => void (timer = setTimeout(() => setGeneration((last) => last + 1), RENEWAL_WAIT));
    frame?.addEventListener('webglcontextlost', renew, true);
    return () => {
      frame?.removeEventListener('webglcontextlost', renew, true);
      clearTimeout(timer);
    };
  }, [frame]);
  return generation;
}

/** One picture, drawn on demand, with its labels and handles over it. */
export function Viewport({ host, flat, title }: { host: ViewHost; flat: boolean; title: string }): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [overlayRoot, setOverlayRoot] = useState<HTMLElement | null>(null);
  const generation = useContextGeneration(frame);
  const camera = useMemo(
    () => ({ manual: true, near: 0, up: flat ? ([0, 1, 0] as const) : ([0, 0, 1] as const) }),
    [flat],
  );
  return (
    <div ref={setFrame} className="viewport" role="group" aria-label={title} tabIndex={0}>
      <Canvas
        key={generation}
        frameloop="demand"
        orthographic
        linear
        flat
        legacy
        camera={camera}
        resize={{ scroll: false }}
      >
        {frame && overlayRoot && <Scene host={host} flat={flat} frame={frame} overlayRoot={overlayRoot} />}
      </Canvas>
      <div ref={setOverlayRoot} className="overlay" />
    </div>
  );
}
