// What slicers record beside a 3MF's meshes: their names, and which of them are not part of the solid.
import { InputError } from '../core/math/input-error.ts';
import type { Archive } from './three-mf-archive.ts';
import { attribute, readXml, type XmlVisitor } from './xml.ts';

/** A modifier only changes how the solid is printed, and so does a support's blocker or enforcer. */
export type Role = 'solid' | 'negative' | 'modifier' | 'support';

export interface Volume {
  name?: string;
  role: Role;
}

export interface SlicedObject {
  name?: string;
  /** PrusaSlicer's volumes are runs of the object's triangles, `to` excluded. */
  runs: (Volume & { from: number; to: number })[];
  /** Those of Bambu Studio and OrcaSlicer are its components, by the id of the object that they place. */
  components: (Volume & { id: string })[];
}

const CONFIGS = ['metadata/slic3r_pe_model.config', 'metadata/model_settings.config'];

const roleOf = (type = ''): Role =>
  /negative/i.test(type) ? 'negative' : /modifier|support/i.test(type) ? 'modifier' : 'solid';

const volumeVisitor = (volume: Volume): XmlVisitor => ({
  child(tag) {
    const [key, value] = [attribute(tag, 'key'), attribute(tag, 'value')];
    if (key === 'name') volume.name = value;
    if (key === 'volume_type' || key === 'part_type') volume.role = roleOf(value);
    if (key === 'modifier' && value === '1' && volume.role === 'solid') volume.role = 'modifier';
    return undefined;
  },
});

const objectVisitor = (object: SlicedObject): XmlVisitor => ({
  child(tag) {
    if (tag.local === 'metadata' && attribute(tag, 'key') === 'name') object.name = attribute(tag, 'value');
    if (tag.local !== 'volume' && tag.local !== 'part') return undefined;
    const role = roleOf(attribute(tag, 'subtype'));
    if (attribute(tag, 'firstid') === undefined) {
      const component = { role, id: attribute(tag, 'id') ?? '' };
      object.components.push(component);
      return volumeVisitor(component);
    }
    const run = { role, from: Number(attribute(tag, 'firstid')), to: Number(attribute(tag, 'lastid')) + 1 };
    if (!Number.isInteger(run.from) || !Number.isInteger(run.to) || run.from < 0 || run.to < run.from)
      throw new InputError("a volume's firstid and lastid are no run of triangles.");
    object.runs.push(run);
    return volumeVisitor(run);
  },
});

/** By the ids of the root part's objects. Settings that cannot be read are passed over with a warning. */
export function readSlicedObjects(archive: Archive, warnings: Set<string>): Map<string, SlicedObject> {
  for (const name of CONFIGS) {
    const bytes = archive.bytesOf(name);
    if (!bytes?.length) continue;
    const objects = new Map<string, SlicedObject>();
    const config: XmlVisitor = {
      child(tag) {
        if (tag.local !== 'object') return undefined;
        const object: SlicedObject = { runs: [], components: [] };
        objects.set(attribute(tag, 'id') ?? '', object);
        return objectVisitor(object);
      },
    };
    try {
      readXml(name, bytes, { child: () => config });
      if (objects.size > 0) return objects;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.add(`The slicer's settings were not read, so modifiers may show as solid. ${error.message}`);
    }
  }
  return new Map();
}

/** Cura keeps a mesh's role in the object's own metadata. */
export const CURA_ROLES: ReadonlyMap<string, Role> = new Map([
  ['cura:infill_mesh', 'modifier'],
  ['cura:cutting_mesh', 'modifier'],
  ['cura:anti_overhang_mesh', 'modifier'],
  ['cura:support_mesh', 'support'],
]);
