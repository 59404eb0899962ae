import type { Definition } from '../../../scene/lesson.ts';

export const GLOSSARY: Definition[] = [
  {
    id: 'translation-order',
    term: 'Translation order',
    meaning:
      'An order in which objects can slide away to infinity, one at a time and all in one direction, without collisions. In graphics it is called a *depth order*.',
  },
  {
    id: 'edom',
    term: 'edom',
    meaning:
      '$X$ edom $Y$, "$X$ eventually dominates $Y$", if a ray from some point of $Y$ in the direction of motion hits $X$. Then $X$ must leave before $Y$.',
  },
  {
    id: 'idom',
    term: 'idom',
    meaning:
      '$X$ idom $Y$, "$X$ immediately dominates $Y$", if $X$ edom $Y$ and no segment from $Y$ to $X$ in the direction of motion meets another object.',
  },
  {
    id: 'edom-prime',
    term: 'edom′',
    meaning:
      'A part of edom that has the same transitive closure and is quick to find. Tan, Hirata and Inagaki take the pairs whose projected edges cross, and the first faces above and below each representative point. Cycles are kept too: if the ray from $A$ towards $B$ hits $Z$ first, go on with $Z$ and $B$. The rightmost point of their overlap is farther right, or is the same with fewer faces between, so a chain of arrows reaches $B$.',
  },
  {
    id: 'blocking-graph',
    term: 'Blocking graph',
    meaning:
      'For one direction, the graph with a node for each object, and an arrow from $X$ to $Y$ if $X$ is in the way of $Y$. Some authors draw the arrows the other way.',
  },
  {
    id: 'topological-sort',
    term: 'Topological sort',
    meaning:
      'Listing the nodes of a directed graph so that every arrow points forward. It is possible exactly when the graph has no cycle, and takes time linear in the number of nodes and arrows.',
  },
  {
    id: 'transitive-closure',
    term: 'Transitive closure',
    meaning:
      'All the pairs $X$, $Y$ for which a chain of arrows leads from $X$ to $Y$. Graphs with the same closure allow the same orders.',
  },
  {
    id: 'representative-point',
    term: 'Representative point',
    meaning:
      'The corner of a face with the greatest $x$, from which one ray goes up and one down. If no face had a hole, any point of the face would do.',
  },
  {
    id: 'space-sweep',
    term: 'Sweep plane',
    meaning:
      'A plane that moves across a scene, while a data structure keeps what it cuts. It stops only at the corners, where the cut gains or loses a segment, and at queries.',
  },
  {
    id: 'c-oriented',
    term: 'c-oriented',
    meaning:
      'Said of objects whose edges are each parallel to one of $c$ fixed lines. Boxes along the axes have $c = 3$.',
  },
  {
    id: 'range-tree',
    term: 'Range tree',
    meaning: String.raw`A balanced search tree on one coordinate, in which each node keeps all the items under it in a second structure, for the other coordinates. Any range of the first coordinate is made up of $O(\log N)$ nodes. Each item is kept once a level, so the space, and the work of an update, also grow by a factor of $\log N$.`,
  },
  {
    id: 'priority-search-tree',
    term: 'Priority search tree',
    meaning: String.raw`A search tree on one coordinate that is also a heap on another. In $O(\log N)$ time it finds the first item past a given value of the one, among those that reach a given value of the other. The form drawn here keeps the items at the leaves, and passes the greatest value upward.`,
  },
  {
    id: 'painters-algorithm',
    term: "Painter's algorithm",
    meaning:
      'Drawing faces from back to front, so that nearer ones cover farther ones. It needs a depth order, which exists only if the faces do not overlap in a cycle.',
  },
  {
    id: 'disassembly-plan',
    term: 'Disassembly plan',
    meaning:
      'Here, a list of straight moves, each of which takes a piece or a subassembly all the way out in a direction of its own. Run backwards, it assembles.',
  },
  {
    id: 'subassembly',
    term: 'Subassembly',
    meaning:
      'Some of the pieces, moved together as one rigid body. It is free in a direction if no piece outside it is in the way of a piece inside it.',
  },
  {
    id: 'fit',
    term: 'Fit',
    meaning: 'The depth up to which an overlap between two parts of a model counts as touching.',
  },
];
