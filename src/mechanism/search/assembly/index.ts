export { coneRatios, doubleCoupleRatios } from "./ratios";
export { sweepCones, sweepDoubleCouples } from "./sweeps";
