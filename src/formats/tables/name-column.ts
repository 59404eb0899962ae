import { argmax } from '../../core/math/lists.ts';
import { anyOf, wordsOf } from './words.ts';

const IDENTIFIER = anyOf('o?id fid objectid code iata icao no nr num number index idx номер 编号 番号 번호');

/** What people call a name, the best first. */
const NAMES = [
  anyOf(`names? nombre nom nome naam navn namn nimi nazwa název név nume isim bezeichnung название наименование имя
    назва όνομα .*(名|名称|名稱|名前|이름|명칭|명) (place|site|station|city|point|star|full)name`),
  anyOf('label title titel titre titulo titolo etiqueta proper designation'),
  anyOf(`place city town site station location point star object element symbol atom airport volcano capital lugar
    ciudad ville lieu ort stadt cidade città luogo plaats stad sted miasto город 城市 都市 地点 도시`),
  IDENTIFIER,
];

export const isIdentifier = (heading: string): boolean => wordsOf(heading).some((word) => IDENTIFIER.test(word));

function rankOf(heading: string): number {
  const words = wordsOf(heading);
  const kinds = NAMES.map((pattern) => words.some((word) => pattern.test(word)));
  const [isName, , isThing, isCode] = kinds;
  if (!kinds.includes(true)) return -Infinity;
  // "station_id" is a code, and "station_name" says more than "country_name".
  const kind = isCode && !isName ? NAMES.length - 1 : kinds.indexOf(true);
  return -kind - (words.length === 1 ? 0 : isThing ? 0.5 : 2.5);
}

/** Which of the headings most plainly stands for a name; -1 if none does. */
export const bestName = (headings: readonly string[]): number => argmax(headings.length, (k) => rankOf(headings[k]));
