import { extensionOf } from '../../formats/extensions.ts';
import { readJson } from '../../formats/json.ts';
import { readModel } from '../../formats/read-model.ts';
import { type MeshShape, type PointsShape, shapeOfMesh } from '../../scene/shape.ts';

export interface LoadedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export type FileContent = { json: unknown } | { shape: MeshShape | PointsShape; warnings: string[] };

/** The first file's content. Its references are looked up among the others, by name, and nowhere else. */
export function readFiles([main, ...companions]: readonly LoadedFile[]): FileContent {
  if (extensionOf(main.name) === 'json') return { json: readJson(main.bytes) };
  const model = readModel(
    main.bytes,
    main.name,
    (path) => companions.find(({ name }) => name === path.split('/').at(-1))?.bytes,
  );
  return { shape: shapeOfMesh(model, main.name), warnings: model.warnings };
}
