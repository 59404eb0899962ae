import { useEffect, useState } from 'react';
import { type Page, pageAt } from '../links.ts';

/** What follows a page's name in the address. It stays as it was while the page makes way for something else. */
export function usePageAddress(page: Page): { id?: string; parameters: URLSearchParams } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => void (pageAt(location.hash) === page && setHash(location.hash));
    follow();
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, [page]);
  const [path, query] = hash.split('?', 2);
  return { id: path.split('/')[2] || undefined, parameters: new URLSearchParams(query) };
}

/** For the `ref` of the entry that the address names. */
export function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
  element?.focus({ preventScroll: true });
}
