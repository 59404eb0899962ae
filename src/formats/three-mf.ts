import { unzipSync } from 'fflate';
import { InputError } from '../core/math/input-error.ts';
import { flattenInstances, type ModelNode, type Transform, UNMOVED } from './instances.ts';
import { checkUnpackedSize } from './limits.ts';
import type { Model } from './model.ts';
import { decodeText, quoted } from './text.ts';

const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Calls back for each tag, with its name and attributes in lower case and without prefixes. Closing tags begin with "/". */
function scanTags(xml: string, visit: (name: string, attributes: Map<string, string>, at: number) => void): void {
  const tag = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:[^<>"']|"[^<"]*"|'[^<']*')*)>|<!--|<!\[CDATA\[/g;
  const attributes = new Map<string, string>();
  for (let match = tag.exec(xml); match; match = tag.exec(xml)) {
    if (!match[2]) {
      const end = xml.indexOf(match[0] === '<!--' ? '-->' : ']]>', tag.lastIndex);
      tag.lastIndex = end < 0 ? xml.length : end;
      continue;
    }
    attributes.clear();
    for (let each = ATTRIBUTE.exec(match[3]); each; each = ATTRIBUTE.exec(match[3])) {
      attributes.set(each[1].slice(each[1].indexOf(':') + 1).toLowerCase(), each[2] ?? each[3]);
    }
    visit(match[1] + match[2].toLowerCase(), attributes, match.index);
  }
}

function partName(path: string): string {
  const plain = path.replaceAll('\\', '/').replaceAll('&amp;', '&').replace(/^\//, '').toLowerCase();
  try {
    return decodeURIComponent(plain);
  } catch {
    return plain;
  }
}

/** Only the parts that hold geometry are unpacked, and only into as much room as the archive says they need. */
function unpackParts(bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  try {
    const parts = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!/\.(model|rels)$/i.test(name)) return false;
        checkUnpackedSize((total += originalSize));
        return true;
      },
    });
    return new Map(Object.entries(parts).map(([name, part]) => [partName(name), part]));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(
          'The file is no whole ZIP archive, which a 3MF must be. It may be cut short: export or copy it again.',
        );
  }
}

interface Reference {
  part: string;
  id: string;
  transform: Transform;
}

interface Part {
  objects: Map<string, { positions: number[]; triangles: number[]; components: Reference[] }>;
  build: Reference[];
}

function readPart(name: string, bytes: Uint8Array): Part {
  const xml = decodeText(bytes);
  const part: Part = { objects: new Map(), build: [] };
  let object = { positions: [] as number[], triangles: [] as number[], components: [] as Reference[] };
  let isWhole = false;
  scanTags(xml, (tag, attributes, at) => {
    const fault = (cause: string): InputError =>
      new InputError(`${name}, line ${xml.slice(0, at).split('\n').length}: ${cause} Export the model again.`);
    const numberOf = (text: string | undefined, what: string): number => {
      const value = text?.trim() ? Number(text.replace(',', '.')) : NaN;
      if (!Number.isFinite(value))
        throw fault(
          text === undefined ? `${what} is missing.` : `${what} is ${quoted(text)}, which is not a finite number.`,
        );
      return value;
    };
    if (tag === 'vertex') {
      for (const axis of 'xyz') object.positions.push(numberOf(attributes.get(axis), axis));
    } else if (tag === 'triangle') {
      for (const corner of ['v1', 'v2', 'v3']) {
        const vertex = numberOf(attributes.get(corner), corner);
        if (!Number.isInteger(vertex) || vertex < 0 || 3 * vertex >= object.positions.length)
          throw fault(`there is no vertex ${vertex}.`);
        object.triangles.push(vertex);
      }
    } else if (tag === 'object') {
      object = { positions: [], triangles: [], components: [] };
      part.objects.set(attributes.get('id') ?? '', object);
    } else if (tag === 'component' || tag === 'item') {
      const transform =
        attributes
          .get('transform')
          ?.trim()
          .split(/\s+/)
          .map((text) => numberOf(text, 'a transform')) ?? UNMOVED;
      if (transform.length !== 12) throw fault(`a transform needs 12 numbers, and this has ${transform.length}.`);
      (tag === 'item' ? part.build : object.components).push({
        part: partName(attributes.get('path') ?? name),
        id: attributes.get('objectid') ?? '',
        transform,
      });
    } else if (tag === '/object') {
      object = { positions: [], triangles: [], components: [] };
    }
    isWhole ||= tag === '/model';
  });
  if (!isWhole) throw new InputError(`${name} has no closing "model" tag, so it is cut short. Export the model again.`);
  return part;
}

/** The build's items, with components, their transforms, and objects in other parts of the archive. */
export function read3mf(bytes: Uint8Array): Model {
  const files = unpackParts(bytes);
  let root = [...files.keys()].find((name) => name.endsWith('.model'));
  scanTags(decodeText(files.get('_rels/.rels') ?? new Uint8Array(0)), (_, attributes) => {
    if (/\/3dmodel$/i.test(attributes.get('type') ?? '')) root = partName(attributes.get('target') ?? '');
  });

  const parts = new Map<string, Part>();
  const partAt = (name: string): Part => {
    const file = files.get(name);
    if (!file) throw new InputError(`The archive has no model part ${quoted(name)}. Export the model again.`);
    const part = parts.get(name) ?? readPart(name, file);
    parts.set(name, part);
    return part;
  };
  const nodes = new Map<object, ModelNode>();
  const placed = ({ part, id, transform }: Reference): { node: ModelNode; transform: Transform } => {
    const object = partAt(part).objects.get(id);
    if (!object)
      throw new InputError(`${part} has no object ${quoted(id)}, which the file names. Export the model again.`);
    const node = nodes.get(object) ?? {
      name: `Object ${quoted(id)}`,
      meshes: [{ positions: Float64Array.from(object.positions), triangles: Uint32Array.from(object.triangles) }],
      children: () => object.components.map(placed),
    };
    nodes.set(object, node);
    return { node, transform };
  };
  const { build } = partAt(root ?? '3d/3dmodel.model');
  return { ...flattenInstances({ name: 'The build', meshes: [], children: () => build.map(placed) }), warnings: [] };
}
