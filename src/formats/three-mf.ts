import { InputError } from '../core/math/input-error.ts';
import type { Mesh } from '../core/polyhedron/mesh.ts';
import { withoutLostPoints, withVertices } from './faces.ts';
import { flattenInstances, type ModelNode, UNMOVED } from './instances.ts';
import type { Model, Unit } from './model.ts';
import { quoted } from './text.ts';
import { type Archive, openArchive } from './three-mf-archive.ts';
import { type ModelPart, type PartObject, readModelPart, type Reference } from './three-mf-part.ts';
import { readSlicedObjects, type Role, type SlicedObject } from './three-mf-slicers.ts';

const LENGTHS = new Map<string, { unit: Unit; microns: number }>([
  ['micron', { unit: 'µm', microns: 1 }],
  ['millimeter', { unit: 'mm', microns: 1000 }],
  ['centimeter', { unit: 'cm', microns: 10_000 }],
  ['inch', { unit: 'in', microns: 25_400 }],
  ['foot', { unit: 'ft', microns: 304_800 }],
  ['meter', { unit: 'm', microns: 1_000_000 }],
]);

const AS_MESH = 'Export the result as a plain mesh.';
const NOT_APPLIED = new Map([
  ['beamlattice', `Beam lattices are lines with a radius, not triangles, and were left out. ${AS_MESH}`],
  ['booleanoperations', `Boolean operations were not applied: nothing is cut away or merged. ${AS_MESH}`],
  ['displacement', `Displacement maps were not applied, so surfaces are read without their relief. ${AS_MESH}`],
  ['slice', `Slices were not read, and the mesh beside them may be coarser. ${AS_MESH}`],
  ['securecontent', 'The file uses secure content, and only what is not encrypted was read.'],
]);

const extensionWarning = (extension: string): string =>
  NOT_APPLIED.get(extension) ??
  `The 3MF extension "${extension.slice(0, 100)}" is not read, so the shape may differ. ${AS_MESH}`;

const LEFT_OUT: Partial<Record<Role, string>> = {
  negative: `The slicer's negative volumes were left out, and not cut from the solid. ${AS_MESH}`,
  support: 'Objects marked as support or "other" were left out.',
};

function modelPartOf(archive: Archive, name: string): ModelPart {
  const bytes = archive.bytesOf(name);
  if (!bytes) throw new InputError(`The archive has no model part ${quoted(name)}. Export the model again.`);
  try {
    return readModelPart(name, bytes);
  } catch (error) {
    if (!(error instanceof InputError) || !archive.isSecured) throw error;
    throw new InputError(`${name} is encrypted (3MF secure content). Export the model without protection.`);
  }
}

/** The triangles `from` up to `to`, with only their own vertices, in the same order. */
function pieceOf({ positions, triangles }: Mesh, from: number, to: number): Mesh {
  const own = triangles.subarray(3 * from, 3 * to);
  const used = own.toSorted().filter((vertex, k, sorted) => vertex !== sorted[k - 1]);
  return withVertices({ positions, triangles: own }, used);
}

/** The slicer's volumes in order, and as solid ones, any triangles that it does not list. */
function runsOf(listed: SlicedObject['runs'], count: number, name: string): SlicedObject['runs'] {
  const runs: SlicedObject['runs'] = [];
  let from = 0;
  for (const run of listed.toSorted((a, b) => a.from - b.from)) {
    if (run.from < from || run.to > count)
      throw new InputError(`${name} has ${count} triangles, which the slicer's volumes do not fit. Export it again.`);
    runs.push({ role: 'solid', from, to: run.from }, run);
    from = run.to;
  }
  runs.push({ role: 'solid', from, to: count });
  return runs.filter((run) => run.to > run.from);
}

type Placed = ReturnType<ModelNode['children']>;

/** The solid objects of the build, in the root part's unit, with components, transforms and names. */
export function read3mf(bytes: Uint8Array): Model {
  const archive = openArchive(bytes);
  const warnings = new Set<string>();
  const slicedObjects = readSlicedObjects(archive, warnings);

  const parts = new Map<string, ModelPart>();
  const partAt = (name: string): ModelPart => {
    const known = parts.get(name);
    if (known) return known;
    const part = modelPartOf(archive, name);
    parts.set(name, part);
    for (const extension of part.required) warnings.add(extensionWarning(extension));
    if (!LENGTHS.has(part.unit)) warnings.add(`${quoted(part.unit)} is no 3MF unit, so lengths are taken as written.`);
    return part;
  };
  const root = partAt(archive.root);

  const isSolid = (role: Role): boolean => {
    if (LEFT_OUT[role]) warnings.add(LEFT_OUT[role]);
    return role === 'solid';
  };
  const soundMesh = (mesh: Mesh, name: string): Mesh => {
    const sound = withoutLostPoints({ ...mesh, warnings: [] });
    for (const warning of sound.warnings) warnings.add(`${name}: ${warning}`);
    return sound;
  };

  const nodeOf = (object: PartObject, { id, part }: Reference): ModelNode => {
    const name = `Object ${quoted(id)}`;
    const sliced = part === archive.root ? slicedObjects.get(id) : undefined;
    const title = sliced?.name || object.name;
    for (const extension of object.extensions) warnings.add(extensionWarning(extension));
    const mesh = { positions: Float64Array.from(object.positions), triangles: Uint32Array.from(object.triangles) };
    const count = mesh.triangles.length / 3;
    const volumes = [...(sliced?.components ?? [])];
    const runs = sliced?.runs.length && count > 0 ? runsOf(sliced.runs, count, name) : [];
    // A lone volume keeps the name of the file that it came from when its object is renamed.
    const isOneVolume = !!title && [...runs, ...volumes].filter(({ role }) => role === 'solid').length === 1;

    const pieces = (): Placed =>
      runs
        .filter(({ role }) => isSolid(role))
        .map((run) => ({
          node: {
            name,
            title: isOneVolume ? undefined : run.name,
            meshes: [soundMesh(pieceOf(mesh, run.from, run.to), name)],
            children: () => [],
          },
          transform: UNMOVED,
        }));
    const components = (): Placed =>
      object.components.flatMap((component) => {
        const at = volumes.findIndex((volume) => volume.id === component.id);
        if (at < 0) return placed(component, part);
        const [volume] = volumes.splice(at, 1);
        return placed({ ...component, name: isOneVolume ? title : volume.name }, part, volume.role);
      });
    // A lattice's vertices belong to its beams.
    const own = object.extensions.has('beamlattice') ? pieceOf(mesh, 0, count) : mesh;
    let children: Placed | undefined;
    return {
      name,
      title,
      meshes: runs.length > 0 ? [] : [soundMesh(own, name)],
      children: () => (children ??= [...pieces(), ...components()]),
    };
  };

  const nodes = new Map<PartObject, ModelNode>();
  /** What a reference in the part `from` places. The slicer's `role` goes before the object's type. */
  const placed = (reference: Reference, from: string, role?: Role): Placed => {
    const { part, id, name, partNumber } = reference;
    const object = partAt(part).objects.get(id);
    if (!object)
      throw new InputError(`${part} has no object ${quoted(id)}, which the file names. Export the model again.`);
    // By the standard, a type means nothing on an object of components.
    if (!isSolid(role ?? (object.components.length > 0 ? 'solid' : object.role))) return [];
    const node = nodes.get(object) ?? nodeOf(object, reference);
    nodes.set(object, node);
    const [inner, outer] = [part, from].map((each) => LENGTHS.get(partAt(each).unit)?.microns);
    const scale = inner && outer ? inner / outer : 1;
    const title = name || node.title || partNumber;
    return [
      {
        node: title === node.title ? node : { ...node, title },
        transform: reference.transform.map((value, k) => (k < 9 ? scale * value : value)),
      },
    ];
  };

  const items = root.build.flatMap((item) => placed(item, archive.root));
  const model = flattenInstances({ name: 'The build', meshes: [], children: () => items });
  if (model.positions.length === 0) {
    const cause = root.build.length === 0 ? 'places no object' : 'has no solid mesh';
    throw new InputError([`The 3MF's build ${cause}.`, ...warnings].join(' '));
  }
  const unit = LENGTHS.get(root.unit)?.unit;
  return { ...model, ...(unit && { unit }), warnings: [...warnings] };
}
