// One model part of a 3MF archive, as its XML gives it.
import { InputError } from '../core/math/input-error.ts';
import { type Transform, UNMOVED } from './instances.ts';
import { numberOf, quoted } from './text.ts';
import { partName } from './three-mf-archive.ts';
import { CURA_ROLES, type Role } from './three-mf-slicers.ts';
import { attribute, readXml, type Tag, type XmlVisitor } from './xml.ts';

export interface Reference {
  part: string;
  id: string;
  transform: Transform;
  name?: string;
  partNumber?: string;
}

export interface PartObject {
  name?: string;
  role: Role;
  positions: number[];
  triangles: number[];
  components: Reference[];
  /** The extensions that shape it, and are not applied. */
  extensions: Set<string>;
}

export interface ModelPart {
  unit: string;
  /** The required extensions that may bear on the shape. */
  required: string[];
  objects: Map<string, PartObject>;
  build: Reference[];
}

const USUAL_PREFIXES = new Map([['p', 'http://schemas.microsoft.com/3dmanufacturing/production/2015/06']]);
/** Extensions that are read, or that leave the shape alone. */
const HARMLESS = ['core', 'production', 'material', 'trianglesets'];

/** The short name of one of the standard's namespaces, in any of its versions. */
const extensionAt = (uri: string): string | undefined =>
  /^https?:\/\/schemas\.(?:microsoft\.com|3mf\.io)\/3dmanufacturing\/([a-z/]+)\/\d/i.exec(uri)?.[1];

const extended = (tag: Tag, extension: string, name: string): string | undefined =>
  Object.values(tag.attributes).find(({ local, uri }) => local === name && extensionAt(uri) === extension)?.value;

function numberAt(tag: Tag, name: string): number {
  const text = attribute(tag, name);
  if (text === undefined) throw new InputError(`${name} is missing.`);
  const value = numberOf(text);
  if (value === undefined) throw new InputError(`${name} is ${quoted(text)}, which is not a number.`);
  return value;
}

function referenceOf(tag: Tag, ownPart: string): Reference {
  const written = attribute(tag, 'transform')?.trim();
  const transform = written ? written.split(/\s+/).map((word) => numberOf(word) ?? NaN) : UNMOVED;
  if (transform.length !== 12 || !transform.every(Number.isFinite))
    throw new InputError(`a transform needs 12 finite numbers, and this is ${quoted(written ?? '')}.`);
  const path = extended(tag, 'production', 'path') ?? attribute(tag, 'path');
  return {
    part: path ? partName(path) : ownPart,
    id: attribute(tag, 'objectid')?.trim() ?? '',
    transform,
    name: attribute(tag, 'name'),
    partNumber: attribute(tag, 'partnumber'),
  };
}

type Visit = (tag: Tag) => XmlVisitor | undefined;

/** Visits the children that share their parent's namespace, by name. `foreign` gets those that do not. */
const childrenOf = (parent: Tag, visits: Record<string, Visit>, foreign?: Visit): XmlVisitor => {
  const byName = new Map(Object.entries(visits));
  return { child: (tag) => (tag.uri === parent.uri ? byName.get(tag.local) : foreign)?.(tag) };
};

function noteExtension({ extensions }: PartObject, tag: Tag): undefined {
  const extension = extensionAt(tag.uri);
  if (extension && !HARMLESS.includes(extension)) extensions.add(extension);
}

function meshVisitor(mesh: Tag, object: PartObject): XmlVisitor {
  const { positions, triangles } = object;
  const cornerAt = (tag: Tag, name: string): number => {
    const vertex = numberAt(tag, name);
    if (!Number.isInteger(vertex) || vertex < 0 || 3 * vertex >= positions.length)
      throw new InputError(`there is no vertex ${vertex}.`);
    return vertex;
  };
  const vertex: Visit = (tag) => void positions.push(numberAt(tag, 'x'), numberAt(tag, 'y'), numberAt(tag, 'z'));
  const triangle: Visit = (tag) => void triangles.push(cornerAt(tag, 'v1'), cornerAt(tag, 'v2'), cornerAt(tag, 'v3'));
  return childrenOf(
    mesh,
    { vertices: (tag) => childrenOf(tag, { vertex }), triangles: (tag) => childrenOf(tag, { triangle }) },
    (tag) => noteExtension(object, tag),
  );
}

function objectVisitor(element: Tag, object: PartObject, ownPart: string): XmlVisitor {
  const component: Visit = (tag) => void object.components.push(referenceOf(tag, ownPart));
  const metadata: Visit = (tag) => {
    const role = CURA_ROLES.get(attribute(tag, 'name') ?? '');
    return {
      text(value) {
        if (role && value.trim().toLowerCase() === 'true') object.role = role;
      },
    };
  };
  const visits: Record<string, Visit> = {
    mesh: (tag) => meshVisitor(tag, object),
    components: (tag) => childrenOf(tag, { component }),
    metadatagroup: (tag) => childrenOf(tag, { metadata }),
  };
  return childrenOf(element, visits, (tag) => {
    noteExtension(object, tag);
    const extension = extensionAt(tag.uri);
    if (extension === 'displacement' && tag.local === 'displacementmesh') return meshVisitor(tag, object);
    if (extension !== 'booleanoperations' || tag.local !== 'booleanshape') return undefined;
    component(tag);
    return (attribute(tag, 'operation') ?? 'union') === 'union' ? childrenOf(tag, { boolean: component }) : undefined;
  });
}

export function readModelPart(name: string, bytes: Uint8Array): ModelPart {
  const part: ModelPart = { unit: 'millimeter', required: [], objects: new Map(), build: [] };
  const object: Visit = (tag) => {
    const found: PartObject = {
      name: attribute(tag, 'name') || attribute(tag, 'partnumber'),
      role: /^(?:support|solidsupport|other)$/.test(attribute(tag, 'type') ?? '') ? 'support' : 'solid',
      positions: [],
      triangles: [],
      components: [],
      extensions: new Set(extended(tag, 'slice', 'slicestackid') === undefined ? [] : ['slice']),
    };
    const id = attribute(tag, 'id')?.trim() ?? '';
    if (part.objects.has(id)) throw new InputError(`two objects have the id ${quoted(id)}.`);
    part.objects.set(id, found);
    return objectVisitor(tag, found, name);
  };
  const item: Visit = (tag) => void part.build.push(referenceOf(tag, name));
  const model = (root: Tag): XmlVisitor => {
    if (root.local !== 'model') throw new InputError(`this is no 3MF model, but ${quoted(root.name)}.`);
    part.unit = attribute(root, 'unit')?.trim() || part.unit;
    part.required = (attribute(root, 'requiredextensions')?.match(/\S+/g) ?? [])
      .map((prefix) => root.ns[prefix] ?? USUAL_PREFIXES.get(prefix) ?? prefix)
      .map((uri) => extensionAt(uri) ?? uri)
      .filter((extension) => !HARMLESS.includes(extension));
    return childrenOf(root, {
      resources: (tag) => childrenOf(tag, { object }),
      build: (tag) => childrenOf(tag, { item }),
    });
  };
  readXml(name, bytes, { child: model }, USUAL_PREFIXES);
  return part;
}
