/** Counts an algorithm's elementary steps, for the tests and the benchmark of its bound. */
export interface Tally {
  steps: number;
}
