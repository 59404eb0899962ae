import { modelOfFaces } from './faces.ts';
import type { Model, Part } from './model.ts';
import { nameWarnings } from './parts.ts';
import { decode, errorAt, integerIn, type Line, linesOf, nameIn, readPoint } from './text.ts';

const STATEMENT = /^(?:v[tnp]?|[fglops]|usemtl|mtllib|cstype|curv2?|surf|end)$/i;
/** The format's own name for no group, and what some programs write for none. */
const NO_NAME = /^(?:default|off|\(null\))$/i;

/** A final backslash continues a line, unless a new statement follows: a name or a Windows path may end in one. */
function* statementsOf(text: string): Generator<Line> {
  let open: Line | undefined;
  for (const line of linesOf(text)) {
    if (open && STATEMENT.test(line.words[0])) {
      yield open;
      open = undefined;
    }
    const isOpen = line.words[line.words.length - 1].endsWith('\\');
    if (isOpen) line.words = line.words.join(' ').slice(0, -1).trim().split(' ').filter(Boolean);
    if (open) {
      for (const word of line.words) open.words.push(word);
      open.text += ` ${line.text}`;
    }
    const whole: Line = open ?? line;
    open = isOpen && whole.words.length > 0 ? whole : undefined;
    if (!isOpen) yield whole;
  }
  if (open) yield open;
}

/** Starts a part at an `o` or `g` line, unless that repeats the name in force. */
function beginPart(parts: Part[], line: Line, from: number): void {
  const written = nameIn(line, 1)
    .replace(/(?:^| )\\(?= |$)/g, '')
    .trim();
  const name = NO_NAME.test(written) ? '' : written;
  if (parts.at(-1)?.from === from) parts.pop();
  if (line.words[0].toLowerCase() === 'o' || parts.at(-1)?.name !== name) parts.push({ name, from });
}

/** Reads `v` and `f` lines, and the names of objects or else groups. The rest does not bear on the shape. */
export function readObj(bytes: Uint8Array): Model {
  const { text, isLegacy } = decode(bytes);
  const positions: number[] = [];
  const faces: number[][] = [];
  const objects: Part[] = [];
  const groups: Part[] = [];
  const warnings = new Set<string>();
  let hasLines = false;
  // A face may name a vertex that comes later, so the highest index is checked at the end.
  let highest = { index: 0, number: 0 };

  for (const line of statementsOf(text)) {
    const keyword = line.words[0].toLowerCase();
    if (keyword === 'v') {
      readPoint(line, 1, positions);
    } else if (keyword === 'f') {
      const face = line.words.slice(1).map((word) => {
        const index = integerIn(line, word.split('/', 1)[0], 'a vertex index');
        const vertex = index < 0 ? positions.length / 3 + index : index - 1;
        if (vertex < 0) throw errorAt(line, `there is no vertex ${index}. OBJ counts from 1, or back from -1.`);
        if (index > highest.index) highest = { index, number: line.number };
        return vertex;
      });
      faces.push(face);
    } else if (keyword === 'o' || keyword === 'g') {
      beginPart(keyword === 'o' ? objects : groups, line, faces.length);
    } else if (keyword === 'l' || keyword === 'curv') {
      hasLines = true;
    } else if (keyword === 'surf') {
      warnings.add('Free-form surfaces were not read. Export the model as polygons.');
    }
  }
  if (highest.index > positions.length / 3) {
    throw errorAt(highest, `a face names vertex ${highest.index}, but the file has only ${positions.length / 3}.`);
  }
  const parts = objects.some(({ name, from }) => name && from < faces.length) ? objects : groups;
  if (isLegacy) for (const warning of nameWarnings(parts)) warnings.add(warning);
  const polygons = { positions: Float64Array.from(positions), faces, parts, hasLines, warnings: [...warnings] };
  return { ...modelOfFaces(polygons), up: 'y' };
}
