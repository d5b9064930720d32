import { acosDeg } from "../../numerics/angles.js";
import { rootMeanSquare } from "../../numerics/statistics.js";
import { accumulate, combine, cross, dot, unit, type Vector3 } from "../directions.js";
import { doubleCoupleFromVectors, type DoubleCouple, type FaultVectors } from "../double-couple.js";
import { sweepDoubleCouples } from "./double-couple-sweep.js";
import { toTenth, type Family } from "./family.js";
import { frameVector, memoised } from "./grid.js";

/** Each nodal plane's RMS angle from its acceptable counterparts. `uncertaintyDeg` is the mean of the two. */
export interface PlaneSpread {
  faultUncertaintyDeg: number;
  auxiliaryUncertaintyDeg: number;
}

interface Member extends FaultVectors {
  nullAxis: Vector3;
}

const turns = memoised((steps) => ({
  cosines: Float64Array.from({ length: steps }, (_, step) => Math.cos((Math.PI * step) / steps)),
  sines: Float64Array.from({ length: steps }, (_, step) => Math.sin((Math.PI * step) / steps)),
}));

/** The cosine and the sine of twice each shape's turn. */
const doubledTurns = memoised((steps) => {
  const { cosines, sines } = turns(steps);
  return Float64Array.from({ length: steps }, (_, i) => (i % 2 === 0 ? cosines[i] : sines[i - 1]));
});

function toMember(normal: Vector3, slip: Vector3): Member {
  return { normal, slip, nullAxis: cross(normal, slip) };
}

/** Which of a member's four equivalent forms is nearest to `near`, and the trace of the rotation between them. */
function alignment(member: Member, near: Member): { swapped: boolean; sign: number; trace: number } {
  const straight = dot(member.normal, near.normal) + dot(member.slip, near.slip);
  const crossed = dot(member.slip, near.normal) + dot(member.normal, near.slip);
  const nulls = dot(member.nullAxis, near.nullAxis);
  const swapped = Math.abs(crossed) - nulls > Math.abs(straight) + nulls;
  const overlap = swapped ? crossed : straight;
  return { swapped, sign: overlap < 0 ? -1 : 1, trace: Math.abs(overlap) + (swapped ? -nulls : nulls) };
}

export const doubleCouples: Family<DoubleCouple, Member, PlaneSpread> = {
  shapes: ({ steps }) => steps / 2,
  sweep: sweepDoubleCouples,

  squaredRatios({ steps }, _along, first, second, ratios) {
    const { cosines, sines } = turns(steps);
    const across = first * first + second * second;
    for (let shape = 0; shape < ratios.length; shape++) {
      const alongNormal = first * cosines[shape] + second * sines[shape];
      const normalPart = alongNormal * alongNormal;
      ratios[shape] = across / (4 * normalPart * (across - normalPart)) - 1;
    }
  },

  simdRatios: ({ steps }) => ({ loop: "doubleCoupleRatios", tables: [doubledTurns(steps)] }),

  member(grid, index) {
    const { cosines, sines } = turns(grid.steps);
    const [frame, shape] = [Math.floor(index / grid.steps), (index % grid.steps) >> 1];
    const [first, second] = [frameVector(grid, frame, 1), frameVector(grid, frame, 2)];
    const [cosine, sine, sense] = [cosines[shape], sines[shape], index & 1 ? -1 : 1];
    return toMember(
      combine(cosine, first, sine, second),
      combine(-sense * sine, first, sense * cosine, second),
    );
  },

  source(member) {
    const { strikeDeg, dipDeg, rakeDeg } = doubleCoupleFromVectors(member);
    return { strikeDeg: toTenth(strikeDeg) % 360, dipDeg: toTenth(dipDeg), rakeDeg: toTenth(rakeDeg) };
  },

  distanceDeg: (a, b) => acosDeg((alignment(a, b).trace - 1) / 2),

  mean(members, near) {
    const normals: [number, number, number] = [0, 0, 0];
    const slips: [number, number, number] = [0, 0, 0];
    for (const member of members) {
      const { swapped, sign } = alignment(member, near);
      accumulate(normals, sign, swapped ? member.slip : member.normal);
      accumulate(slips, sign, swapped ? member.normal : member.slip);
    }
    // The two means are not quite at right angles. This is the nearest pair that is, so the plane whose normals
    // scatter more gives way more.
    const pole = unit(cross(normals, slips));
    const normal = unit(combine(1, normals, 1, cross(slips, pole)));
    const slip = cross(pole, normal);
    // First motions cannot tell which plane slipped; the steeper is given first.
    return Math.abs(normal[2]) <= Math.abs(slip[2]) ? toMember(normal, slip) : toMember(slip, normal);
  },

  spread(members, centre) {
    const [faultUncertaintyDeg, auxiliaryUncertaintyDeg] = (["normal", "slip"] as const).map((own) => {
      const other = own === "normal" ? "slip" : "normal";
      return rootMeanSquare(
        members.map((member) => {
          const { swapped, sign } = alignment(member, centre);
          return acosDeg(sign * dot(member[swapped ? other : own], centre[own]));
        }),
      );
    });
    const uncertaintyDeg = (faultUncertaintyDeg + auxiliaryUncertaintyDeg) / 2;
    return { uncertaintyDeg, faultUncertaintyDeg, auxiliaryUncertaintyDeg };
  },
};
