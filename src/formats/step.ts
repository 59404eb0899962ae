import { InputError } from '../core/math/input-error.ts';
import { range } from '../core/math/lists.ts';
import { isClosed, type Mesh, weld, withoutCollapsed } from '../core/polyhedron/mesh.ts';
import { type DecodeOptions, decoderOf } from './decoders.ts';
import { flattenInstances, UNMOVED } from './instances.ts';
import { checkLimit, MAX_TRIANGLES } from './limits.ts';
import type { Model } from './model.ts';
import type { StepMesh, StepNode } from './step-decoder.ts';
import { precisionOfFaces } from './step-precision.ts';
import { declaredSolids } from './step-products.ts';
import { decodeText, quoted } from './text.ts';

/** A solid or a loose surface, with vertex numbers of its own. */
interface Piece extends Mesh {
  name: string;
  /** The triangles of each CAD face. */
  faces: Uint32Array[];
  kind: 'solid' | 'broken solid' | 'surface';
}

/** What Open CASCADE calls a shape that has no name, in the decoder or in the program that wrote the file. */
const PLACEHOLDER = /^(|SOLID|SHELL|FACE|COMPOUND|COMPSOLID|ASSEMBLY|=>.*|Open CASCADE STEP translator.*)$/;

function checkWhole(text: string): void {
  if (!/ISO-10303-21\s*;/.test(text.slice(0, 65_536)))
    throw new InputError('The file does not begin with "ISO-10303-21;", as STEP text must. Export the model again.');
  if (!text.includes('END-ISO-10303-21'))
    throw new InputError('The file ends before "END-ISO-10303-21;", so it is cut short. Export or copy it again.');
}

function welded({ attributes, index, brep_faces }: StepMesh): Mesh & Pick<Piece, 'faces'> {
  const whole = weld({
    positions: Float64Array.from(attributes.position.array),
    triangles: Uint32Array.from(index.array),
  });
  // Triangles collapse at the tip of a cone and the poles of a sphere.
  const faces = brep_faces
    .map(({ first, last }) =>
      withoutCollapsed({ ...whole, triangles: whole.triangles.subarray(3 * first, 3 * last + 3) }),
    )
    .map(({ triangles }) => triangles)
    .filter(({ length }) => length > 0);
  return { ...withoutCollapsed(whole), faces };
}

/** The pieces in the order of the assembly, and how many of the solids that the file declares are not among them. */
function piecesOf(text: string, root: StepNode, meshes: readonly StepMesh[]): { pieces: Piece[]; lost: number } {
  const solidsOf = declaredSolids(text);
  const hasSurfaces = /SURFACE_MODEL|OPEN_SHELL|SURFACE_SHAPE_REPRESENTATION/.test(text);
  const pieces: Piece[] = [];
  const visit = (node: StepNode, above: string): number => {
    const title = PLACEHOLDER.test(node.name) ? above : node.name;
    const declared = solidsOf(node.name);
    const before = pieces.length;
    node.meshes.forEach((index, k) => {
      const source = meshes[index];
      if (source.index.array.length === 0) return;
      const mesh = welded(source);
      // A node's solids come first, in the file's order. The number of faces confirms each match.
      const product = declared?.[k]?.faces === source.brep_faces.length ? declared[k].name : '';
      const name = [source.name, product].find((each) => !PLACEHOLDER.test(each)) ?? title;
      const isLoose = hasSurfaces && k >= (declared?.length ?? 0);
      pieces.push({ ...mesh, name, kind: isClosed(mesh) ? 'solid' : isLoose ? 'surface' : 'broken solid' });
    });
    const lostBelow = node.children.reduce((total, child) => total + visit(child, title), 0);
    const found = pieces.slice(before).filter(({ kind }) => kind !== 'surface').length;
    return Math.max(lostBelow, (declared?.length ?? 0) - found);
  };
  const lost = visit(root, '');
  return { pieces, lost };
}

/** The first file that an assembly keeps a part in. */
const otherFileIn = (text: string): string | undefined =>
  /(?:DOCUMENT_FILE|EXTERNAL_IDENTIFICATION_ASSIGNMENT|DOCUMENT)\s*\([^;]{0,200}?'([^';]*\.ste?p)'/i.exec(text)?.[1];

function emptinessOf(text: string, faults: readonly string[]): string {
  if (faults.length > 0) return `The STEP file is damaged (${faults[0]}). Export the model again.`;
  const other = otherFileIn(text);
  if (other)
    return `This assembly keeps its parts in other files, such as ${quoted(other)}. Open a part, or export the assembly as one file.`;
  return /=\s*(\w*_BREP|\w*_FACE|TESSELLATED_\w+)\s*\(/.test(text)
    ? 'The STEP decoder could mesh none of the faces in this file. Export the model as STL or 3MF.'
    : 'The STEP file holds no solids or surfaces, at most curves and points. Export the solid bodies.';
}

function warningsAbout(pieces: readonly Piece[], lost: number, faults: readonly string[]): string[] {
  const [broken, surfaces] = ['broken solid', 'surface'].map((kind) => pieces.filter((piece) => piece.kind === kind));
  const counted = ([{ name }, ...others]: readonly Piece[]): string =>
    `${others.length + 1}${name && `, ${others.length > 0 ? 'first ' : ''}in ${quoted(name)}`}`;
  return [
    faults.length > 0 && `The STEP file has faulty records, which were skipped (${faults[0]}).`,
    lost > 0 && `Solids that could not be meshed are missing: ${lost}.`,
    broken.length > 0 && `Solids with gaps between their faces are not closed: ${counted(broken)}.`,
    surfaces.length > 0 &&
      (surfaces.length < pieces.length
        ? `Loose surfaces, which bound no solid, were left out: ${counted(surfaces)}.`
        : 'The STEP file holds no solids, so its surfaces were read.'),
  ].filter((warning) => warning !== false);
}

/** STEP (ISO 10303-21) as triangles in millimetres, with a part for each placed solid. */
export function readStep(bytes: Uint8Array, options: DecodeOptions): Model {
  const text = decodeText(bytes);
  checkWhole(text);
  // The decoder takes only UTF-8 with no mark.
  const { root, meshes = [], faults } = decoderOf(options, 'STEP')(new TextEncoder().encode(text));
  checkLimit(
    meshes.reduce((total, { index }) => total + index.array.length / 3, 0),
    MAX_TRIANGLES,
    'triangles',
  );
  const { pieces, lost } = root ? piecesOf(text, root, meshes) : { pieces: [], lost: 0 };
  if (pieces.length === 0) throw new InputError(emptinessOf(text, faults));

  const solids = pieces.filter(({ kind }) => kind !== 'surface');
  const kept = solids.length > 0 ? solids : pieces;
  const nodes = kept.map((piece) => ({ name: 'A solid', title: piece.name, meshes: [piece], children: () => [] }));
  const whole = flattenInstances({
    name: 'The assembly',
    meshes: [],
    children: () => nodes.map((node) => ({ node, transform: UNMOVED })),
  });
  const faces = kept.flatMap((piece) => piece.faces);
  const cadFaces = [0];
  for (const k of range(faces.length - 1)) cadFaces.push(cadFaces[k] + faces[k].length / 3);
  const other = otherFileIn(text);
  return {
    ...whole,
    precision: precisionOfFaces(whole, cadFaces),
    unit: 'mm',
    cadFaces,
    warnings: [
      ...warningsAbout(pieces, lost, faults),
      ...(other ? [`The file refers to others, such as ${quoted(other)}, which were not read.`] : []),
    ],
  };
}
