import { type RefObject, useLayoutEffect, useRef } from 'react';

/** Shares of the usual size of type. Past the last, the text scrolls. */
const SIZES = [1, 0.95, 0.9, 0.85, 0.8];

function fit(element: HTMLElement): void {
  for (const size of SIZES) {
    element.style.setProperty('--fit', String(size));
    if (element.scrollHeight <= element.clientHeight && element.scrollWidth <= element.clientWidth) return;
  }
}

/** Sets `--fit` to the largest size at which the element's text needs no scrolling, which a clicker cannot do. */
export function useFittedText(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const refit = (): void => void (ref.current && fit(ref.current));
    const stop = new AbortController();
    refit();
    addEventListener('resize', refit, stop);
    document.fonts.addEventListener('loadingdone', refit, stop);
    return () => stop.abort();
  });
  return ref;
}
