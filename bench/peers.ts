import { geodesic, preparedPaths } from './contests/geodesics.ts';
import { hull, queries, sequence, voronoi, voronoiCommand } from './contests/hulls.ts';
import { overlap, translation } from './contests/orders.ts';
import { stl } from './contests/reading.ts';
import { duration, figure, type Outcome, printHead, printRow } from './measure.ts';

const CONTESTS: [work: string, target: number | undefined, run: () => Outcome | string][] = [
  ['Voronoi diagram, 100,000 sites', 8, voronoi],
  ['The command on those sites, from start to printed cells', 2, voronoiCommand],
  ['Hull, 100,000 points on a sphere', 8, () => hull(false)],
  ['That hull with merged faces', 4, () => hull(true)],
  ['One nearest site of 100,000', 100, queries],
  ['Extreme sequence of a full turn, 10,000 vertices', 20, sequence],
  ['Geodesic `solve` with ridges and layout, 1,000 points', 1, () => geodesic(1000)],
  ['Geodesic `solve` with ridges and layout, 10,000 points', 1, () => geodesic(10_000)],
  ['`shortestPaths` over the hull of 10,000 points', 5, () => preparedPaths(10_000)],
  ['Best overlap, 200 maps of 9 edges', 4, overlap],
  ['Translation order, 10,000 faces, c = 3', 5, () => translation(10_000)],
  ['The same with 40,000 faces', undefined, () => translation(40_000)],
  ['Reading and welding an STL, 1,000,000 triangles', 2, stl],
];

export function racePeers(filter: RegExp): void {
  printHead('Beside the peers', ['Work', 'Peer', 'Its time', 'Gauss Lab', 'Faster by', 'Aim', 'Answers']);
  for (const [work, target, run] of CONTESTS.filter(([name]) => filter.test(name))) {
    const outcome = run();
    if (typeof outcome === 'string') {
      printRow([work, '', '', outcome, '', `${target}×`, '']);
      continue;
    }
    const { peer, peerMs, ownMs, answers } = outcome;
    printRow([
      work,
      peer,
      duration(peerMs),
      duration(ownMs),
      `${figure(peerMs / ownMs)}×`,
      target ? `${target}×${peerMs / ownMs < target ? ', missed' : ''}` : '',
      answers,
    ]);
  }
}
