import { toRadians } from "../../numerics/angles.js";
import type { Random } from "../../numerics/random.js";
import type { AmplitudeRatio, FirstMotion } from "../first-motion.js";
import type { Settings } from "./settings.js";

/** Picks laid out for the sweeps. Whole-number weights keep a running sum exact. */
export interface PackedPicks {
  /** North, east and down of each ray in turn. */
  rays: Float64Array;
  /** Weight times polarity. */
  signedWeights: Int32Array;
  pushWeight: number;
  totalWeight: number;
}

type UncertainRay = FirstMotion | AmplitudeRatio;

/** Radians. Angles in whole degrees would otherwise fall exactly on the grid's nodal planes. */
const nudge = 1e-7;

/** Unit vectors, three numbers a ray. With `perturb`, each angle is drawn from its normal distribution. */
export function packRays(
  rays: readonly UncertainRay[],
  perturb?: { random: Random; settings: Settings },
): Float64Array {
  const packed = new Float64Array(3 * rays.length);
  for (let i = 0; i < rays.length; i++) {
    let { azimuthDeg, takeoffDeg } = rays[i];
    if (perturb) {
      azimuthDeg = perturb.random.normal(azimuthDeg, rays[i].azimuthSdDeg ?? perturb.settings.azimuthSdDeg);
      takeoffDeg = perturb.random.normal(takeoffDeg, rays[i].takeoffSdDeg ?? perturb.settings.takeoffSdDeg);
    }
    const azimuth = toRadians(azimuthDeg) + nudge;
    const takeoff = toRadians(takeoffDeg) + Math.SQRT2 * nudge;
    const level = Math.sin(takeoff);
    packed[3 * i] = level * Math.cos(azimuth);
    packed[3 * i + 1] = level * Math.sin(azimuth);
    packed[3 * i + 2] = Math.cos(takeoff);
  }
  return packed;
}

export function totalWeight(picks: readonly FirstMotion[]): number {
  return picks.reduce((total, { weight = 1 }) => total + weight, 0);
}

/** The whole number that stands for a weight of 1: a power of two, as large as 32-bit sums allow. */
export function weightUnit(picks: readonly FirstMotion[]): number {
  return 2 ** Math.min(200, Math.floor(Math.log2(2 ** 28 / totalWeight(picks))));
}

export function packPicks(picks: readonly FirstMotion[], unit: number): PackedPicks {
  const signedWeights = new Int32Array(picks.length);
  picks.forEach(({ polarity, weight = 1 }, i) => (signedWeights[i] = polarity * Math.round(weight * unit)));
  return {
    rays: packRays(picks),
    signedWeights,
    pushWeight: signedWeights.reduce((sum, weight) => sum + Math.max(weight, 0), 0),
    totalWeight: signedWeights.reduce((sum, weight) => sum + Math.abs(weight), 0),
  };
}

/** Impulsive picks decide and emergent ones break ties; but where every onset is emergent, they decide. */
export function splitByOnset(picks: readonly FirstMotion[]): Record<"deciding" | "emergent", FirstMotion[]> {
  const deciding = picks.filter(({ emergent }) => !emergent);
  return deciding.length > 0
    ? { deciding, emergent: picks.filter(({ emergent }) => emergent) }
    : { deciding: [...picks], emergent: [] };
}

/** Sums the rays' weights by the step at which each was placed. Placing them all first is quicker. */
export function tallyRays(tally: Int32Array, placed: Int32Array, signedWeights: Int32Array): void {
  tally.fill(0);
  for (let i = 0; i < placed.length; i++) tally[placed[i]] += signedWeights[i];
}
