import { formatOf } from '../../formats/extensions.ts';
import { readJson } from '../../formats/json.ts';
import { type ModelLoader, modelLoader } from '../../formats/load-model.ts';
import type { Columns, Companions, Model } from '../../formats/model.ts';
import { type MeshShape, type PointsShape, shapeOfMesh } from '../../scene/shape.ts';
import { type Preview, previewOf } from './preview.ts';
import { siteDecoders } from './site-decoders.ts';

export interface LoadedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface ModelContent extends Pick<Model, 'warnings' | 'up' | 'table'> {
  shape: MeshShape | PointsShape;
  preview?: Preview;
}

export type FileContent = { json: unknown; warnings: string[] } | ModelContent;

let loadModel: ModelLoader | undefined;

/** The first file's content. Its references are looked up among the others, by name, and nowhere else. */
export async function readFiles(
  [main, ...others]: readonly LoadedFile[],
  onStage: (stage: string) => void,
  columns?: Columns,
): Promise<FileContent> {
  if (formatOf(main.bytes, main.name) === 'json') {
    const warnings: string[] = [];
    return { json: readJson(main.bytes, warnings), warnings };
  }
  const companions: Companions = (path) => others.find(({ name }) => name === path.split('/').at(-1))?.bytes;
  loadModel ??= modelLoader(siteDecoders(onStage), onStage);
  const model = await loadModel(main.bytes, main.name, { companions, columns });
  const { warnings, up, table } = model;
  return { shape: shapeOfMesh(model, main.name), preview: await previewOf(model), warnings, up, table };
}
