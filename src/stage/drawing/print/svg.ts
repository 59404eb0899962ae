import { range } from '../../../core/math/lists.ts';
import {
  addScaled,
  areaVector,
  dot,
  lerp,
  mean,
  negate,
  reject,
  TAU,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import {
  type Dots,
  type Drawn,
  type Faces,
  ghostOf,
  hasHalo,
  inkOf,
  type Lines,
  place,
  type Placed,
  type Regions,
} from '../../picture/figure.ts';
import { outline } from '../../picture/marks.ts';
import { cssColour, type Ink, PALETTES, type Rgb, type Theme } from '../../picture/palette.ts';
import { legendMarkup } from '../legend.ts';
import { Cover } from './cover.ts';
import { type Attributes, element, escaped, rounded, trace } from './markup.ts';
import { LABEL_WEIGHTS, type Still } from './still.ts';

/** The part of a convex spherical polygon in the hemisphere about `pole`. */
function withinHemisphere(polygon: readonly Vec3[], pole: Vec3): Vec3[] {
  const kept = polygon.flatMap((corner, k) => {
    const next = polygon[(k + 1) % polygon.length];
    const [here, there] = [dot(corner, pole), dot(next, pole)];
    return [
      ...(here >= 0 ? [corner] : []),
      ...(here * there < 0 ? [unit(lerp(corner, next, here / (here - there)))] : []),
    ];
  });
  // A cut across a lune ends in two antipodes, which do not say which way round the rim it goes.
  return kept.flatMap((corner, k) =>
    dot(corner, kept[(k + 1) % kept.length]) < 1e-9 - 1
      ? [corner, unit(reject(reject(mean(polygon), pole), corner))]
      : [corner],
  );
}

/** The same light as the shaders', in the picture's own axes, where y runs down. */
const LIGHT = unit([-0.45, -0.65, 0.6]);
const GLOBE_SHADE = 0.97;
const GLOBE_SIDES = 360;
const WIDEST_STROKE = 20;

interface Area {
  polygon: Vec3[];
  rgb: Rgb;
  opacity: number;
  hatched?: boolean;
}

class SvgWriter {
  readonly parts: string[] = [];
  private readonly hatches = new Map<string, string>();
  private readonly palette: Record<Ink, Rgb>;
  private readonly hiding: Vec3[][] = [];
  private cover = new Cover([]);

  constructor(
    private readonly still: Still,
    theme: Theme,
  ) {
    this.palette = PALETTES[theme];
    const isSolid = ({ mark }: Placed<Drawn>): boolean => mark.kind === 'faces' && mark.finish === 'solid';
    const firstSolid = still.drawn.find(isSolid);
    for (const placed of still.drawn) {
      const { mark } = placed;
      if (placed === firstSolid) this.solids(still.drawn.filter(isSolid) as Placed<Faces>[]);
      else if (mark.kind === 'globe') this.globe();
      else if (mark.kind === 'regions') this.regions({ ...placed, mark });
      else if (mark.kind === 'lines') this.lines({ ...placed, mark });
      else if (mark.kind === 'dots') this.dots({ ...placed, mark });
      else if (mark.kind === 'faces' && mark.finish !== 'solid')
        this.fill(this.areasOf({ ...placed, mark }).filter(({ polygon }) => !this.cover.hides(mean(polygon))));
    }
    this.labels();
    if (still.legend) this.parts.push(legendMarkup(still.legend, (ink) => this.colour(ink)));
  }

  private colour(ink: Ink): string {
    return cssColour(this.palette[ink]);
  }

  private toPixels(point: Vec3): Vec3 {
    const { x, y, depth } = this.still.lens.project(point);
    return [x, y, depth * this.still.lens.pixelsPerUnit];
  }

  /** Whether all the points are past one edge of the view, as most of a globe is when it is zoomed. */
  private isOutside(points: readonly Vec3[]): boolean {
    const { width, height, weight } = this.still.lens;
    const margin = WIDEST_STROKE * weight;
    return [width, height].some(
      (side, axis) => points.every((at) => at[axis] < -margin) || points.every((at) => at[axis] > side + margin),
    );
  }

  private hide(polygons: readonly Vec3[][]): void {
    for (const polygon of polygons) this.hiding.push(polygon);
    this.cover = new Cover([...this.hiding]);
  }

  private globe(): void {
    const { pixelsPerUnit: r, weight } = this.still.lens;
    const [cx, cy] = this.toPixels([0, 0, 0]);
    const fill = cssColour(this.shaded('globe', GLOBE_SHADE));
    this.parts.push(
      element('circle', {
        cx,
        cy,
        r: r + 0.75 * weight,
        fill,
        stroke: this.colour('muted'),
        'stroke-width': 1.5 * weight,
      }),
    );
    this.hide([
      range(GLOBE_SIDES).map((k): Vec3 => [
        cx + r * Math.cos((TAU * k) / GLOBE_SIDES),
        cy + r * Math.sin((TAU * k) / GLOBE_SIDES),
        0,
      ]),
    ]);
  }

  private shaded(ink: Ink, shade: number): Rgb {
    const [red, green, blue] = this.palette[ink].map((channel) => Math.min(1, channel * shade));
    return [red, green, blue];
  }

  private areasOf(placed: Placed<Faces>): Area[] {
    const { items, finish, opacity = 1, hatched } = placed.mark;
    return items.flatMap((corners, item) => {
      if (corners.length < 3) return [];
      const polygon = corners.map((corner) => this.toPixels(place(placed, corner)));
      const normal = unit(areaVector(polygon));
      const shade = finish === 'flat' ? 1 : 0.915 + 0.125 * Math.sign(normal[2]) * dot(normal, LIGHT);
      return [{ polygon, rgb: this.shaded(inkOf(placed.mark, item), shade), opacity, hatched }];
    });
  }

  /** Faces turned away go first, and then the far before the near, which is right for a convex solid. */
  private solids(marks: readonly Placed<Faces>[]): void {
    const areas = marks
      .flatMap((placed) => this.areasOf(placed))
      .map((area) => ({ ...area, middle: mean(area.polygon) }));
    this.hide(areas.map(({ polygon }) => polygon));
    const isSeen = ({ polygon, middle }: (typeof areas)[number]): boolean =>
      [middle, ...polygon.map((corner) => lerp(corner, middle, 0.1))].some((point) => !this.cover.hides(point));
    const ranked = areas.filter(isSeen).map((area) => ({ ...area, isHidden: this.cover.hides(area.middle) }));
    this.fill(ranked.sort((a, b) => Number(b.isHidden) - Number(a.isHidden) || a.middle[2] - b.middle[2]));
  }

  private regions(placed: Placed<Regions>): void {
    const { mark } = placed;
    const { forward } = this.still.lens;
    for (const [pole, share] of [
      [negate(forward), ghostOf(mark)],
      [forward, 1],
    ] as const) {
      if (share === 0) continue;
      const areas = mark.items.map((corners, item) => ({
        polygon: outline(
          withinHemisphere(
            corners.map((corner) => place(placed, corner)),
            pole,
          ),
        ).map((point) => this.toPixels(point)),
        rgb: this.shaded(inkOf(mark, item), GLOBE_SHADE),
        opacity: share * (mark.opacity ?? 1),
        hatched: mark.hatched,
      }));
      this.fill(areas.filter(({ polygon }) => polygon.length > 2 && !this.isOutside(polygon)));
    }
  }

  private hatch(colour: string): string {
    if (!this.hatches.has(colour)) {
      const id = `hatch-${this.hatches.size}`;
      const side = 6.4 * this.still.lens.weight;
      const stripes =
        element('rect', { width: side, height: side, fill: colour, opacity: 0.22 }) +
        element('rect', { width: 0.35 * side, height: side, fill: colour });
      const pattern = {
        id,
        width: side,
        height: side,
        patternUnits: 'userSpaceOnUse',
        patternTransform: 'rotate(-45)',
      };
      this.parts.push(element('defs', {}, element('pattern', pattern, stripes)));
      this.hatches.set(colour, `url(#${id})`);
    }
    return this.hatches.get(colour) as string;
  }

  /** Neighbours in the list that look alike share one path, so that no seam shows between them. */
  private fill(areas: readonly Area[]): void {
    const runs: { fill: string; opacity: number; d: string }[] = [];
    for (const { polygon, rgb, opacity, hatched } of areas) {
      const fill = hatched ? this.hatch(cssColour(rgb)) : cssColour(rgb);
      const d = `${trace(areaVector(polygon)[2] < 0 ? polygon.toReversed() : polygon)}Z`;
      const last = runs.at(-1);
      if (last?.fill === fill && last.opacity === opacity) last.d += d;
      else runs.push({ fill, opacity, d });
    }
    for (const { fill, opacity, d } of runs) {
      const seal = opacity === 1 && { stroke: fill, 'stroke-width': 0.5 };
      this.parts.push(element('path', { d, fill, opacity: opacity < 1 && opacity, ...seal }));
    }
  }

  private lines(placed: Placed<Lines>): void {
    const { mark } = placed;
    const { weight } = this.still.lens;
    const [hidden, seen] = [new Map<Ink, string>(), new Map<Ink, string>()];
    mark.items.forEach((path, item) => {
      const ink = inkOf(mark, item);
      const points = path.map((point) => this.toPixels(place(placed, point)));
      let pen: Map<Ink, string> | undefined;
      for (let k = 1; k < points.length; k++) {
        const [a, b] = [points[k - 1], points[k]];
        if (this.isOutside([a, b])) {
          pen = undefined;
          continue;
        }
        const cuts = [0, ...this.cover.hiddenAlong(a, b).flat(), 1];
        for (let piece = 1; piece < cuts.length; piece++) {
          if (cuts[piece] === cuts[piece - 1]) continue;
          const side = piece % 2 === 0 ? hidden : seen;
          const d = trace([lerp(a, b, cuts[piece - 1]), lerp(a, b, cuts[piece])]);
          side.set(ink, (side.get(ink) ?? '') + (side === pen ? d.slice(d.indexOf('L')) : d));
          pen = side;
        }
      }
    });
    for (const [paths, share] of [
      [hidden, ghostOf(mark)],
      [seen, 1],
    ] as const) {
      const opacity = share * (mark.opacity ?? 1);
      const dashes = mark.dashed && {
        'stroke-dasharray': `${rounded(7 * weight)} ${rounded(6 * weight)}`,
        'stroke-linecap': 'butt',
      };
      for (const [ink, d] of opacity > 0 ? paths : []) {
        this.parts.push(
          element('path', {
            d,
            fill: 'none',
            stroke: this.colour(ink),
            'stroke-width': mark.width * weight,
            opacity: opacity < 1 && opacity,
            ...dashes,
          }),
        );
      }
    }
  }

  private dots(placed: Placed<Dots>): void {
    const { mark } = placed;
    const { weight } = this.still.lens;
    const r = (mark.size * weight) / 2;
    mark.items.forEach((point, item) => {
      const at = this.toPixels(place(placed, point));
      if (mark.opacity === 0 || this.isOutside([at])) return;
      const opacity = (this.cover.hides(addScaled(at, [0, 0, 1], 3 * r)) ? ghostOf(mark) : 1) * (mark.opacity ?? 1);
      if (opacity === 0) return;
      const [cx, cy] = at;
      const colour = this.colour(inkOf(mark, item));
      const around = (...offsets: [number, number][]): string =>
        trace(offsets.map(([x, y]) => [cx + r * x, cy + r * y, 0]));
      const filled = {
        fill: colour,
        stroke: this.colour('paper'),
        'stroke-width': Math.min(2.6 * weight, 0.56 * r),
        'paint-order': 'stroke',
      };
      const shapes: Record<NonNullable<Dots['symbol']>, () => [string, Attributes]> = {
        disc: () => ['circle', { cx, cy, r, ...filled }],
        ring: () => [
          'circle',
          { cx, cy, r: r - 1.3 * weight, fill: 'none', stroke: colour, 'stroke-width': 2.6 * weight },
        ],
        diamond: () => ['path', { d: `${around([1, 0], [0, 1], [-1, 0], [0, -1])}Z`, ...filled }],
        cross: () => [
          'path',
          {
            d: around([-0.6, -0.6], [0.6, 0.6]) + around([-0.6, 0.6], [0.6, -0.6]),
            stroke: colour,
            'stroke-width': 0.44 * r,
          },
        ],
      };
      const [name, attributes] = shapes[mark.symbol ?? 'disc']();
      this.parts.push(element(name, { ...attributes, opacity: opacity < 1 && opacity }));
    });
  }

  private labels(): void {
    for (const { label, x, y, fontSize } of this.still.labels) {
      const { text, tone = 'plain' } = label;
      const halo = hasHalo(label) && {
        stroke: this.colour('paper'),
        'stroke-opacity': 0.8,
        'stroke-width': 0.24 * fontSize,
        'paint-order': 'stroke',
      };
      const font = { 'font-size': fontSize, 'font-weight': 100 * Math.round(LABEL_WEIGHTS[tone] / 100) };
      this.parts.push(
        element('text', { x, y: y + 0.36 * fontSize, fill: this.colour('ink'), ...font, ...halo }, escaped(text)),
      );
    }
  }
}

export interface SvgOptions {
  title: string;
  theme: Theme;
  transparent: boolean;
  /** The width on paper. Without it the size is in pixels. */
  millimetres?: number;
}

/** A figure as paths and text, with hidden lines worked out exactly against the solids and the globe. */
export function svgOf(still: Still, { title, theme, transparent, millimetres }: SvgOptions): string {
  const { width, height } = still.lens;
  const side = (pixels: number): string | number =>
    millimetres ? `${rounded((millimetres * pixels) / width)}mm` : pixels;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width: side(width),
    height: side(height),
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'text-anchor': 'middle',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const paper = transparent ? [] : [element('rect', { width, height, fill: cssColour(PALETTES[theme].paper) })];
  const parts = [element('title', {}, escaped(title)), ...paper, ...new SvgWriter(still, theme).parts];
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}
