import type { Listener, Progress } from '../math/listener.ts';
import { INSIDE_EDGE } from '../math/tolerances.ts';
import { beamSideOn } from './beams.ts';
import { Events } from './events.ts';
import { describeExtension, type ExtensionStep } from './extension-step.ts';
import { addImage, holdsSource, type Images, isSource, listByFace, noImages } from './images.ts';
import { Intervals, NO_INTERVAL } from './intervals.ts';
import { edgesOfFace, type Surface, type SurfacePoint, toChart } from './surface.ts';

export interface PropagationWatch {
  /** Asked before each event, so that tracing can stop. */
  listener?: () => Listener<ExtensionStep> | undefined;
  onProgress?: Progress;
}

const NO_IMAGE = -1;
const IMAGES_A_REPORT = 50_000;

/** Mount's Algorithm 3.1: spreads the source's images over the surface in order of distance. */
export function propagate(
  surface: Surface,
  source: SurfacePoint,
  watch: PropagationWatch = {},
): { images: Images; intervals: Intervals } {
  const images = imagesOfSource(surface, source);
  const intervals = new Intervals(images);
  const events = new Events(intervals, INSIDE_EDGE * surface.size);
  source.faces.forEach((face, image) => {
    for (const edge of edgesOfFace(surface, face)) claimEdge(images, intervals, events, image, edge);
  });

  const isReached = new Uint8Array(surface.faces.length);
  let reachedCount = 0;
  let listen = watch.listener?.();
  for (let event = events.takeNearest(); event !== NO_INTERVAL; event = events.takeNearest()) {
    const image = unfoldAcross(images, intervals, event);
    if (image === NO_IMAGE) continue;
    claimEdgesAhead(images, intervals, events, image, event);

    if (listen) {
      listen(describeExtension(surface, intervals, events, event));
      listen = watch.listener?.();
    }
    const face = surface.faceOf[images.entry[image]];
    reachedCount += 1 - isReached[face];
    isReached[face] = 1;
    if (image % IMAGES_A_REPORT === 0) watch.onProgress?.(reachedCount / isReached.length);
  }
  listByFace(images);
  return { images, intervals };
}

/** The source's faces are laid out side by side from the first one's spoke, each hinged on the last. */
function imagesOfSource(surface: Surface, source: SurfacePoint): Images {
  const { at, faces, spokes } = source;
  const { heading } = surface.edges;
  const images = noImages(surface, source);
  let turn = spokes.length > 0 ? -heading[spokes[0]] : 0;
  faces.forEach((face, k) => {
    if (k > 0) turn += heading[surface.twins[spokes[k]]] - heading[spokes[k]] + Math.PI;
    const image = addImage(images, k - 1, k > 0 ? spokes[k] : -1);
    [images.x[image], images.y[image]] = toChart(surface, face, at);
    images.turn[image] = turn;
  });
  return images;
}

/**
 * Adds the planar unfolding of an event's image to the face across the event's edge. An image whose beam misses
 * that edge only holds the place of one that is as near and has yet to come, and gives `NO_IMAGE`.
 */
function unfoldAcross(images: Images, intervals: Intervals, event: number): number {
  const { edges, twins } = images.surface;
  const parent = intervals.owner[event];
  const exit = intervals.side[event];
  const entry = twins[exit];
  const along = entry < exit ? intervals.along[event] : edges.length[entry] - intervals.along[event];
  const off = intervals.off[event];
  const isFirst = isSource(images, parent);
  const beamFrom = isFirst ? 0 : beamSideOn(images, parent, images.beamFrom[parent], exit);
  const beamTo = isFirst ? edges.length[entry] : beamSideOn(images, parent, images.beamTo[parent], exit);
  if (!(beamTo > beamFrom)) return NO_IMAGE;

  const image = addImage(images, parent, entry);
  images.beamFrom[image] = beamFrom;
  images.beamTo[image] = beamTo;
  images.x[image] = edges.x[entry] + along * edges.cos[entry] + off * edges.sin[entry];
  images.y[image] = edges.y[entry] + along * edges.sin[entry] - off * edges.cos[entry];
  images.turn[image] = images.turn[parent] + edges.heading[exit] - edges.heading[entry] + Math.PI;
  intervals.fate[event] = image;
  return image;
}

/** A new image's paths all pass through its event's interval, so it claims only the edges of its face in that cone. */
function claimEdgesAhead(images: Images, intervals: Intervals, events: Events, image: number, event: number): void {
  const { edges, twins, faceOf, firstEdge } = images.surface;
  const entry = images.entry[image];
  const face = faceOf[entry];
  const cos = edges.cos[entry];
  const sin = edges.sin[entry];
  const length = edges.length[entry];
  // The interval's ends as seen from the image: `low` and `high` along the entry, and `off` ahead.
  const isLower = entry < twins[entry];
  const along = isLower ? intervals.along[event] : length - intervals.along[event];
  const low = (isLower ? intervals.low[event] : length - intervals.high[event]) - along - events.margin;
  const high = (isLower ? intervals.high[event] : length - intervals.low[event]) - along + events.margin;
  const off = intervals.off[event];

  intervals.resetCounts();
  for (let edge = firstEdge[face]; edge < firstEdge[face + 1]; edge++) {
    if (edge === entry) continue;
    const startX = edges.x[edge] - images.x[image];
    const startY = edges.y[edge] - images.y[image];
    const endX = startX + edges.length[edge] * edges.cos[edge];
    const endY = startY + edges.length[edge] * edges.sin[edge];
    const missesCone =
      (startX * cos + startY * sin) * off < low * (startY * cos - startX * sin) ||
      (endX * cos + endY * sin) * off > high * (endY * cos - endX * sin);
    if (!missesCone) claimEdge(images, intervals, events, image, edge);
  }
}

/** Gives an image its Voronoi interval on an edge of its face, if it has one there, and queues the event. */
function claimEdge(images: Images, intervals: Intervals, events: Events, image: number, edge: number): void {
  const { edges } = images.surface;
  const dx = images.x[image] - edges.x[edge];
  const dy = images.y[image] - edges.y[edge];
  const along = dx * edges.cos[edge] + dy * edges.sin[edge];
  const off = dy * edges.cos[edge] - dx * edges.sin[edge];
  const tolerance = intervals.toleranceAt(edge, along, off);
  const isBeside = along > 0 && along < edges.length[edge];
  if (off < -tolerance && !(isBeside && off > -images.surface.nearness)) return;
  const interval = intervals.insert(image, edge, along, Math.abs(off));
  // No path crosses an edge that the source is on, or one that points at the image from afar.
  if (interval !== NO_INTERVAL && (off > tolerance || isBeside) && !holdsSource(images, image, edge))
    events.add(interval);
}
