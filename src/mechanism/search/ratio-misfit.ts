import type { AmplitudeRatio } from "../first-motion.js";
import type { Scorer } from "./family.js";
import type { Grid } from "./grid.js";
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

/** Logarithms are slow, so one is taken of a product of this many factors, which cannot overflow. */
const factorsPerLog = 12;

/** Σ |log₁₀(observed/predicted)| for every shape of the grid. */
export function ratioMisfits(
  family: Scorer,
  grid: Grid,
  ratios: readonly AmplitudeRatio[],
  rays: Float64Array,
): Float64Array {
  const shapes = family.shapes(grid);
  const padded = new Float64Array(grid.paddedSize * shapes);
  const misfits = padded.subarray(0, grid.size * shapes);
  const observed = new Float64Array(ratios.map(({ log10SOverP }) => (10 ** log10SOverP / speedFactor) ** 2));
  const { loop, shapeTable } = family.simdRatios(grid);
  const done = runWithSimd(loop, {
    inputs: [grid.frames, shapeTable, rays, observed],
    outputs: [padded],
    workingBytes: [96 * factorsPerLog, 16 * shapes],
    numbers: [grid.size, shapes, observed.length, factorsPerLog, leastSquared, mostSquared],
  });
  if (done) return misfits;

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
      if ((i + 1) % factorsPerLog !== 0 && i + 1 < observed.length) continue;
      for (let shape = 0; shape < shapes; shape++)
        misfits[frame * shapes + shape] += (Math.log(products[shape]) * Math.LOG10E) / 2;
      products.fill(1);
    }
  }
  return misfits;
}
