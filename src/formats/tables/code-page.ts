import { decodeText } from '../text.ts';
import { namedColumns } from './named-columns.ts';

/** What spreadsheets save CSV in, by the language of the system. */
const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'gbk', 'big5', 'shift_jis', 'euc-kr'];

const [HEAD, HEAD_LINES] = [4096, 20];

const isAscii = (text: string): boolean => !/\P{ASCII}/u.test(text);

const hasHeader = (text: string): boolean =>
  text.split(/[\r\n]+/, HEAD_LINES).some((line) => namedColumns(line.split(/[,;|\s]/)));

/** Only a legacy code page gives a character for each byte of what is not ASCII. */
const isLegacy = (bytes: Uint8Array, text: string): boolean => text.length === bytes.length && !isAscii(text);

/** The warning that is due where names may be garbled. */
export const codePageNotice = (bytes: Uint8Array, names: readonly string[], codePage = CODE_PAGES[0]): string[] =>
  names.every(isAscii) || !isLegacy(bytes, decodeText(bytes))
    ? []
    : [`The file is not UTF-8, so its names were read as ${codePage}. If they look wrong, save it as UTF-8.`];

/** A table's text. One that is not Unicode is read in the first code page in which its header makes sense. */
export function decodeTable(bytes: Uint8Array): { text: string; codePage?: string } {
  const text = decodeText(bytes);
  if (!isLegacy(bytes, text)) return { text };
  const head = bytes.subarray(0, HEAD);
  const codePage = CODE_PAGES.find((label) => hasHeader(new TextDecoder(label).decode(head))) ?? CODE_PAGES[0];
  return { text: new TextDecoder(codePage).decode(bytes), codePage };
}
