import { expect, it } from 'vitest';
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
  ['nan.3mf', threeMf(modelXml(MESH_XML.replace('x="0"', 'x="NaN"'))), /line 1: x is "NaN"/],
  [
    'circle.3mf',
    threeMf(modelXml('<object id="1"><components><component objectid="1"/></components></object>')),
    /contains itself/,
  ],
])('refuses %s with its cause', (_, bytes, message) => expect(() => read(bytes)).toThrow(message));
