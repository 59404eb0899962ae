import { diagramPictures, type Diagrams } from '../../../stage/lab/diagrams.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { CountShowing } from '../showing.ts';
import { chase, reason } from './chase.ts';
import { antipodalMaps, deepest, inscribed, owners, pairCosts, partedClusters } from './overlaps.ts';
import { blockedRays, missingAxes, oneMap, pointMaps, reached } from './parts.ts';

const MOST_MAPS = 12;
const MOST_TRIANGLES = 1000;

export const DIAGRAMS = {
  reached: { title: 'What is reached', draw: reached },
  'one-map': { title: 'One map', draw: oneMap },
  deepest: { title: 'The deepest overlap', draw: deepest },
  pieces: { title: 'Pieces of edges', draw: owners },
  chase: { title: 'Advancing edges', draw: chase },
  reason: { title: 'Why an edge advances', draw: reason },
  pairs: { title: 'Work by pairs', draw: pairCosts },
  inscribed: { title: 'Largest circles', draw: inscribed },
  antipodal: { title: 'Antipodal maps', draw: antipodalMaps },
  points: { title: 'Maps that are points', draw: pointMaps },
  blocked: { title: 'Blocked rays', draw: blockedRays },
  axes: { title: 'Axes that miss', draw: missingAxes },
  parted: { title: 'Parted polygons', draw: partedClusters },
} satisfies Diagrams<CountShowing>;

export function diagramsOf(showing: CountShowing): Picture[] {
  const { maps, part } = showing.result;
  const isSmall = maps.length <= MOST_MAPS && (part?.areas.length ?? 0) <= MOST_TRIANGLES;
  return maps.length > 0 && isSmall ? diagramPictures(DIAGRAMS, showing) : [];
}
