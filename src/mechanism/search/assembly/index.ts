// ../simd.ts owns the whole memory, so nothing here may allocate or hold a table of its own.
export { coneRatios, doubleCoupleRatios } from "./ratios";
export { sweepCones, sweepDoubleCouples } from "./sweeps";
