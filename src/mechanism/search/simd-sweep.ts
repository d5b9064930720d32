import { lookupSize, type Grid } from "./grid.js";
import type { PackedPicks } from "./packing.js";
import type { Scores } from "./scores.js";
import { runWithSimd, type SweepLoop } from "./simd.js";

/** Fills `scores` by one of assembly/sweeps.ts, if SIMD can run. `table` turns a slope or a cosine into a step. */
export function sweepWithSimd(
  name: SweepLoop,
  table: Uint16Array,
  { frames, steps }: Grid,
  { rays, signedWeights, pushWeight, totalWeight }: PackedPicks,
  { misfits, lowest, shapes, stride }: Scores,
): boolean {
  return runWithSimd(name, {
    inputs: [frames, table, rays, signedWeights],
    outputs: [misfits, lowest],
    workingBytes: [16 * signedWeights.length, 16 * steps],
    numbers: [stride, shapes, signedWeights.length, lookupSize, pushWeight, totalWeight],
  });
}
