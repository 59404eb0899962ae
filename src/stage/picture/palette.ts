export type Theme = 'light' | 'dark';

/** After Okabe and Ito's colours, which stay apart for colour-blind readers. */
const HUES: Record<Theme, string[]> = {
  light: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#35c2dc', '#d55e00', '#7a5cb8', '#a3a32a'],
  dark: ['#3d9be0', '#f0b028', '#22bd92', '#e08fbc', '#6fdcec', '#f07b32', '#a48be0', '#c4c445'],
};

const ROLES = {
  paper: ['#fbfaf7', '#14171e'],
  panel: ['#ffffff', '#1c2029'],
  ink: ['#1b2333', '#eef1f7'],
  muted: ['#586174', '#a3acbd'],
  faint: ['#d5d8df', '#39404e'],
  globe: ['#f1f3f8', '#2a303d'],
  ground: ['#eeebe2', '#212631'],
  solid: ['#cdd6e4', '#66728a'],
  /** What the user holds, and what is selected. */
  accent: ['#1756c9', '#7fb0ff'],
  /** A second input, beside the accent. */
  second: ['#7a2fb0', '#d3a2ff'],
  right: ['#007a58', '#3fd6a7'],
  wrong: ['#c4290f', '#ff8266'],
  /** What the current step works on. */
  active: ['#e08a00', '#ffc23d'],
} satisfies Record<string, [light: string, dark: string]>;

const SHADES = { strong: [1, 1], mid: [0.68, 0.68], tint: [0.36, 0.4] } satisfies Record<string, [number, number]>;

export type Shade = keyof typeof SHADES;

/** A colour by its meaning. Each theme gives it a value, in WebGL and as the CSS variable of the same name. */
export type Ink = keyof typeof ROLES | `${Shade}-${number}` | `heat-${number}`;

export const HUE_COUNT = HUES.light.length;

export const hue = (index: number, shade: Shade = 'strong'): Ink => `${shade}-${index % HUE_COUNT}`;

export const HEAT_STEPS = 16;
const HEAT: Record<Theme, string[]> = {
  light: ['#f1f3f8', '#bfe0e6', '#5fb0d6', '#2f66b3'],
  dark: ['#2a303d', '#27566b', '#3f93b5', '#a9e1f2'],
};

/** A scale that darkens steadily (or, on a dark page, lightens) from 0 to 1. */
export const heat = (share: number): Ink => `heat-${Math.round(share * HEAT_STEPS)}`;

/** Red, green and blue from 0 to 1. */
export type Rgb = readonly [number, number, number];

function parse(hex: string): Rgb {
  const channel = (start: number): number => parseInt(hex.slice(start, start + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

function mix(from: string, to: string, share: number): Rgb {
  const [a, b] = [parse(from), parse(to)];
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

function buildPalette(theme: Theme): Record<Ink, Rgb> {
  const side = theme === 'light' ? 0 : 1;
  const roles = Object.entries(ROLES).map(([name, values]) => [name, parse(values[side])]);
  const hues = Object.entries(SHADES).flatMap(([shade, shares]) =>
    HUES[theme].map((hex, k) => [`${shade}-${k}`, mix(ROLES.globe[side], hex, shares[side])]),
  );
  const heats = Array.from({ length: HEAT_STEPS + 1 }, (_, step) => {
    const stops = HEAT[theme];
    const position = (step / HEAT_STEPS) * (stops.length - 1);
    const stop = Math.min(stops.length - 2, Math.floor(position));
    return [`heat-${step}`, mix(stops[stop], stops[stop + 1], position - stop)];
  });
  return Object.fromEntries([...roles, ...hues, ...heats]);
}

export const PALETTES: Record<Theme, Record<Ink, Rgb>> = { light: buildPalette('light'), dark: buildPalette('dark') };

export const cssColour = (rgb: Rgb): string => `rgb(${rgb.map((channel) => Math.round(255 * channel)).join(',')})`;

export const cssInk = (ink: Ink): string => `var(--${ink})`;

/** A hue for each item, unlike those of its neighbours where there are hues enough. */
export function distinctHues(count: number, neighboursOf: (item: number) => Iterable<number>): number[] {
  const hues: number[] = [];
  for (let item = 0; item < count; item++) {
    let taken = 0;
    for (const neighbour of neighboursOf(item)) if (neighbour < item) taken |= 1 << hues[neighbour];
    let choice = item % HUE_COUNT;
    for (let tries = 0; tries < HUE_COUNT && taken & (1 << choice); tries++) choice = (choice + 3) % HUE_COUNT;
    hues.push(choice);
  }
  return hues;
}
