import { acosDeg, cosDeg } from "../../numerics/angles.js";
import { rootMeanSquare } from "../../numerics/statistics.js";
import type { Cone } from "../cone.js";
import { accumulate, axisAlong, dot, unit, type Vector3 } from "../directions.js";
import { sweepCones } from "./cone-sweep.js";
import { toTenth, type Family } from "./family.js";
import { frameVector, memoised } from "./grid.js";
import { positionOf } from "./scores.js";

/** RMS differences from the acceptable cones. `uncertaintyDeg` is the larger of the two. */
export interface ConeSpread {
  axisUncertaintyDeg: number;
  halfAngleUncertaintyDeg: number;
}

interface Member extends Pick<Cone, "halfAngleDeg" | "inside"> {
  axis: Vector3;
}

/** Half-angles of 0° and 90° have one sign everywhere, and are left out. */
function halfAngleDeg(steps: number, shape: number): number {
  return (90 * (shape + 1)) / steps;
}

const squaredCosines = memoised((steps) =>
  Float64Array.from({ length: steps - 1 }, (_, shape) => cosDeg(halfAngleDeg(steps, shape)) ** 2),
);

function axisAngleDeg(a: Member, b: Member): number {
  return acosDeg(Math.abs(dot(a.axis, b.axis)));
}

export const cones: Family<Cone, Member, ConeSpread> = {
  shapes: ({ steps }) => steps - 1,
  sweep: sweepCones,

  squaredRatios({ steps }, along, _first, _second, ratios) {
    const nodal = squaredCosines(steps);
    const inward = along * along;
    for (let shape = 0; shape < nodal.length; shape++) {
      const p = inward - nodal[shape];
      ratios[shape] = (inward * (1 - inward)) / (p * p);
    }
  },

  simdRatios({ steps, paddedSize: stride }, wanted) {
    const layout = { shapes: steps - 1, stride };
    const marks = new Uint8Array(layout.shapes * stride);
    for (const index of wanted) marks[positionOf(layout, index)] = 1;
    return { loop: "coneRatios", tables: [squaredCosines(steps), marks] };
  },

  member: (grid, index) => ({
    axis: frameVector(grid, Math.floor((index >> 1) / (grid.steps - 1)), 0),
    halfAngleDeg: halfAngleDeg(grid.steps, (index >> 1) % (grid.steps - 1)),
    inside: index & 1 ? "pull" : "push",
  }),

  source({ axis, halfAngleDeg, inside }) {
    const { azimuthDeg, plungeDeg } = axisAlong(axis);
    return {
      azimuthDeg: toTenth(azimuthDeg) % 360,
      plungeDeg: toTenth(plungeDeg),
      halfAngleDeg: toTenth(halfAngleDeg),
      inside,
    };
  },

  distanceDeg: (a, b) =>
    a.inside === b.inside ? Math.sqrt(axisAngleDeg(a, b) ** 2 + (a.halfAngleDeg - b.halfAngleDeg) ** 2) : 180,

  mean(members, near) {
    const axes: [number, number, number] = [0, 0, 0];
    let [halfAngles, count] = [0, 0];
    for (const { axis, halfAngleDeg, inside } of members) {
      if (inside !== near.inside) continue;
      accumulate(axes, dot(axis, near.axis) < 0 ? -1 : 1, axis);
      halfAngles += halfAngleDeg;
      count++;
    }
    return { axis: unit(axes), halfAngleDeg: halfAngles / count, inside: near.inside };
  },

  spread(members, centre) {
    const axisUncertaintyDeg = rootMeanSquare(members.map((member) => axisAngleDeg(member, centre)));
    const halfAngleUncertaintyDeg = rootMeanSquare(
      members.map((member) => member.halfAngleDeg - centre.halfAngleDeg),
    );
    const uncertaintyDeg = Math.max(axisUncertaintyDeg, halfAngleUncertaintyDeg);
    return { uncertaintyDeg, axisUncertaintyDeg, halfAngleUncertaintyDeg };
  },
};
