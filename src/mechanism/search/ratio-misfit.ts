import type { AmplitudeRatio } from "../first-motion.js";
import type { Scorer } from "./family.js";
import { memoised, type Grid } from "./grid.js";
import { leastOf, positionOf } from "./scores.js";
import { runWithSimd } from "./simd.js";

/** (Vp/Vs)³, as Hardebeck and Shearer (2003) take it. */
const speedFactor = 4.9;

/** At a node the predicted S/P would be 0 or infinite; it is kept from 0.01 to 10,000. */
const [leastSquared, mostSquared] = [(1e-2 / speedFactor) ** 2, (1e4 / speedFactor) ** 2];

/** The log₁₀(S/P) at a station, from the radiation's (S/P)². */
export function predictedLogRatio(squaredRatio: number): number {
  return Math.log10(speedFactor * Math.sqrt(bounded(squaredRatio)));
}

function bounded(squaredRatio: number): number {
  return squaredRatio > leastSquared
    ? squaredRatio < mostSquared
      ? squaredRatio
      : mostSquared
    : leastSquared;
}

/** Logarithms are slow, so factors are multiplied, in batches of this many, which cannot overflow. */
const batch = 12;

/** Σ |log₁₀(observed/predicted)| over an event's ratios. */
export interface RatioMisfits {
  /** Over the whole grid. */
  least: number;
  /** Of each source that was asked for. */
  values: number[];
}

/** One array serves every trial, since a new one each time would keep the garbage collector busy. */
const ranksOfLength = memoised((length) => new Float64Array(length));

/** `observed` is (S/P)² before the factor (Vp/Vs)³. */
function simdMisfits(
  family: Scorer,
  grid: Grid,
  observed: Float64Array,
  rays: Float64Array,
  wanted: readonly number[],
): RatioMisfits | undefined {
  const [shapes, stride] = [family.shapes(grid), grid.paddedSize];
  const [ranks, lowest] = [ranksOfLength(shapes * stride), new Float64Array(stride)];
  const { loop, tables } = family.simdRatios(grid, wanted);
  const done = runWithSimd(loop, {
    inputs: [grid.frames, ...tables, rays, observed],
    outputs: [ranks, lowest],
    workingBytes: [96 * observed.length],
    numbers: [stride, shapes, observed.length, batch, leastSquared, mostSquared],
  });
  if (!done) return undefined;
  // A rank is a product of squared factors, as assembly/ratios.ts stores it.
  const fromRank = (rank: number): number =>
    ((Math.floor(rank) * Math.LN2 + Math.log1p(rank - Math.floor(rank))) * Math.LOG10E) / 2;
  return {
    least: fromRank(leastOf(lowest.subarray(0, grid.size))),
    values: wanted.map((index) => fromRank(ranks[positionOf({ shapes, stride }, index)])),
  };
}

function plainMisfits(
  family: Scorer,
  grid: Grid,
  observed: Float64Array,
  rays: Float64Array,
  wanted: readonly number[],
): RatioMisfits {
  const shapes = family.shapes(grid);
  const misfits = new Float64Array(grid.size * shapes);
  const [predicted, products] = [new Float64Array(shapes), new Float64Array(shapes).fill(1)];
  const component = (at: number, i: number): number =>
    grid.frames[at] * rays[3 * i] +
    grid.frames[at + 1] * rays[3 * i + 1] +
    grid.frames[at + 2] * rays[3 * i + 2];
  for (let frame = 0, at = 0; frame < grid.size; frame++, at += 9) {
    for (let i = 0; i < observed.length; i++) {
      family.squaredRatios(grid, component(at, i), component(at + 3, i), component(at + 6, i), predicted);
      const seen = observed[i];
      for (let shape = 0; shape < shapes; shape++) {
        const expected = bounded(predicted[shape]);
        products[shape] *= expected > seen ? expected / seen : seen / expected;
      }
      if ((i + 1) % batch !== 0 && i + 1 < observed.length) continue;
      for (let shape = 0; shape < shapes; shape++)
        misfits[frame * shapes + shape] += (Math.log(products[shape]) * Math.LOG10E) / 2;
      products.fill(1);
    }
  }
  return { least: leastOf(misfits), values: wanted.map((index) => misfits[index >> 1]) };
}

/** `wanted` holds indices of sources. */
export function ratioMisfits(
  family: Scorer,
  grid: Grid,
  ratios: readonly AmplitudeRatio[],
  rays: Float64Array,
  wanted: readonly number[],
): RatioMisfits {
  const observed = new Float64Array(ratios.map(({ log10SOverP }) => (10 ** log10SOverP / speedFactor) ** 2));
  return (
    simdMisfits(family, grid, observed, rays, wanted) ?? plainMisfits(family, grid, observed, rays, wanted)
  );
}
