// The visibility lab's reach, through the package, and a drag of it as the app's worker runs that.
import { type Answer, solve } from 'gauss-lab';
import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { range } from '../src/core/math/lists.ts';
import { randomDirections, seededRandom } from '../src/core/math/random.ts';
import { fromRotationVector, rotate } from '../src/core/math/rotation.ts';
import { addScaled, areaVector, dot, flatten, length, lerp, TAU, unit, type Vec3 } from '../src/core/math/vec3.ts';
import { parseScene } from '../src/scene/parse.ts';
import type { MeshShape } from '../src/scene/shape.ts';
import { Workspace } from '../src/scene/solver.ts';
import type { VisibilityScene } from '../src/scene/visibility/schema.ts';
import { visibilitySolver } from '../src/scene/visibility/solver.ts';
import { spiral } from './brute-force.ts';
import { agreement, duration, median, printHead, printRow, race } from './measure.ts';

const RAYS = 2000;

/** A fluted knob of 20,000 triangles in a slanted pose, with a bore, a ring-shaped pocket and a groove that is undercut. */
function knob(): MeshShape {
  // prettier-ignore
  const corners = [[3, 0], [8, 0], [8, 14], [15, 14], [15, 0], [19, 0], [19, 6], [18, 6], [18, 8], [19, 8], [19, 17], [16, 20], [3, 20]];
  const profile = corners.flatMap(([radius, z], k) => {
    const [toRadius, toZ] = corners[(k + 1) % corners.length];
    const steps = k < 2 ? 3 : 4;
    return range(steps).map((step) => lerp([radius, z, 0], [toRadius, toZ, 0], step / steps));
  });
  const [sides, pose] = [200, fromRotationVector([0.7, -0.4, 1.1])];
  const vertices = range(sides).flatMap((side) =>
    profile.map(([radius, z]): Vec3 => {
      const angle = (TAU * side) / sides;
      const fluted = radius + (radius > 15 ? 0.6 * Math.cos(20 * angle) : 0);
      const [x, y, height] = rotate(pose, [fluted * Math.cos(angle), fluted * Math.sin(angle), z]);
      return [Math.fround(x), Math.fround(y), Math.fround(height)];
    }),
  );
  const at = (side: number, k: number): number => (side % sides) * profile.length + (k % profile.length);
  const faces = range(sides).flatMap((side) =>
    range(profile.length).flatMap((k) => [
      [at(side, k), at(side + 1, k), at(side + 1, k + 1)],
      [at(side, k), at(side + 1, k + 1), at(side, k + 1)],
    ]),
  );
  return { vertices, faces };
}

/** The best of 1,000 directions over half the sphere, by rays from points spread by area. */
function bestByRays({ vertices, faces }: MeshShape): Vec3 {
  const geometry = new BufferGeometry().setAttribute(
    'position',
    new BufferAttribute(new Float32Array(flatten(vertices)), 3),
  );
  const tree = new MeshBVH(geometry.setIndex(faces.flat()));
  const triangles = faces.map((face) => face.map((vertex) => vertices[vertex]));
  let total = 0;
  const upTo = triangles.map((triangle) => (total += length(areaVector(triangle))));
  const random = seededRandom(1);
  let index = 0;
  const points = range(RAYS).map((k) => {
    while (upTo[index] < ((k + 0.5) / RAYS) * total) index++;
    const [a, b, c] = triangles[index];
    const normal = unit(areaVector(triangles[index]));
    return {
      normal,
      origin: new Vector3(...addScaled(lerp(a, lerp(b, c, random()), Math.sqrt(random())), normal, 0.007)),
    };
  });
  const ray = new Ray();
  const missedFrom = (direction: Vec3): number =>
    points.filter(({ origin, normal }) => {
      ray.origin.copy(origin);
      ray.direction.set(...direction).multiplyScalar(Math.sign(dot(normal, direction)));
      return tree.raycastFirst(ray, DoubleSide);
    }).length;
  const directions = spiral(2000).filter(([, , z]) => z > 0);
  const missed = directions.map(missedFrom);
  return directions[missed.indexOf(Math.min(...missed))];
}

export function measureReach(): void {
  const shape = knob();
  const input = { version: 1, lab: 'visibility', shape, machine: 'mould', reach: true } as const;
  const undercutIn = ({ reach }: Answer<'visibility'>): number => reach?.undercut ?? NaN;
  const [peer, own] = race([() => bestByRays(shape), () => solve(input)], 3);
  const byRays = undercutIn(solve({ ...input, setup: { direction: peer.value } }));
  const [scene, workspace] = [parseScene(input) as VisibilityScene, new Workspace(true)];
  visibilitySolver.analyse(scene, workspace);
  const times = randomDirections(41, 1).map((direction) => {
    const start = performance.now();
    visibilitySolver.analyse({ ...scene, setup: { direction } }, workspace);
    return performance.now() - start;
  });
  const share = (value: number): string => `${(100 * value).toFixed(2)}% undercut`;
  const found = undercutIn(own.value);
  printHead(`Reach, for a mould of ${shape.faces.length.toLocaleString('en')} triangles`, [
    'Work',
    'Time',
    'Aim',
    'Result',
  ]);
  printRow(['The best direction, from the mesh', duration(own.ms), '3 s', agreement(found <= byRays, share(found))]);
  printRow(['three-mesh-bvh, 1,000 directions of 2,000 rays', duration(peer.ms), '', share(byRays)]);
  printRow(['In the app, one slanted direction with its parting line', duration(median(times)), '50 ms', '']);
}
