// Seen along its null axis a double couple is four quadrants, so a ray matters only by its bearing about that axis.
// The rays are tallied by bearing, and a running sum then scores every turn of the quadrants.
import { lookupSize, memoised, type Grid } from "./grid.js";
import { tallyRays, type PackedPicks } from "./packing.js";
import { recordMisfit, type Scores } from "./scores.js";
import { sweepWithSimd } from "./simd-sweep.js";

/** The sector of 180° in which the bearing atan(c/b) falls, by the slope c/b squeezed into (−1, 1). */
const sectorTables = memoised((steps) =>
  Uint16Array.from({ length: lookupSize + 1 }, (_, i) => {
    const squeezed = (2 * i + 1) / lookupSize - 1;
    return Math.floor((1 + Math.atan2(squeezed, 1 - Math.abs(squeezed)) / Math.PI) * steps) % steps;
  }),
);

export function sweepDoubleCouples(grid: Grid, picks: PackedPicks, scores: Scores): void {
  const { frames, size, steps } = grid;
  const { rays, signedWeights, pushWeight } = picks;
  const { shapes } = scores;
  const sectorOf = sectorTables(steps);
  scores.totalWeight = picks.totalWeight;
  if (sweepWithSimd("sweepDoubleCouples", sectorOf, grid, picks, scores)) return;
  const tally = new Int32Array(steps);
  const placed = new Int32Array(signedWeights.length);
  for (let frame = 0, at = 0; frame < size; frame++, at += 9) {
    for (let i = 0, j = 0; i < signedWeights.length; i++, j += 3) {
      const b = frames[at + 3] * rays[j] + frames[at + 4] * rays[j + 1] + frames[at + 5] * rays[j + 2];
      const bc = b * (frames[at + 6] * rays[j] + frames[at + 7] * rays[j + 1]);
      placed[i] = sectorOf[((bc / (b * b + Math.abs(bc)) + 1) * (lookupSize / 2)) | 0];
    }
    tallyRays(tally, placed, signedWeights);
    let misfit = pushWeight;
    for (let shape = 0; shape < shapes; shape++) misfit -= tally[shape];
    // At each turn one sector leaves the quadrant of push, and the one 90° on enters it.
    for (let shape = 0; shape < shapes; shape++) {
      recordMisfit(scores, frame, shape, misfit);
      misfit += tally[shape] - tally[shape + shapes];
    }
  }
}
