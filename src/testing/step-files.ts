import { utf8 } from './samples.ts';

const BOX_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];
const AXES = [
  [0, 0, -1],
  [0, 0, 1],
  [0, -1, 0],
  [0, 1, 0],
  [-1, 0, 0],
  [1, 0, 0],
];
const reals = (numbers) => `(${numbers.map((number) => number.toFixed(9))})`;

/**
 * A STEP file of one product. A product is `{name, items}` or `{name, components: [[product, offset]]}`, and an
 * item is `{box: size, at?, without?: face}`, `{sheet: size}` or `{ball: radius}`.
 */
export function stepText(root, unit = '.MILLI.') {
  const records = [];
  const add = (record) => `#${records.push(`#${records.length + 1}=${record};`)}`;
  const point = (at) => add(`CARTESIAN_POINT('',${reals(at)})`);
  const frame = (at, axis = [0, 0, 1]) =>
    add(`AXIS2_PLACEMENT_3D('',${point(at)},${add(`DIRECTION('',${reals(axis)})`)},$)`);
  const units = [
    add(`(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${unit},.METRE.))`),
    add('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))'),
  ];
  const space = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${units}))REPRESENTATION_CONTEXT('',''))`,
  );
  const application = add("APPLICATION_CONTEXT('automotive design')");

  const boxFaces = (size, at = [0, 0, 0]) => {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => at.map((low, axis) => low + size[axis] * ((k >> axis) & 1)));
    const points = corners.map(point);
    return BOX_FACES.map((face, k) => {
      const bound = add(`FACE_OUTER_BOUND('',${add(`POLY_LOOP('',(${face.map((corner) => points[corner])}))`)},.T.)`);
      return add(`FACE_SURFACE('',(${bound}),${add(`PLANE('',${frame(corners[face[0]], AXES[k])})`)},.T.)`);
    });
  };
  const ballFace = (radius) => {
    const loop = add(`VERTEX_LOOP('',${add(`VERTEX_POINT('',${point([0, 0, radius])})`)})`);
    const surface = add(`SPHERICAL_SURFACE('',${frame([0, 0, 0])},${radius.toFixed(9)})`);
    return add(`ADVANCED_FACE('',(${add(`FACE_BOUND('',${loop},.T.)`)}),${surface},.T.)`);
  };
  const item = ({ box, sheet, ball, at, without }) => {
    if (sheet) return add(`SHELL_BASED_SURFACE_MODEL('',(${add(`OPEN_SHELL('',(${boxFaces(sheet, at)[1]}))`)}))`);
    const faces = ball ? [ballFace(ball)] : boxFaces(box, at).filter((_, k) => k !== without);
    return add(`${ball ? 'MANIFOLD_SOLID_BREP' : 'FACETED_BREP'}('',${add(`CLOSED_SHELL('',(${faces}))`)})`);
  };

  const written = new Map();
  const product = (source) => {
    if (written.has(source)) return written.get(source);
    const { name, items = [], components = [] } = source;
    const named = add(`PRODUCT('${name}','${name}','',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
    const stage = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    const definition = add(`PRODUCT_DEFINITION('','',${add(`PRODUCT_DEFINITION_FORMATION('','',${named})`)},${stage})`);
    const [origin, ...places] = [[0, 0, 0], ...components.map(([, offset]) => offset)].map((at) => frame(at));
    const shape = add(`SHAPE_REPRESENTATION('',(${[origin, ...places, ...items.map(item)]}),${space})`);
    add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
    components.forEach(([component], k) => {
      const inner = product(component);
      const use = add(`NEXT_ASSEMBLY_USAGE_OCCURRENCE('${k}','','',${definition},${inner.definition},$)`);
      const move = add(`ITEM_DEFINED_TRANSFORMATION('','',${inner.origin},${places[k]})`);
      const relation = add(
        `(REPRESENTATION_RELATIONSHIP('','',${inner.shape},${shape})REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${move})SHAPE_REPRESENTATION_RELATIONSHIP())`,
      );
      add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relation},${add(`PRODUCT_DEFINITION_SHAPE('','',${use})`)})`);
    });
    return written.set(source, { definition, shape, origin }).get(source);
  };
  product(root);
  const header =
    "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));";
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${records.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

export const stepFile = (...args) => utf8(stepText(...args));

export const BLOCK = { name: 'block', items: [{ box: [10, 20, 30] }] };
