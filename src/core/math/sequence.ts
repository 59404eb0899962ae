import { countLeading, sum } from './lists.ts';
import type { Tally } from './tally.ts';

/**
 * A list of numbers with logarithmic search and update: a B-tree whose leaves are arrays, so that a short list is
 * one plain array. Nodes split when full and go when empty, which keeps the height logarithmic in the insertions.
 */
export type Sequence = number[] | Branch;

interface Branch {
  length: number;
  first: number;
  /** None is empty. */
  children: Sequence[];
}

/** Up to this length, shifting an array is quicker than descending a tree. */
const LONGEST_LEAF = 128;
const MOST_CHILDREN = 16;

const firstOf = (node: Sequence): number => (Array.isArray(node) ? node[0] : node.first);

const branchOver = (children: Sequence[]): Branch => ({
  length: sum(children.map(({ length }) => length)),
  first: firstOf(children[0]),
  children,
});

export const itemsOf = (list: Sequence): readonly number[] =>
  Array.isArray(list) ? list : list.children.flatMap(itemsOf);

export const itemAt = (list: Sequence, place: number): number =>
  Array.isArray(list) ? list[place] : itemBelow(list, place);

function itemBelow({ children }: Branch, place: number): number {
  let k = 0;
  while (place >= children[k].length) place -= children[k++].length;
  return itemAt(children[k], place);
}

/** How many items pass, given that those which pass come first. */
export function countPassing(list: Sequence, passes: (item: number) => boolean): number {
  if (Array.isArray(list)) return countLeading(list.length, (k) => passes(list[k]));
  const { children } = list;
  const last = countLeading(children.length - 1, (k) => passes(firstOf(children[k + 1])));
  let count = countPassing(children[last], passes);
  for (let k = 0; k < last; k++) count += children[k].length;
  return count;
}

/**
 * Puts one item in place of those from `from` up to, but not including, `to`, in O(log n) for each item that comes
 * or goes. The list that is returned takes the place of the given one. `tally` counts items and children moved or passed.
 */
export function replaceRun(list: Sequence, from: number, to: number, item: number, tally: Tally): Sequence {
  if (!Array.isArray(list)) return replaceInBranch(list, from, to, item, tally);
  replaceInLeaf(list, from, to, item, tally);
  return list.length > LONGEST_LEAF ? branchOver(halvesOf(list)) : list;
}

function replaceInBranch(root: Branch, from: number, to: number, item: number, tally: Tally): Branch {
  // The new item goes in first, so that the root is never empty.
  insertBelow(root, from, item, tally);
  for (let k = from; k < to; k++) removeBelow(root, from + 1, tally);
  return isOverfull(root) ? branchOver(halvesOf(root)) : root;
}

const isOverfull = (node: Sequence): boolean =>
  Array.isArray(node) ? node.length > LONGEST_LEAF : node.children.length > MOST_CHILDREN;

function halvesOf(node: Sequence): Sequence[] {
  const halve = <T>(all: T[]): T[][] => [all.slice(0, all.length >> 1), all.slice(all.length >> 1)];
  return Array.isArray(node) ? halve(node) : halve(node.children).map(branchOver);
}

/** `splice`, without the array that it would return. */
function replaceInLeaf(leaf: number[], from: number, to: number, item: number, tally: Tally): void {
  tally.steps += leaf.length - to + 1;
  if (to === from) {
    leaf.push(item);
    for (let k = leaf.length - 1; k > from; k--) leaf[k] = leaf[k - 1];
  } else if (to > from + 1) {
    leaf.copyWithin(from + 1, to);
    leaf.length -= to - from - 1;
  }
  leaf[from] = item;
}

function insertBelow(node: Sequence, place: number, item: number, tally: Tally): void {
  if (Array.isArray(node)) return replaceInLeaf(node, place, place, item, tally);
  const { children } = node;
  let k = 0;
  while (place > children[k].length) place -= children[k++].length;
  tally.steps += k + 1;
  insertBelow(children[k], place, item, tally);
  if (isOverfull(children[k])) children.splice(k, 1, ...halvesOf(children[k]));
  node.length++;
  node.first = firstOf(children[0]);
}

function removeBelow(node: Sequence, place: number, tally: Tally): void {
  if (Array.isArray(node)) {
    tally.steps += node.length - place;
    node.splice(place, 1);
    return;
  }
  const { children } = node;
  let k = 0;
  while (place >= children[k].length) place -= children[k++].length;
  tally.steps += k + 1;
  removeBelow(children[k], place, tally);
  if (children[k].length === 0) children.splice(k, 1);
  if (--node.length > 0) node.first = firstOf(children[0]);
}
