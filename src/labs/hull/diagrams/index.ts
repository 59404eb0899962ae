import { diagramPictures, type Diagrams } from '../../../stage/lab/diagrams.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, MOST_LABELLED } from '../showing.ts';
import { enclosingCap, pivotOrder } from './caps.ts';
import { dualPolygons, edgeAndPole, hemispheres, hullAlone, innerHemisphere } from './duality.ts';
import { rays, widestGap } from './projecting.ts';
import { antipodeTest, bridges, hemisphereTest, mergedOrder, tornHull } from './sides.ts';
import { walls } from './walls.ts';

export const DIAGRAMS = {
  rims: { title: 'Rims', draw: hemispheres },
  corners: { title: 'Corners', draw: hullAlone },
  rays: { title: 'Rays', draw: rays },
  gap: { title: 'The widest gap', draw: widestGap },
  sides: { title: 'Upper and lower', draw: hemisphereTest },
  torn: { title: 'The torn hull', draw: tornHull },
  bridges: { title: 'Bridges', draw: bridges },
  merge: { title: 'The merged order', draw: mergedOrder },
  added: { title: 'The added point', draw: antipodeTest },
  inner: { title: 'An inner point', draw: innerHemisphere },
  edge: { title: 'An edge and its pole', draw: edgeAndPole },
  dual: { title: 'Dual polygons', draw: dualPolygons },
  cap: { title: 'The smallest cap', draw: enclosingCap },
  pivot: { title: 'The pivot', draw: pivotOrder },
  walls: { title: 'Walls', draw: walls },
} satisfies Diagrams<HullShowing>;

export const diagramsOf = (showing: HullShowing): Picture[] =>
  showing.scene.points.length > MOST_LABELLED ? [] : diagramPictures(DIAGRAMS, showing);
