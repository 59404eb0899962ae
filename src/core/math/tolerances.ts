// Every tolerance of the geometry. Lengths are shares of the model's size (the diagonal of its
// bounding box) and angles are in radians.

/** Hull triangles this near one plane are one face. Coordinates typed to six digits are off by less. */
export const COPLANAR = 1e-5;

/**
 * Caps `COPLANAR` at this share of the solid's thickness and of the face's own width, so that a thin
 * plate keeps its sides and a finely faceted curve keeps its facets.
 */
export const COPLANAR_SLOPE = 1e-4;

/** What a few operations in double precision leave behind, as a share of the largest coordinate. */
export const ROUNDING = 1e-14;

/** Points no farther than this from one plane or line have no solid hull. */
export const FLAT = 1e-11;

/** Mesh vertices this near are one. It is below float32 spacing, so no real feature is lost. */
export const WELD = 1e-9;

/** A polygon's triangle less high than this share of its length is avoided: rounding would decide its normal. */
export const THIN_TRIANGLE = 1e-3;

/** Coordinates below this share of the largest count as zero: their products would underflow. */
export const NEGLIGIBLE = 1e-80;

/** An edge of no more slope than this is level, and its ends tie. */
export const LEVEL = 1e-9;

/** A vertex that is higher than the lowest by more than this never ties with it, however coarse the file. */
export const HIGHEST_TIE = 5e-5;

/** Rounding is taken to have bent a face by no more than this slope, so that a coarse curve keeps its facets. */
export const ROUNDED_SLOPE = 1e-2;

/** Events of a turning solid this near in angle happen together. */
export const INSTANT = 1e-9;

/** A path that passes a great circle by no more than this touches it without crossing. */
export const TOUCH = 1e-13;

/** Unit sites this near are one: rounding would decide the line between them. */
export const COINCIDENT = 1e-12;

/** In a picture of overlaps, a corner this near a great circle is on it: far above the rounding of repeated cuts. */
export const DRAWN_FLAT = 1e-11;

/** In that picture, places nearer than this, in radians, are one. It is about a pixel, and more than a chord's sag. */
export const DRAWN_APART = 2e-3;

/** Voronoi vertices this near, as a share of their circle's radius, are one: their sites lie on that circle. */
export const COCIRCULAR = 1e-9;

/** How far writing a site in doubles, and turning it a few times, may move it. So near a circle, it is on it. */
export const SITE_ROUNDING = 2e-15;

/**
 * How far an exported map's straight line may stray from a cell's arc: a share of the gap between the two sites, so
 * that small cells keep their shape, between 0.6 m and 130 m on the earth.
 */
export const MAP_STRAY = { share: 0.005, least: 1e-7, most: 2e-5 };

/** Decimals of an exported degree: a tenth of a millimetre on the earth. */
export const MAP_DECIMALS = 9;

/** In degrees. Rounding could turn a thinner polygon inside out, and d3-geo would then paint the whole globe. */
export const MAP_SLIVER = 1e-8;

/** So near a pole, rounding would decide a point's longitude. */
export const AT_POLE = 1e-9;

/** The spacing of float32 numbers, as a share of the largest: how far an STL's vertex may have been moved. */
export const FLOAT32 = 2 ** -23;

/** Decimals whose step is more than this were typed, not rounded, and are taken as exact. */
export const COARSEST = 5e-3;

/** Small circles this near touch, and a direction this near a map is in it. */
export const CAP_TOUCH = 1e-10;

/** No normal is forgiven more for rounding: tilting its hemisphere farther would no longer just widen its map. */
export const MOST_DOUBT = 0.1;

/** A feature within this many times the rounding is a sign of others that the rounding has swallowed. */
export const NEAR_DOUBT = 3;

/** A triangle narrower than this share of its face magnifies the rounding, and is no witness that the face is bent. */
export const SLIVER = 0.5;

/** An undercut of more than this, half of the least usual draft, is never put down to rounding without a warning. */
export const SLIGHT_UNDERCUT = Math.PI / 720;

/** Hull vertices that stand out less than this are noise, and would bend geodesics by no more. */
export const BUMP = 1e-6;

/** A point this near a vertex or an edge is on it, and paths this near in length tie. */
export const ON_SURFACE = 1e-9;

/** Source images this near are one, and a shorter interval of an edge is empty. */
export const SAME_IMAGE = 1e-11;

/** Caps `SAME_IMAGE` at this share of the distance from the source, so that no wider angle of paths is lost. */
export const THINNEST_BEAM = 1e-9;

/**
 * Images this near, whose beams overlap by no greater angle, are parted by their beams: rounding would place their
 * bisector. No distance changes by more than the square of this.
 */
export const CLOSE_PAIR = 1e-6;

/** Paths that stay this near each other are one. Behind a nearly flat vertex, one image may stand in for another so near. */
export const SAME_PATH = 1e-7;

/** An event is timed this far inside its interval, which orders the events at one vertex by their angle round it. */
export const INSIDE_EDGE = 1e-7;

/** Caps `INSIDE_EDGE` at this share of the event's distance: a longer path could overtake it, and circle a tip for ever. */
export const LONGEST_DELAY = 1e-5;

/** Objects that overlap by less than this only touch. Input that was rounded more coarsely gets more. */
export const CONTACT = 1e-6;

/** The contact distance in units of the input's doubt: one for each of two objects, and two for a segment's strip. */
export const CONTACT_DOUBTS = 4;

/** An object fewer contact distances broad than this loses a fifth of its breadth when its faces are shrunk. */
export const RESOLVED = 16;

/** A ray starts this far off the surface, so that an upright wall is reached though its file was rounded. */
export const RAY_LIFT = 1e-4;

/** A shadow's border that passes this near the rim of a piece does not cut it. */
export const THINNEST_PIECE = 1e-6;

/** A wall passes if it lacks no more than this of the draft that is asked for. */
export const DRAFT_SLACK = 2e-4;

/** An undercut of no more than this share of the area is none. */
export const NO_UNDERCUT = 1e-6;

/** A vertex whose angles pass a full turn by no more than this is flat. The gap behind it changes no distance by more than its square. */
export const FLAT_VERTEX = 1e-7;

/** A window narrower than this is dropped, and one way must be this much shorter than another to beat it. */
export const THINNEST_WINDOW = 1e-12;

/** A window that misses a vertex by no more than this still offers it a way round its end, which closes such gaps. */
export const NEAR_MISS = 1e-5;

/** An overlap no deeper than this is put down to how the parts were drawn, and is forgiven by the proposed fit. */
export const SLIGHT_OVERLAP = 1e-3;

/** No deeper overlap is put down to tessellation, however coarse the facets. */
export const DEEPEST_FORGIVEN = 5e-3;

/** A corner of a polytope or of a cell on the sphere that is this near a plane is on it. */
export const ON_PLANE = 1e-13;
