// A ray matters to a cone only by its angle from the axis. The rays are tallied by that angle, and a running sum then
// scores every half-angle.
import { lookupSize, memoised, type Grid } from "./grid.js";
import { tallyRays, type PackedPicks } from "./packing.js";
import { recordMisfit, type Scores } from "./scores.js";
import { sweepWithSimd } from "./simd-sweep.js";

/** The narrowest cone that holds a ray, by the cosine of the ray's angle from the axis. */
const entryTables = memoised((steps) =>
  Uint16Array.from({ length: lookupSize + 1 }, (_, i) =>
    Math.floor((Math.acos(Math.min(1, (i + 0.5) / lookupSize)) / (Math.PI / 2)) * steps),
  ),
);

/** The first sense has push inside. */
export function sweepCones(grid: Grid, picks: PackedPicks, scores: Scores): void {
  const { frames, size, steps } = grid;
  const { rays, signedWeights, pushWeight } = picks;
  const entryOf = entryTables(steps);
  scores.totalWeight = picks.totalWeight;
  if (sweepWithSimd("sweepCones", entryOf, grid, picks, scores)) return;
  const tally = new Int32Array(steps);
  const placed = new Int32Array(signedWeights.length);
  for (let frame = 0, at = 0; frame < size; frame++, at += 9) {
    for (let i = 0, j = 0; i < signedWeights.length; i++, j += 3) {
      const along = frames[at] * rays[j] + frames[at + 1] * rays[j + 1] + frames[at + 2] * rays[j + 2];
      placed[i] = entryOf[(Math.abs(along) * lookupSize) | 0];
    }
    tallyRays(tally, placed, signedWeights);
    let misfit = pushWeight;
    for (let shape = 0; shape < scores.shapes; shape++) {
      misfit -= tally[shape];
      recordMisfit(scores, frame, shape, misfit);
    }
  }
}
