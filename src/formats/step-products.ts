// What the decoder loses of a STEP file: which products the solids of a sub-assembly belong to.
import { MAX_INSTANCES, MAX_NESTING } from './limits.ts';

export interface DeclaredSolid {
  /** The name of its product. */
  name: string;
  faces: number;
}

interface Entity {
  type: string;
  texts: string[];
  references: number[];
}

const SOLID = 'MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS|FACETED_BREP';
const TYPES = `PRODUCT|PRODUCT_DEFINITION\\w*|NEXT_ASSEMBLY_USAGE_OCCURRENCE|\\w*SHAPE_REPRESENTATION|SHAPE_REPRESENTATION_RELATIONSHIP|SHAPE_DEFINITION_REPRESENTATION|\\w*CLOSED_SHELL|${SOLID}`;
/** Strings and comments are matched so that nothing inside them is. */
const RECORD = new RegExp(`'[^']*'|/\\*[^]*?\\*/|#(\\d+)\\s*=\\s*(${TYPES})\\s*\\(([^';]*(?:'[^']*'[^';]*)*);`, 'g');
const IS_SOLID = new RegExp(`^(${SOLID})$`);

const ESCAPE = /\\X([24])\\([\dA-F]+)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(.)|\\P[A-I]\\|\\(\\)/gi;

/** The text that a STEP string stands for. */
const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, width?: string, units?: string, byte?: string, upper?: string, backslash?: string) => {
    if (byte) return String.fromCharCode(parseInt(byte, 16));
    if (upper) return String.fromCharCode(upper.charCodeAt(0) + 128);
    const codes = units?.match(width === '2' ? /.{4}/g : /.{8}/g)?.map((hex) => parseInt(hex, 16)) ?? [];
    return backslash ?? codes.map((code) => (code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd')).join('');
  });

function entitiesOf(text: string): Map<number, Entity> {
  const entities = new Map<number, Entity>();
  for (const [, id, type, body] of text.matchAll(RECORD)) {
    if (!id) continue;
    const entity: Entity = { type, texts: [], references: [] };
    for (const [, string, reference] of body.replace(/[\r\n]/g, '').matchAll(/'((?:[^']|'')*)'|#(\d+)/g)) {
      if (reference) entity.references.push(Number(reference));
      else entity.texts.push(unescaped(string.replaceAll("''", "'")).trim());
    }
    entities.set(Number(id), entity);
  }
  return entities;
}

/** Gives the solids under the product of some name, depth first, unless that name is unknown or ambiguous. */
export function declaredSolids(text: string): (product: string) => DeclaredSolid[] | undefined {
  const entities = entitiesOf(text);
  const referencesOf = (id: number): number[] => entities.get(id)?.references ?? [];
  const typeOf = (id: number): string => entities.get(id)?.type ?? '';
  const nameOf = (definition: number): string => {
    const [id, name] = entities.get(referencesOf(referencesOf(definition)[0])[0])?.texts ?? [];
    return name || id || '';
  };

  const [components, shapes, related] = [0, 1, 2].map(() => new Map<number, number[]>());
  const definitions = new Map<string, number[]>();
  const link = <Key>(lists: Map<Key, number[]>, key: Key, id: number): void => {
    if (!lists.get(key)?.push(id)) lists.set(key, [id]);
  };
  for (const [id, { type, references }] of entities) {
    const [first, second] = references;
    if (/^PRODUCT_DEFINITION(_WITH_ASSOCIATED_DOCUMENTS)?$/.test(type)) link(definitions, nameOf(id), id);
    if (type === 'NEXT_ASSEMBLY_USAGE_OCCURRENCE') link(components, first, second);
    if (type === 'SHAPE_DEFINITION_REPRESENTATION') link(shapes, referencesOf(first)[0], second);
    if (type === 'SHAPE_REPRESENTATION_RELATIONSHIP') {
      link(related, first, second);
      link(related, second, first);
    }
  }

  // A solid refers to its shells, and to those of its cavities by way of an oriented shell.
  const facesOf = (solid: number): number =>
    referencesOf(solid)
      .map((shell) => (typeOf(shell) === 'CLOSED_SHELL' ? shell : referencesOf(shell)[0]))
      .reduce((total, shell) => total + referencesOf(shell).length, 0);
  const ownSolids = (definition: number): DeclaredSolid[] => {
    const representations = (shapes.get(definition) ?? []).flatMap((id) => [id, ...(related.get(id) ?? [])]);
    return [...new Set(representations.flatMap(referencesOf))]
      .filter((item) => IS_SOLID.test(typeOf(item)))
      .map((solid) => ({ name: nameOf(definition), faces: facesOf(solid) }));
  };

  const known = new Map<number, DeclaredSolid[]>();
  const solidsOf = (definition: number, depth: number): DeclaredSolid[] => {
    if (!known.has(definition) && depth < MAX_NESTING) {
      // Ends the search where an assembly contains itself.
      known.set(definition, []);
      const below = (components.get(definition) ?? []).map((component) => solidsOf(component, depth + 1));
      if (below.reduce((total, { length }) => total + length, 0) <= MAX_INSTANCES)
        known.set(definition, [...below.flat(), ...ownSolids(definition)]);
    }
    return known.get(definition) ?? [];
  };

  return (product) => {
    const [first, ...others] = (definitions.get(product.trim()) ?? []).map((id) => solidsOf(id, 0));
    return others.every((other) => JSON.stringify(other) === JSON.stringify(first)) ? first : undefined;
  };
}
