import { Scan } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Viewport } from '../../stage/handling/Viewport.tsx';
import { homeCamera } from '../../stage/picture/lens.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { showOf, useStore } from '../state/store.ts';
import { hostFor } from '../state/view-host.ts';
import { IconButton } from './IconButton.tsx';

function hasWebGL(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return !!context;
}

function View({ slot }: { slot: number }): ReactElement {
  const { id, title, hint, size, up } = useStore(
    useShallow((state) => {
      const picture: Partial<Picture> = showOf(state)?.pictures[slot] ?? {};
      return {
        id: picture.id ?? '',
        title: picture.title ?? '',
        hint: picture.hint,
        size: picture.inset ? 'inset' : picture.narrow ? 'narrow' : '',
        up: picture.home ? (picture.up ?? 'z') : ('flat' as const),
      };
    }),
  );
  const host = useMemo(() => hostFor(id), [id]);
  const resetCamera = (): void => {
    const picture = host.read()?.picture;
    if (picture) host.setCamera(homeCamera(picture));
  };
  return (
    <figure className={`view ${size}`} data-view={id}>
      <figcaption>
        <span>{title}</span>
        {hint && <small>{hint}</small>}
      </figcaption>
      <Viewport key={String(up === 'flat')} host={host} up={up} title={title} />
      <IconButton className="reset" icon={Scan} title={`Reset the view: ${title}`} onClick={resetCamera} />
    </figure>
  );
}

export function Views(): ReactElement {
  const count = useStore((state) => showOf(state)?.pictures.length ?? 0);
  const canDraw = useMemo(() => hasWebGL(), []);
  if (!canDraw) {
    return (
      <p className="fault" role="alert">
        The pictures need WebGL 2, which this browser does not offer. Turn on hardware acceleration in its settings, or
        try another browser. The timeline and the numbers still work.
      </p>
    );
  }
  return (
    <div className="views">
      {Array.from({ length: count }, (_, slot) => (
        <View key={slot} slot={slot} />
      ))}
    </div>
  );
}
