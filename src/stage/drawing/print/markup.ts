import type { Vec3 } from '../../../core/math/vec3.ts';

export type Attributes = Record<string, string | number | false | undefined>;

export const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

export const rounded = (value: number): number => Math.round(100 * value) / 100;

export function element(name: string, attributes: Attributes, content: string = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : [` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`],
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export const trace = (points: readonly Vec3[]): string =>
  `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}`;
