import { createContext, type ReactElement, type ReactNode, use, useEffect, useRef } from 'react';
import type { SceneInput } from '../../scene/schemas.ts';
import { stillAt } from '../export/frames.ts';
import type { Offstage } from '../lesson/offstage.ts';
import { useOffstage } from '../lesson/use-offstage.ts';
import { playheadOf, showOf, type State, useStore } from '../state/store.ts';

/** Twice the size at which a picture is shown. */
const SIDE = 300;

const Painter = createContext<Offstage | undefined>(undefined);

export function WithThumbnails({ children }: { children: ReactNode }): ReactElement {
  const theme = useStore((state) => state.theme);
  return <Painter value={useOffstage(theme)}>{children}</Painter>;
}

function paint(canvas: HTMLCanvasElement, state: State, { rasteriser, theme }: Offstage): void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.clearRect(0, 0, canvas.width, canvas.height);
  for (const [k, picture] of showOf(state)?.pictures.slice(0, 2).entries() ?? []) {
    const still = stillAt(picture, playheadOf(state), state, SIDE, SIDE);
    rasteriser.paint('', { ...still, labels: [] }, context, k * SIDE, 0);
  }
  canvas.dataset.drawn = theme;
}

/** A scene's two main pictures, drawn when they first come into sight. Without WebGL it stays blank. */
export function Thumbnail({ scene }: { scene: SceneInput }): ReactElement {
  const painter = use(Painter);
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current;
    if (!canvas || !painter) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      painter.visit(scene, (state) => paint(canvas, state, painter)).catch(() => undefined);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [painter, scene]);
  return <canvas ref={ref} className="thumbnail" width={2 * SIDE} height={SIDE} aria-hidden />;
}
