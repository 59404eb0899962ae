import { extensionOf } from '../../formats/extensions.ts';
import { readJson } from '../../formats/json.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { readModel } from '../../formats/read-model.ts';
import { type MeshShape, type PointsShape, shapeOfMesh } from '../../scene/shape.ts';

export type FileContent = { json: unknown } | { shape: MeshShape | PointsShape; warnings: string[] };

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

/** A model's references are looked up among the files that came with it, by name, and nowhere else. */
export async function readFiles(main: File, companions: File[]): Promise<FileContent> {
  checkFileSize([main, ...companions].reduce((total, { size }) => total + size, 0));
  const bytes = await bytesOf(main);
  if (extensionOf(main.name) === 'json') return { json: readJson(bytes) };
  const supplied = await Promise.all(companions.map(bytesOf));
  const model = readModel(
    bytes,
    main.name,
    (path) => supplied[companions.findIndex(({ name }) => name === path.split('/').at(-1))],
  );
  return { shape: shapeOfMesh(model, main.name), warnings: model.warnings };
}
