// The acceptance rules of Hardebeck and Shearer (2002, 2003), for either type of source.
import type { Random } from "../../numerics/random.js";
import type { AmplitudeRatio, FirstMotion } from "../first-motion.js";
import type { Scorer } from "./family.js";
import type { Grid } from "./grid.js";
import { packPicks, packRays, splitByOnset, totalWeight, weightUnit } from "./packing.js";
import { ratioMisfits, type RatioMisfits } from "./ratio-misfit.js";
import { emptyScores, leastMisfit, leastOf, misfitOf, sourceCount, sourcesWithin } from "./scores.js";
import type { Settings } from "./settings.js";

function passingRatios(passed: number[], misfits: RatioMisfits, count: number, noise: number): number[] {
  const within = (best: number): number[] => {
    const limit = Math.max(noise * count, 2, best + Math.max((noise * count) / 2, 2));
    return passed.filter((_, i) => misfits.values[i] <= limit);
  };
  const both = within(misfits.least);
  // Where ratios and polarities share no source, the polarities have the last word.
  return both.length > 0 ? both : within(leastOf(misfits.values));
}

/** The grid indices, in order, of the sources that at least one trial accepts. */
export function acceptableSet(
  family: Scorer,
  grid: Grid,
  { picks, ratios }: { picks: readonly FirstMotion[]; ratios: readonly AmplitudeRatio[] },
  settings: Settings,
  random: Random,
): Int32Array {
  const unit = weightUnit(picks);
  const expectedBad = settings.badFraction * totalWeight(picks);
  const [total, extra] = [expectedBad, expectedBad / 2].map((count) => Math.max(Math.round(count), 2) * unit);
  const limitFrom = (best: number): number => Math.max(total, best + extra);

  const { deciding, emergent } = splitByOnset(picks);
  const [packedDeciding, packedEmergent] = [packPicks(deciding, unit), packPicks(emergent, unit)];
  const scores = emptyScores(grid, family.shapes(grid));
  const accepted = new Uint8Array(sourceCount(scores));
  const indices: number[] = [];
  const uncertain = [...picks, ...ratios].some(
    (ray) => (ray.azimuthSdDeg ?? settings.azimuthSdDeg) + (ray.takeoffSdDeg ?? settings.takeoffSdDeg) > 0,
  );

  for (let trial = 0; trial < (uncertain ? settings.trials : 1); trial++) {
    const perturb = trial > 0 ? { random, settings } : undefined;
    family.sweep(grid, { ...packedDeciding, rays: packRays(deciding, perturb) }, scores);
    const best = leastMisfit(scores);
    let passed = sourcesWithin(scores, limitFrom(best));
    // Drawn in every trial, so that both types of source see the same rays.
    const emergentRays = packRays(emergent, perturb);
    if (best === 0 && emergent.length > 0) {
      const own = passed.map((index) => misfitOf(scores, index));
      family.sweep(grid, { ...packedEmergent, rays: emergentRays }, scores);
      const perfect = passed.filter((_, i) => own[i] === 0);
      const limit = limitFrom(leastOf(perfect.map((index) => misfitOf(scores, index))));
      passed = passed.filter((index, i) => own[i] + misfitOf(scores, index) <= limit);
    }
    if (ratios.length > 0) {
      const misfits = ratioMisfits(family, grid, ratios, packRays(ratios, perturb), passed);
      passed = passingRatios(passed, misfits, ratios.length, settings.ratioNoise);
    }
    for (const index of passed) {
      if (!accepted[index]) indices.push(index);
      accepted[index] = 1;
    }
  }
  return new Int32Array(indices).sort();
}
