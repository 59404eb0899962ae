import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { OrthographicCamera } from 'three';
import type { Axis } from '../../core/math/axes.ts';
import { highlight } from '../drawing/highlight.ts';
import { Overlay } from '../drawing/overlay.ts';
import { aim } from '../drawing/webgl/aim.ts';
import { FigureRenderer } from '../drawing/webgl/figure-renderer.ts';
import { flattenFigure } from '../picture/figure.ts';
import { framingAt, Lens } from '../picture/lens.ts';
import { type Drawing, listenForGestures } from './gestures.ts';
import type { ViewHost } from './host.ts';
import { listenForOrbits } from './orbit.ts';

/** Milliseconds for the graphics driver to come back. */
const RENEWAL_WAIT = 1000;

const CAMERA = { manual: true, near: 0 };

interface SceneProps {
  host: ViewHost;
  up: Axis | 'flat';
  frame: HTMLElement;
  overlayRoot: HTMLElement;
}

function Scene({ host, up, frame, overlayRoot }: SceneProps): ReactElement {
  const invalidate = useThree((three) => three.invalidate);
  const camera = useThree((three) => three.camera) as OrthographicCamera;
  const canvas = useThree((three) => three.gl.domElement);
  const renderer = useMemo(() => new FigureRenderer(), []);
  const overlay = useMemo(() => new Overlay(overlayRoot), [overlayRoot]);
  const drawing = useRef<Drawing>(undefined);

  useEffect(() => {
    const redraw = (): void => invalidate();
    const stops = [host.subscribe(redraw), listenForGestures(frame, host, () => drawing.current)];
    redraw();
    return () => {
      stops.forEach((stop) => stop());
      overlay.clear();
    };
  }, [host, frame, invalidate, overlay]);
  useEffect(() => listenForOrbits(canvas, camera, up, host, () => drawing.current?.lens), [canvas, camera, up, host]);
  useEffect(() => () => renderer.dispose(), [renderer]);

  useFrame(({ size, viewport }) => {
    const state = host.read();
    if (!state || size.width === 0 || size.height === 0) return;
    const { picture, playhead, hovered, theme, emphasis } = state;
    const lens = new Lens(state.camera, framingAt(picture, playhead), size.width, size.height, emphasis);
    const figure = flattenFigure(picture.draw(playhead), lens.weight / lens.pixelsPerUnit);
    aim(camera, lens);
    renderer.update([...figure.drawn, ...highlight(figure, hovered)], lens, viewport.dpr, theme);
    overlay.update(figure, lens, picture.legend?.(playhead));
    drawing.current = { picture, figure, lens };
  });

  return <primitive object={renderer.root} />;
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
export function Viewport({ host, up, title }: Pick<SceneProps, 'host' | 'up'> & { title: string }): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const [overlayRoot, setOverlayRoot] = useState<HTMLElement | null>(null);
  const generation = useContextGeneration(frame);
  return (
    <div ref={setFrame} className="viewport" role="group" aria-label={title} tabIndex={0}>
      <Canvas
        key={generation}
        frameloop="demand"
        orthographic
        linear
        flat
        legacy
        camera={CAMERA}
        resize={{ scroll: false }}
      >
        {frame && overlayRoot && <Scene host={host} up={up} frame={frame} overlayRoot={overlayRoot} />}
      </Canvas>
      <div ref={setOverlayRoot} className="overlay" />
    </div>
  );
}
