import { CircleHelp, Flashlight, Minimize } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { togglePresenting, toggleSpotlight } from '../state/presenting.ts';
import { setState, useStore } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';

export function PresenterTools(): ReactElement | null {
  const presenting = useStore((state) => state.presenting);
  const spotlight = useStore((state) => state.spotlight);
  if (!presenting) return null;
  return (
    <div className="presenter-tools">
      <IconButton icon={Flashlight} title="Spotlight" aria-pressed={spotlight} onClick={toggleSpotlight} />
      <IconButton icon={CircleHelp} title="Keys" onClick={() => setState({ dialog: 'keys' })} />
      <IconButton icon={Minimize} title="Stop presenting" onClick={togglePresenting} />
    </div>
  );
}

/** Dims all but a disc round the pointer. */
export function Spotlight(): ReactElement {
  const isOn = useStore((state) => state.spotlight);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const follow = ({ clientX, clientY }: PointerEvent): void =>
      ref.current?.style.setProperty('--at', `${clientX}px ${clientY}px`);
    addEventListener('pointermove', follow, true);
    return () => removeEventListener('pointermove', follow, true);
  }, []);
  return <div ref={ref} className="spotlight" hidden={!isOn} />;
}
