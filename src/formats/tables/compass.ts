import { anyOf, folded } from './words.ts';

/** O is west in Spanish, French, Italian and Portuguese, and east in German, Dutch and Swedish. */
export type Compass = 'N' | 'S' | 'E' | 'W' | 'O';

const SPELLINGS: [Compass, RegExp][] = [
  ['N', anyOf('n north nord norte noord nb nördliche? с сш северная 北 北[緯纬] 북위')],
  ['S', anyOf('s z south sud sur sul syd zuid zb südliche? ю юш южная 南 南[緯纬] 남위')],
  ['E', anyOf('e l east este? leste ost oost ol östliche? в вд е восточная [東东] [東东][経經经] 동경')],
  ['W', anyOf('w v west oeste ouest ovest vest väst wl westliche? з зд западная 西 西[経經经] 서경')],
  ['O', /^o$/],
];

export function compassOf(text: string): Compass | undefined {
  if (/^[NSEW]$/.test(text)) return text as Compass;
  if (/^[öø]$/i.test(text)) return 'E';
  const word = folded(text).replace(/[.\s]/g, '');
  return SPELLINGS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** 0 for a latitude's letter and 1 for a longitude's. */
export const axisOf = (compass: Compass): number => Number(compass !== 'N' && compass !== 'S');
