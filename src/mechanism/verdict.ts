import { sum } from "../numerics/statistics.js";
import type { FirstMotion } from "./first-motion.js";
import { cones } from "./search/cone-family.js";
import { doubleCouples } from "./search/double-couple-family.js";
import { scoreGrid } from "./search/family.js";
import { hemisphereGrid } from "./search/grid.js";
import { packPicks, totalWeight, weightUnit } from "./search/packing.js";
import { sourceCount, type Scores } from "./search/scores.js";
import { settle, usablePicks, type SearchOptions } from "./search/settings.js";

/** Which type of source the polarities favour. */
export interface SourceVerdict {
  preferred: "double-couple" | "cone" | "undecided";
  /** log₁₀ of P(picks | a double couple) / P(picks | a cone). */
  log10BayesFactor: number;
}

/** The error rates over which the likelihood is averaged: 1%, 3%, … 49%. */
const errorRates = Array.from({ length: 25 }, (_, i) => 0.01 + 0.02 * i);

/** Misfits are tallied to an eighth of a pick. */
const binsPerPick = 8;

function logSumExp(terms: readonly number[]): number {
  const top = terms.reduce((a, b) => Math.max(a, b));
  return top + Math.log(sum(terms.map((term) => Math.exp(term - top))));
}

/** ln of the mean of ε^m (1 − ε)^(n − m) over a grid's sources and over the error rate ε. */
function logEvidence(scores: Scores, n: number, badFraction: number): number {
  const lastBin = Math.ceil(n * binsPerPick);
  const firstSense = new Int32Array(lastBin + 1);
  const binsPerUnit = lastBin / scores.totalWeight;
  const { misfits, lowest, shapes, stride } = scores;
  for (let shape = 0; shape < shapes; shape++) {
    for (let at = shape * stride, end = at + lowest.length; at < end; at++)
      firstSense[(misfits[at] * binsPerUnit + 0.5) | 0]++;
  }
  const counts = firstSense.map((count, bin) => count + firstSense[lastBin - bin]);
  const fewest = counts.findIndex((count) => count > 0);
  // A beta prior, Beta(1, 1/badFraction − 1), whose mean is the expected share of bad picks.
  const priorPower = 1 / Math.max(badFraction, 0.01) - 2;
  const terms = errorRates.map((rate) => {
    const oddsPerBin = (rate / (1 - rate)) ** (n / lastBin);
    const total = counts.subarray(fewest).reduceRight((rest, count) => count + oddsPerBin * rest, 0);
    return Math.log(total) + fewest * Math.log(oddsPerBin) + (n + priorPower) * Math.log(1 - rate);
  });
  return logSumExp(terms) - Math.log(sourceCount(scores));
}

/**
 * Tests a double couple against a cone by their Bayes factor: the probability of the polarities, averaged over every
 * orientation (and half-angle, and sense) and over the unknown share of bad picks. A type is named when it is at least
 * `minBayesFactor` times as probable as the other. It takes one sweep of each grid, so it suits simulations.
 * @example compareSourceTypes(picks).preferred
 */
export function compareSourceTypes(
  picks: readonly FirstMotion[],
  options: Pick<SearchOptions, "gridDeg" | "badFraction" | "minBayesFactor"> = {},
): SourceVerdict {
  const { gridDeg, badFraction, minBayesFactor } = settle(options);
  const usable = usablePicks(picks);
  if (usable.length === 0) return { preferred: "undecided", log10BayesFactor: 0 };
  // However it is weighted, one pick is no more than one observation; an emergent one is half.
  const heaviest = usable.reduce((most, { weight = 1 }) => Math.max(most, weight), 1);
  const counted = usable.map((pick) => ({
    ...pick,
    weight: (pick.weight ?? 1) / heaviest / (pick.emergent ? 2 : 1),
  }));
  const [grid, unit] = [hemisphereGrid(gridDeg), weightUnit(counted)];
  const packed = packPicks(counted, unit);
  const [forDoubleCouple, forCone] = [doubleCouples, cones].map((family) =>
    logEvidence(scoreGrid(family, grid, packed), totalWeight(counted), badFraction),
  );
  const log10BayesFactor = (forDoubleCouple - forCone) / Math.LN10;
  const favoured = log10BayesFactor > 0 ? "double-couple" : "cone";
  const decided = Math.abs(log10BayesFactor) > Math.log10(minBayesFactor);
  return { preferred: decided ? favoured : "undecided", log10BayesFactor };
}
