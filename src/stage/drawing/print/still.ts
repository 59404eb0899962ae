import { IDENTITY } from '../../../core/math/rotation.ts';
import { ORIGIN } from '../../../core/math/vec3.ts';
import { type Drawn, type Figure, flattenFigure, type Placed } from '../../picture/figure.ts';
import { isBehind, type Lens } from '../../picture/lens.ts';
import { dotFor } from '../../picture/marks.ts';
import type { Legend } from '../../picture/picture.ts';
import { layOutLabels, type PlacedLabel } from '../label-layout.ts';
import { layOutLegend, type PlacedLegend } from '../legend.ts';

/** A figure with nothing left to the page: its handles have become dots and its labels have their places. */
export interface Still {
  drawn: Placed<Drawn>[];
  labels: PlacedLabel[];
  legend?: PlacedLegend;
  lens: Lens;
}

export const LABEL_WEIGHTS = { strong: 720, plain: 560, quiet: 480 };

export function stillOf(figure: Figure, lens: Lens, legend?: Legend): Still {
  const flat = flattenFigure(figure, lens.weight / lens.pixelsPerUnit);
  const handles = flat.handles.map((handle) => {
    const mark = dotFor(handle, {
      opacity: isBehind(handle, lens) ? 0.35 : 1,
      ghost: 1,
    });
    return { mark, pose: IDENTITY, offset: ORIGIN };
  });
  const placed = legend && layOutLegend(legend, lens);
  return { drawn: [...flat.drawn, ...handles], labels: layOutLabels(flat, lens, placed?.box), legend: placed, lens };
}
