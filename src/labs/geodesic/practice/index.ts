import type { Practice } from '../../../stage/lab/practice.ts';

export const PRACTICE: Practice<never> = {};
