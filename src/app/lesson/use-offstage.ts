import { useEffect, useState } from 'react';
import type { Theme } from '../../stage/picture/palette.ts';
import { Offstage } from './offstage.ts';

/** One that lasts as long as the component. */
export function useOffstage(theme: Theme): Offstage | undefined {
  const [offstage, setOffstage] = useState<Offstage>();
  useEffect(() => {
    const made = new Offstage(theme);
    setOffstage(made);
    return () => made.close();
  }, [theme]);
  return offstage;
}
