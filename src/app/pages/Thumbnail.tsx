import { createContext, type ReactElement, type ReactNode, use, useEffect, useRef, useState } from 'react';
import type { SceneInput } from '../../scene/schemas.ts';
import { useStore } from '../state/store.ts';
import { THUMBNAIL_SIDE, Thumbnails } from './thumbnails.ts';

const Painter = createContext<Thumbnails | undefined>(undefined);

export function WithThumbnails({ children }: { children: ReactNode }): ReactElement {
  const theme = useStore((state) => state.theme);
  const [painter, setPainter] = useState<Thumbnails>();
  useEffect(() => {
    const made = new Thumbnails(theme);
    setPainter(made);
    return () => made.close();
  }, [theme]);
  return <Painter value={painter}>{children}</Painter>;
}

/** A scene's two main pictures, drawn when they first come into sight. */
export function Thumbnail({ scene }: { scene: SceneInput }): ReactElement {
  const painter = use(Painter);
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current;
    if (!canvas || !painter) return;
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      painter.request(scene, canvas);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [painter, scene]);
  return <canvas ref={ref} className="thumbnail" width={2 * THUMBNAIL_SIDE} height={THUMBNAIL_SIDE} aria-hidden />;
}
