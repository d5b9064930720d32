import type { PointSource } from "../moment-tensor.js";
import type { Grid } from "./grid.js";
import type { PackedPicks } from "./packing.js";
import { emptyScores, type Scores } from "./scores.js";
import type { RatioLoop } from "./simd.js";

/** How the search scores and averages one type of source. `Member` is the form in which it is quick to average. */
export interface Family<Source extends PointSource, Member, Spread> {
  /** How many shapes lie about each axis of a grid. */
  shapes(grid: Grid): number;
  /** Scores every source of the grid. */
  sweep(grid: Grid, picks: PackedPicks, scores: Scores): void;
  /** (S/P)² of an axis's shapes, before the factor (Vp/Vs)³, on a ray with these components in the axis's frame. */
  squaredRatios(grid: Grid, along: number, first: number, second: number, ratios: Float64Array): void;
  /** The loop of assembly/ratios.ts that stands in for `squaredRatios`, and the tables that only it reads. */
  simdRatios(grid: Grid, wanted: readonly number[]): { loop: RatioLoop; tables: ArrayBufferView[] };
  member(grid: Grid, index: number): Member;
  /** With its angles rounded to 0.1°. */
  source(member: Member): Source;
  distanceDeg(a: Member, b: Member): number;
  /** The average of members, each taken in whichever of its equivalent forms is closest to `near`. */
  mean(members: readonly Member[], near: Member): Member;
  /** The scatter of members about a centre. */
  spread(members: readonly Member[], centre: Member): Spread & { uncertaintyDeg: number };
}

/** The part of a family that scores a grid. */
export type Scorer = Pick<
  Family<PointSource, unknown, unknown>,
  "shapes" | "sweep" | "squaredRatios" | "simdRatios"
>;

export function scoreGrid(family: Scorer, grid: Grid, picks: PackedPicks): Scores {
  const scores = emptyScores(grid, family.shapes(grid));
  family.sweep(grid, picks, scores);
  return scores;
}

/** Many times quicker than `roundTo`, which matters for 500 sources an event. */
export function toTenth(degrees: number): number {
  return Math.round(degrees * 10) / 10 + 0;
}
