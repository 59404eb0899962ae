import type { Picture } from '../picture/picture.ts';
import type { Layer, Layers } from './lab.ts';

export type Sketch = Omit<Picture, 'id'>;

/** Pictures that make one point of a lesson, by the id of their layer. A scene that does not fit gets none. */
export type Diagrams<Showing> = Record<string, { title: string; draw: (showing: Showing) => Sketch[] }>;

/** The ids of a diagram's pictures, for a slide's `views`. */
export const [FIRST_VIEW, SECOND_VIEW] = ['diagram', 'second-diagram'];

/** A layer that slides turn on. The panel offers it only to turn it off again. */
export const lessonLayer = (id: string, title: string): Layer<unknown> => ({ id, title, on: false, when: () => false });

export const diagramLayers = (diagrams: Record<string, { title: string }>): Layer<unknown>[] =>
  Object.entries(diagrams).map(([id, { title }]) => lessonLayer(id, title));

/** The pictures of the first diagram whose layer is on. */
export function diagramPictures<Showing extends { layers: Layers }>(
  diagrams: Diagrams<Showing>,
  showing: Showing,
): Picture[] {
  const [, diagram] = Object.entries(diagrams).find(([id]) => showing.layers[id]) ?? [];
  return diagram?.draw(showing).map((sketch, k) => ({ ...sketch, id: k === 0 ? FIRST_VIEW : SECOND_VIEW })) ?? [];
}
