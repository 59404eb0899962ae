import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { preparePart } from '../core/visibility/part.ts';
import { MESH_XML, modelXml, threeMf } from '../testing/model-files.ts';
import { utf8 } from '../testing/samples.ts';
import { inspect } from './inspect.ts';
import { readModel } from './read-model.ts';

const read = (bytes) => readModel(bytes, 'a.3mf');
const BRACKET = { bounds: { min: [0, 0, 0], max: [2.5, 2, 1.5] }, area: 20.5, closed: true, bodies: 1 };

it.each([
  ['bracket.3mf', threeMf()],
  ['utf-16.3MF', threeMf(Buffer.from(`\ufeff${modelXml()}`, 'utf16le'))],
  [
    'other-part.3mf',
    threeMf(modelXml('', '<item objectid="1" p:path="/3D/Objects/A b.model"/>'), {
      '3D/Objects/a%20b.model': utf8(modelXml(MESH_XML, '')),
    }),
  ],
])('reads %s', (name, bytes) => expect(inspect(readModel(bytes, name))).toMatchObject(BRACKET));

it('applies transforms, and a mirrored instance stays wound outward', () => {
  const xml = modelXml(
    `${MESH_XML}<object id="2"><components><component objectid="1" transform="2 0 0 0 1 0 0 0 1 0 0 0"/></components></object>`,
    '<item objectid="1" transform="-1 0 0 0 1 0 0 0 1 0 0 0"/><item objectid="2" transform="0 1 0 -1 0 0 0 0 1 10 0 0"/>',
  );
  const model = read(threeMf(xml));
  expect(inspect(model)).toMatchObject({ bounds: { min: [-2.5, 0, 0], max: [10, 5, 1.5] }, triangles: 40, bodies: 2 });
  expect(preparePart(model).turned).toBe(0);
});

function claimingSize(bytes, size) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  return copy;
}

it.each([
  ['short.3mf', threeMf().subarray(0, 900), /no whole ZIP/],
  ['bomb.3mf', claimingSize(threeMf(), 2 ** 31), /once unpacked/],
  ['index.3mf', threeMf(modelXml(MESH_XML.replace('v1="0"', 'v1="12"'))), /line \d+: there is no vertex 12/],
  ['word.3mf', threeMf(modelXml(MESH_XML.replace('x="0"', 'x="one"'))), /line 1: x is "one"/],
  [
    'circle.3mf',
    threeMf(modelXml('<object id="1"><components><component objectid="1"/></components></object>')),
    /contains itself/,
  ],
  ['cut.3mf', threeMf(modelXml().slice(0, -20)), /line \d+: the XML is damaged or cut short/],
  ['no-build.3mf', threeMf(modelXml(MESH_XML, '')), /places no object/],
])('refuses %s with its cause', (_, bytes, message) => expect(() => read(bytes)).toThrow(message));

const STANDARD = 'http://schemas.microsoft.com/3dmanufacturing';
const declaring = (attributes, ...content) =>
  modelXml(...content).replace('<model>', `<model xmlns="${STANDARD}/core/2015/02" ${attributes}>`);
const objectXml = (attributes) => MESH_XML.replace('id="1"', attributes);
const relationships = (...pairs) =>
  utf8(
    `<Relationships>${pairs.map(([type, target]) => `<Relationship Type="${STANDARD}/${type}" Target="${target}"/>`).join('')}</Relationships>`,
  );
const partsOf = ({ parts }) => parts?.map(({ name, from }) => `${from} ${name}`);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

it.each([
  [
    'a prefix on the core',
    declaring('')
      .replace(/<(\/?)(?=\w)/g, '<$1c:')
      .replace('xmlns', 'xmlns:c'),
  ],
  [
    "a vendor's attributes and elements",
    declaring('xmlns:v="urn:vendor"', objectXml('id="1" v:id="7" v:type="support"'), '<item objectid="1" v:path="/x"/>')
      .replaceAll('<vertex ', '<vertex v:x="9" ')
      .replace(
        '</vertices>',
        '<v:vertex x="9" y="9" z="9"/></vertices><v:old><triangles><triangle/></triangles></v:old>',
      ),
  ],
  ['harmless extensions', declaring(`xmlns:m="${STANDARD}/material/2015/02" requiredextensions="m"`)],
])('reads a model with %s', (_, xml) => {
  const model = read(threeMf(xml));
  expect(inspect(model)).toMatchObject(BRACKET);
  expect(model).toMatchObject({ positions: { length: 36 }, unit: 'mm', warnings: [] });
});

it('finds a root part of any name', () => {
  const others = { '_rels/.rels': relationships(['2013/01/3dmodel', '/Shapes/main.xml']) };
  const bytes = threeMf(modelXml('', ''), { ...others, 'Shapes/main.xml': utf8(modelXml()) });
  expect(inspect(read(bytes))).toMatchObject(BRACKET);
});

it("converts each part to the root's unit", () => {
  const item = '<item objectid="1" q:path="/3D/inner" transform="1 0 0 0 1 0 0 0 1 1 0 0"/>';
  const root = declaring(`unit="centimeter" xmlns:q="${STANDARD}/production/2015/06"`, '', item);
  const model = read(threeMf(root, { '3D/inner': utf8(declaring('unit="meter"')) }));
  expect(model.unit).toBe('cm');
  expect(inspect(model).bounds).toEqual({ min: [1, 0, 0], max: [251, 200, 150] });
});

it('names parts by item, component or object', () => {
  const assembly = `<object id="3" name="Frame"><components><component objectid="1"/><component objectid="2"/></components></object>`;
  const objects = objectXml('id="1" name="Nuts & bolts &lt;3"') + objectXml('id="2"') + assembly;
  const items = '<item objectid="3"/><item objectid="1" name="Spare"/><item objectid="2" partnumber="P-7"/>';
  expect(partsOf(read(threeMf(modelXml(objects, items))))).toEqual([
    '0 Nuts & bolts <3',
    '20 Frame',
    '40 Spare',
    '60 P-7',
  ]);
  expect(read(threeMf()).parts).toBeUndefined();
});

it('leaves out a NaN vertex', () => {
  const model = read(threeMf(modelXml(MESH_XML.replace('</vertices>', '<vertex x="NaN" y="0" z="0"/>$&'))));
  expect(inspect(model)).toMatchObject({ ...BRACKET, warnings: matching(/Object "1": Left out 1 point/) });
});

describe('an extension that is not applied', () => {
  const using = (name, ...content) => declaring(`xmlns:e="${STANDARD}/${name}/2017/02"`, ...content);
  const lattice = (xml) => xml.replace('</mesh>', '<e:beamlattice/>$&');
  const boolean =
    '<object id="2"><e:booleanshape objectid="1" operation="difference"><e:boolean objectid="1"/></e:booleanshape></object>';

  it.each([
    [/Beam lattices/, using('beamlattice', lattice(MESH_XML))],
    [/Boolean/, using('booleanoperations', MESH_XML + boolean, '<item objectid="2"/>')],
    [/Slices/, using('slice', objectXml('id="1" e:slicestackid="5"'))],
    [
      /Displacement/,
      using('displacement', MESH_XML.replace(/mesh>/g, 'displacementmesh>').replace(/<(\/?)(?=[dvt])/g, '<$1e:')),
    ],
    [/"urn:vendor" is not read/, declaring('xmlns:v="urn:vendor" requiredextensions="v"')],
  ])('is warned of: %s', (warning, xml) =>
    expect(inspect(read(threeMf(xml)))).toMatchObject({ ...BRACKET, triangles: 20, warnings: matching(warning) }),
  );

  it('is the cause when nothing else is there', () => {
    const beams = using('beamlattice', lattice(MESH_XML.replace(/<triangles>.*<\/triangles>/s, '')));
    expect(() => read(threeMf(beams))).toThrow(/no solid mesh.*Beam lattices are lines/);
    const secured = {
      '_rels/.rels': relationships(['2019/04/keystore', '/Secure/keystore.xml']),
      'a.model': utf8('%3McF'),
    };
    expect(() => read(zipSync(secured))).toThrow(/encrypted/);
  });
});

describe("a slicer's", () => {
  const named = (name) => `<metadata key="name" value="${name}"/>`;
  const config = (id, volumes) =>
    utf8(`<config><object id="${id}">${named('Clip')}${volumes.join('')}</object></config>`);
  const run = (first, last, type, name) =>
    `<volume firstid="${first}" lastid="${last}">${named(name)}<metadata key="volume_type" value="${type}"/></volume>`;
  const prusa = (...runs) => read(threeMf(modelXml(), { 'Metadata/Slic3r_PE_model.config': config(1, runs) }));

  it('runs of triangles are parts, unless they are not solid', () => {
    const model = prusa(run(0, 3, 'ModelPart', 'A'), run(4, 9, 'SupportBlocker', 'B'), run(10, 17, 'ModelPart', 'C'));
    expect(partsOf(model)).toEqual(['0 A', '4 C', '12 Clip']);
    expect(model.warnings).toEqual([]);
    const cut = prusa(run(0, 0, 'ModelPart', 'clip.stl'), run(1, 19, 'NegativeVolume', 'Hole'));
    expect(cut).toMatchObject({ positions: { length: 9 }, parts: [{ name: 'Clip' }], warnings: matching(/negative/) });
    expect(() => prusa(run(0, 20, 'ModelPart', 'A'))).toThrow(/20 triangles, which the slicer's volumes do not fit/);
  });

  it('components are too, also where they share a mesh', () => {
    const types = ['modifier_part', 'normal_part', 'negative_part', 'normal_part'];
    const components = types.map((_, k) => `<component objectid="1" transform="1 0 0 0 1 0 0 0 1 ${10 * k} 0 0"/>`);
    const xml = modelXml(
      `${MESH_XML}<object id="2"><components>${components.join('')}</components></object>`,
      '<item objectid="2"/>',
    );
    const volumes = types.map((type, k) => `<part id="1" subtype="${type}">${named(`V${k}`)}</part>`);
    const model = read(threeMf(xml, { 'Metadata/model_settings.config': config(2, volumes) }));
    expect(partsOf(model)).toEqual(['0 V1', '20 V3']);
    expect(inspect(model)).toMatchObject({ bounds: { min: [10, 0, 0] }, warnings: matching(/negative/) });
  });

  it.each([
    [objectXml('id="2" type="solidsupport"'), [/support/]],
    [
      objectXml('id="2"').replace(
        '<mesh>',
        '<metadatagroup><metadata name="cura:infill_mesh">True</metadata></metadatagroup>$&',
      ),
      [],
    ],
  ])('support and infill objects are left out', (object, warnings) => {
    const model = read(threeMf(modelXml(MESH_XML + object, '<item objectid="1"/><item objectid="2"/>')));
    expect(model).toMatchObject({ triangles: { length: 60 }, warnings: matching(...warnings) });
  });
});
