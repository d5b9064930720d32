// A sweep scores the sources about each axis in order of a third angle. Each such shape comes in two senses, of which
// one gets wrong just what the other gets right. Source `i` of a grid is sense `i % 2` of shape `i >> 1`.
import type { Grid } from "./grid.js";

/** The weight of the picks that each source of a grid gets wrong. */
export interface Scores {
  /** About each axis. */
  shapes: number;
  /** In the first sense: a row of `stride` numbers for each shape, of which one is for each axis. */
  misfits: Int32Array;
  stride: number;
  /** The least misfit about each axis, so that most axes need no second look. */
  lowest: Int32Array;
  totalWeight: number;
}

export function emptyScores({ size, paddedSize: stride }: Grid, shapes: number): Scores {
  return {
    shapes,
    misfits: new Int32Array(shapes * stride),
    stride,
    lowest: new Int32Array(size),
    totalWeight: 0,
  };
}

/** Records the first sense's misfit. An axis's shapes must come in order. */
export function recordMisfit(scores: Scores, frame: number, shape: number, misfit: number): void {
  scores.misfits[shape * scores.stride + frame] = misfit;
  const better = Math.min(misfit, scores.totalWeight - misfit);
  if (shape === 0 || better < scores.lowest[frame]) scores.lowest[frame] = better;
}

export function sourceCount({ lowest, shapes }: Scores): number {
  return 2 * shapes * lowest.length;
}

/** Where a source's shape stands in an array that has a row of `stride` numbers for each shape. */
export function positionOf({ shapes, stride }: Pick<Scores, "shapes" | "stride">, index: number): number {
  const frame = ((index >> 1) / shapes) | 0;
  return ((index >> 1) - frame * shapes) * stride + frame;
}

export function misfitOf(scores: Scores, index: number): number {
  const misfit = scores.misfits[positionOf(scores, index)];
  return index & 1 ? scores.totalWeight - misfit : misfit;
}

export function leastOf(values: ArrayLike<number>): number {
  let least = values[0];
  // `for … of` would box each number.
  for (let i = 1; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

export function leastMisfit({ lowest }: Scores): number {
  return leastOf(lowest);
}

/** The sources whose misfit is at most `limit`, in order. */
export function sourcesWithin(scores: Scores, limit: number): number[] {
  const { shapes, misfits, stride, lowest, totalWeight } = scores;
  const found: number[] = [];
  for (let frame = 0; frame < lowest.length; frame++) {
    if (lowest[frame] > limit) continue;
    for (let shape = 0; shape < shapes; shape++) {
      const misfit = misfits[shape * stride + frame];
      if (misfit <= limit) found.push(2 * (frame * shapes + shape));
      if (totalWeight - misfit <= limit) found.push(2 * (frame * shapes + shape) + 1);
    }
  }
  return found;
}
