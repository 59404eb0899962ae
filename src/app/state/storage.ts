/** A blocked or full store only means that the value is not remembered. Returns whether it was. */
export function remember(area: 'localStorage' | 'sessionStorage', key: string, value: string): boolean {
  try {
    window[area].setItem(`gauss-lab:${key}`, value);
    return true;
  } catch {
    return false;
  }
}

export function recall(area: 'localStorage' | 'sessionStorage', key: string): string | undefined {
  try {
    return window[area].getItem(`gauss-lab:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}
