// The marks of some of an assembly's objects.
import { range, sameItems } from '../../../core/math/lists.ts';
import type { Assembly } from '../../../scene/translation/assembly.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { crowding, faces, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { pathCountOf, pathsOfOwners } from '../../../stage/picture/runs.ts';
import { packedInks } from '../../../stage/picture/strands.ts';
import { lookOfAssembly } from './look.ts';

/** An object of more triangles has marks of its own, which are uploaded once whoever else comes and goes. */
const MOST_SHARING = 8000;

/** All surfaces are drawn before any stroke, so that hidden lines are known to be hidden. */
export interface ObjectMarks {
  surfaces: Figure;
  strokes: Figure;
}

/** An assembly, drawn solid, or else clear with its points `pressed` flat. */
export interface Rendering {
  assembly: Assembly;
  pressed?: Float64Array;
}

export const solidRendering = perObject((assembly: Assembly): Rendering => ({ assembly }));

const huesOf = perObject(({ count }: Assembly): Record<'mid' | 'strong', Ink[]> => ({
  mid: range(count).map((object) => hue(object, 'mid')),
  strong: range(count).map((object) => hue(object)),
}));

function marksTogether({ assembly, pressed }: Rendering, chosen: readonly number[], relief?: boolean): ObjectMarks {
  const look = lookOfAssembly(assembly);
  const { mid, strong } = huesOf(assembly);
  const [triangles, edges, wires] = [look.triangles, look.edges, look.wires].map((runs) =>
    pathsOfOwners(pressed ?? look.xyz, runs, chosen),
  );
  const thin = crowding(assembly.count, 0.35);
  return {
    surfaces: [
      faces(triangles.items, packedInks(mid, triangles.ids), pressed ? 'flat' : 'solid', {
        opacity: pressed ? 0.3 : 1,
        relief,
        about: { kind: 'object', ids: triangles.ids },
      }),
    ],
    strokes: [
      lines(edges.items, pressed ? packedInks(strong, edges.ids) : 'ink', (pressed ? 2 : 1.6) * thin, {
        ghost: assembly.count > 12 ? 0 : 0.07,
      }),
      lines(wires.items, packedInks(strong, wires.ids), 6 * thin, { about: { kind: 'object', ids: wires.ids } }),
    ],
  };
}

const joinedMarks = (all: readonly ObjectMarks[]): ObjectMarks => ({
  surfaces: all.flatMap(({ surfaces }) => surfaces),
  strokes: all.flatMap(({ strokes }) => strokes),
});

const keptFor = perObject<Rendering, ObjectMarks[]>(() => []);

/** Enough for those that stay, in their batches, and the one that moves. */
const MOST_RECENT = 4;

const recentFor = perObject<Rendering, { chosen: readonly number[]; marks: ObjectMarks }[]>(() => []);

/** A drag of the direction mostly asks for the same objects again. */
function recentMarks(rendering: Rendering, chosen: readonly number[]): ObjectMarks {
  const recent = recentFor(rendering);
  const place = recent.findIndex((each) => sameItems(each.chosen, chosen));
  const [entry] = place < 0 ? [{ chosen, marks: marksTogether(rendering, chosen) }] : recent.splice(place, 1);
  if (recent.unshift(entry) > MOST_RECENT) recent.pop();
  return entry.marks;
}

export function objectMarks(rendering: Rendering, chosen: readonly number[]): ObjectMarks {
  const { triangles } = lookOfAssembly(rendering.assembly);
  const isLarge = (object: number): boolean => pathCountOf(triangles, object) > MOST_SHARING;
  const small = chosen.filter((object) => !isLarge(object));
  return joinedMarks([
    recentMarks(rendering, small),
    ...chosen.filter(isLarge).map((k) => (keptFor(rendering)[k] ??= marksTogether(rendering, [k], !rendering.pressed))),
  ]);
}

/** Lights the objects' edges. A smooth one has none, and is hatched instead. */
export function litMarks({ assembly, pressed }: Rendering, chosen: readonly number[], ink: Ink): Figure {
  if (chosen.length === 0) return [];
  const { xyz, triangles, edges, wires } = lookOfAssembly(assembly);
  const smooth = chosen.filter((object) => pathCountOf(edges, object) === 0);
  return [
    faces(pathsOfOwners(pressed ?? xyz, triangles, smooth).items, ink, pressed ? 'flat' : 'decal', { hatched: true }),
    ...[edges, wires].map((runs) => lines(pathsOfOwners(pressed ?? xyz, runs, chosen).items, ink, 4, { ghost: 0.25 })),
  ];
}
