/** A work that slides cite by its id. Only what could be confirmed is given. */
export interface Reference {
  id: string;
  /** How a slide names it. */
  short: string;
  authors: string;
  title: string;
  /** The journal, volume and pages, or the report's series. */
  source?: string;
  year?: number;
  doi?: string;
  note?: string;
  /** Whether it is one of the five papers whose algorithms the labs run. */
  isImplemented?: boolean;
}

export const REFERENCES: Reference[] = [
  {
    id: 'brown',
    short: 'Brown 1979',
    authors: 'Kevin Q. Brown',
    title: 'Geometric Transforms for Fast Geometric Algorithms',
    source: 'Ph.D. thesis, Department of Computer Science, Carnegie Mellon University',
    year: 1979,
    note: 'See also his “Voronoi diagrams from convex hulls”, Information Processing Letters 9(5), 223–228, 1979.',
  },
  {
    id: 'chen-woo',
    short: 'Chen and Woo 1989',
    authors: 'Lin-Lin Chen and Tony C. Woo',
    title: 'Computational geometry on the sphere with application to automated machining',
    source: 'Technical Report 89-30, Department of Industrial and Operations Engineering, University of Michigan',
    year: 1989,
    note: 'The lessons follow the report. A paper of the same title is in Transactions of the ASME 114, 288–295, 1992.',
    isImplemented: true,
  },
  {
    id: 'de-berg',
    short: 'de Berg et al. 2008',
    authors: 'Mark de Berg, Otfried Cheong, Marc van Kreveld and Mark Overmars',
    title: 'Computational Geometry: Algorithms and Applications',
    source: 'Third edition, Springer',
    year: 2008,
    doi: '10.1007/978-3-540-77974-2',
  },
  {
    id: 'dobkin-kirkpatrick',
    short: 'Dobkin and Kirkpatrick 1985',
    authors: 'David P. Dobkin and David G. Kirkpatrick',
    title: 'A linear algorithm for determining the separation of convex polyhedra',
    source: 'Journal of Algorithms 6(3)',
    year: 1985,
    doi: '10.1016/0196-6774(85)90007-0',
    note: 'See also their “Fast detection of polyhedral intersection”, Theoretical Computer Science 27(3), 1983.',
  },
  {
    id: 'edelsbrunner',
    short: 'Edelsbrunner 1987',
    authors: 'Herbert Edelsbrunner',
    title: 'Algorithms in Combinatorial Geometry',
    source: 'EATCS Monographs on Theoretical Computer Science 10, Springer',
    year: 1987,
    doi: '10.1007/978-3-642-61568-9',
  },
  {
    id: 'guibas-yao',
    short: 'Guibas and Yao 1980',
    authors: 'Leonidas J. Guibas and F. F. Yao',
    title: 'On translating a set of rectangles',
    source: 'Proceedings of the 12th Annual ACM Symposium on Theory of Computing, 154–160',
    year: 1980,
  },
  {
    id: 'ha',
    short: 'Ha',
    authors: 'J. S. Ha',
    title: 'Efficient sphere partition method for finding the maximum intersection of spherical convex polygons',
    note: 'In Korean, with an English abstract. Submitted in December 2000; its review ended in March 2001.',
    isImplemented: true,
  },
  {
    id: 'kim',
    short: 'Kim',
    authors: 'H. S. Kim',
    title: 'A sequence of the extreme vertices of a moving regular polyhedron using spherical Voronoi diagrams',
    isImplemented: true,
  },
  {
    id: 'megiddo',
    short: 'Megiddo 1983',
    authors: 'Nimrod Megiddo',
    title: 'Linear-time algorithms for linear programming in R³ and related problems',
    source: 'SIAM Journal on Computing 12(4), 759–776',
    year: 1983,
    doi: '10.1137/0212052',
  },
  {
    id: 'mitchell-mount-papadimitriou',
    short: 'Mitchell, Mount and Papadimitriou 1987',
    authors: 'J. S. B. Mitchell, D. M. Mount and C. H. Papadimitriou',
    title: 'The discrete geodesic problem',
    source: 'SIAM Journal on Computing 16(4), 647–668',
    year: 1987,
    doi: '10.1137/0216045',
  },
  {
    id: 'mount',
    short: 'Mount 1985',
    authors: 'David M. Mount',
    title: 'On finding shortest paths on convex polyhedra',
    source: 'Technical Report CAR-TR-120, CS-TR-1495, Department of Computer Science, University of Maryland',
    year: 1985,
    isImplemented: true,
  },
  {
    id: 'orourke-intersection',
    short: "O'Rourke et al. 1982",
    authors: "Joseph O'Rourke, Chi-Bin Chien, Thomas Olson and David Naddor",
    title: 'A new linear algorithm for intersecting convex polygons',
    source: 'Computer Graphics and Image Processing 19, 384–391',
    year: 1982,
  },
  {
    id: 'sharir-schorr',
    short: 'Sharir and Schorr 1986',
    authors: 'Micha Sharir and Amir Schorr',
    title: 'On shortest paths in polyhedral spaces',
    source: 'SIAM Journal on Computing 15(1), 193–215',
    year: 1986,
    doi: '10.1137/0215014',
    note: 'Mount cites the earlier version, in the 16th ACM Symposium on Theory of Computing, 144–153, 1984.',
  },
  {
    id: 'tan',
    short: 'Tan, Hirata and Inagaki',
    authors: 'Xue-Hou Tan, Tomio Hirata and Yasuyoshi Inagaki',
    title: 'On translating a set of c-oriented objects in three dimensions',
    note: 'Written at the Faculty of Engineering, Nagoya University.',
    isImplemented: true,
  },
  {
    id: 'wilson-latombe',
    short: 'Wilson and Latombe 1994',
    authors: 'Randall H. Wilson and Jean-Claude Latombe',
    title: 'Geometric reasoning about mechanical assembly',
    source: 'Artificial Intelligence 71(2), 371–396',
    year: 1994,
    doi: '10.1016/0004-3702(94)90048-5',
  },
];

export const referenceNamed = (id: string): Reference | undefined => REFERENCES.find((each) => each.id === id);
