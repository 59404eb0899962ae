import { oppositeShape, type RegionShape } from '../../../core/hemispheres/region.ts';
import { tangentBasis } from '../../../core/math/vec3.ts';
import { pointOnArc } from '../../../core/sphere/arc.ts';
import type { CountStep } from '../../../core/visibility/steps.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { along, arc, dots, label, lines, sphereLabel } from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type CountShowing, patchesIn, patchTerm, surfaceTerm } from '../showing.ts';
import { travelMarks } from './travel.ts';

const MOST_NUMBERED = 30;

function namedMarks(shape: RegionShape, owner: number, name: string, hatched: boolean): Figure {
  const anchor = shape.arcs.length > 0 ? pointOnArc(shape.arcs[0], 0.5) : shape.vertices.at(0);
  return [
    ...regionMarks(shape, hue(owner), { opacity: hatched ? 0.5 : 0.28, hatched }),
    anchor && label(anchor, name, { tone: 'strong' }),
  ];
}

/** `mapEdges` are the outlines of all the maps, for the steps that try an axis on them. */
export function stepMarks(showing: CountShowing, step: CountStep, mapEdges: Figure): Figure {
  const { maps, best } = showing.result;
  if (step.kind === 'avoid') {
    const { owner, shape } = step;
    const { text } = surfaceTerm(owner);
    return [
      ...namedMarks(maps[owner].shape, owner, text, false),
      lines(maps[owner].shape.arcs.map(along), 'ink', 5, { ghost: 0.25 }),
      ...namedMarks(shape, owner, patchTerm({ owner, sign: 1, avoided: shape }).text, true),
      ...regionMarks(oppositeShape(shape), hue(owner), { opacity: 0.5, hatched: true }),
    ];
  }
  if ('axis' in step) {
    const scene = step.kind === 'travel' ? showing.scene : { ...showing.scene, travel: 360 };
    const middle = step.kind === 'travel' ? step.middle : tangentBasis(step.axis)[0];
    return [
      ...mapEdges,
      ...travelMarks(scene, { direction: step.axis, middle }, []).filter((mark) => mark && mark.kind !== 'handle'),
      dots([step.axis], 'accent', 18, { ghost: 0.5 }),
      label(step.axis, 'axis', { tone: 'strong' }),
    ];
  }
  const patches = patchesIn(step).map((patch) => best.patches[patch]);
  const both = patches.flatMap((patch) => {
    const shape = patch.avoided ?? maps[patch.owner].shape;
    return namedMarks(
      patch.sign > 0 ? shape : oppositeShape(shape),
      patch.owner,
      patchTerm(patch).text,
      !!patch.avoided,
    );
  });
  if (step.kind === 'pair') return [...both, dots(step.crossings, 'ink', 15, { ghost: 0.4 })];
  if (step.kind === 'clip') {
    return [
      ...both,
      lines([along(step.edge)], 'ink', 10, { ghost: 0.25 }),
      lines(step.inside.map(along), 'active', 6, { ghost: 0.4 }),
    ];
  }
  if (step.kind === 'walk') {
    const { pieces } = step;
    return [
      ...both,
      lines(
        pieces.map((piece) => along(piece.arc)),
        'ink',
        5,
        { ghost: 0.25 },
      ),
      dots(
        pieces.map((piece) => piece.arc.start),
        'ink',
        13,
      ),
      ...pieces.slice(0, MOST_NUMBERED).map((piece) => sphereLabel(pointOnArc(piece.arc, 0.5), String(piece.owners))),
    ];
  }
  const edges = [step.own, step.other];
  const paths = edges.map(([from, to]) => arc(from, to));
  const inks = patches.map(({ owner }) => hue(owner));
  return [
    ...both,
    lines(paths, 'ink', 10, { ghost: 0.25 }),
    lines(paths, inks, 5.5, { ghost: 0.4 }),
    dots(
      edges.map(([, to]) => to),
      inks,
      22,
      { symbol: 'diamond', ghost: 0.5 },
    ),
    dots([edges[step.moves === 'own' ? 0 : 1][1]], 'active', 36, { symbol: 'ring', ghost: 0.6 }),
  ];
}
