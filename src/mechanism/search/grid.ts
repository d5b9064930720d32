import { sinDeg } from "../../numerics/angles.js";
import { frameAbout, rayVector, type Vector3 } from "../directions.js";

/** Null axes or cone axes, and the number of steps that the third angle takes about each. */
export interface Grid {
  /** Nine numbers an axis: the three vectors of `frameAbout`, of which the last is level. */
  frames: Float64Array;
  size: number;
  /** `size` raised to a multiple of the four axes that SIMD scores at once. The extra frames are zeros. */
  paddedSize: number;
  /** Over 180° of turn about a null axis, or over 90° of half-angle. */
  steps: number;
}

export function gridOf(axes: readonly Vector3[], steps: number): Grid {
  const paddedSize = 4 * Math.ceil(axes.length / 4);
  const frames = new Float64Array(9 * paddedSize);
  axes.forEach((axis, i) => {
    const frame = frameAbout(axis);
    for (let k = 0; k < 9; k++) frames[9 * i + k] = frame[Math.floor(k / 3)][k % 3];
  });
  return { frames, size: axes.length, paddedSize, steps };
}

export function frameVector({ frames }: Grid, frame: number, which: 0 | 1 | 2): Vector3 {
  const at = 9 * frame + 3 * which;
  return [frames[at], frames[at + 1], frames[at + 2]];
}

/** Remembers a table that depends on one small whole number. */
export function memoised<Table>(make: (key: number) => Table): (key: number) => Table {
  const tables = new Map<number, Table>();
  return (key) => tables.get(key) ?? (tables.set(key, make(key)).get(key) as Table);
}

const gridWithRings = memoised((rings) => {
  const axes: Vector3[] = [];
  for (let ring = 0; ring <= rings; ring++) {
    const colatitudeDeg = (90 * ring) / rings;
    const count = Math.max(1, Math.round(4 * rings * sinDeg(colatitudeDeg)));
    // The second half of the level ring would repeat the first.
    for (let i = 0; i < (ring === rings ? count / 2 : count); i++)
      axes.push(rayVector({ azimuthDeg: (360 * i) / count, takeoffDeg: colatitudeDeg }));
  }
  return gridOf(axes, 2 * rings);
});

/** Axes spread evenly over the hemisphere, on the rings of Hardebeck and Shearer (2002). */
export function hemisphereGrid(gridDeg: number): Grid {
  return gridWithRings(Math.round(90 / gridDeg));
}

/** The number of entries in a table that turns a cosine or a slope into a step, without trigonometry. */
export const lookupSize = 8192;
