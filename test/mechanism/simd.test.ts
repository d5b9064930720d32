import fc from "fast-check";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import {
  randomRays,
  seededRandom,
  simulateFirstMotions,
  sourceRadiation,
  type AmplitudeRatio,
  type PointSource,
} from "shodo";
import { axisAlong } from "../../src/mechanism/directions.js";
import { doubleCoupleFromVectors } from "../../src/mechanism/double-couple.js";
import { hemisphereGrid, type Grid } from "../../src/mechanism/search/grid.js";
import { packPicks, packRays, weightUnit } from "../../src/mechanism/search/packing.js";

/** A fresh copy of the search, which finds out again whether WebAssembly runs. */
async function loadSearch() {
  vi.resetModules();
  const search = {
    ...(await import("../../src/mechanism/search/cone-family.js")),
    ...(await import("../../src/mechanism/search/double-couple-family.js")),
    ...(await import("../../src/mechanism/search/family.js")),
    ...(await import("../../src/mechanism/search/ratio-misfit.js")),
    ...(await import("../../src/mechanism/fit.js")),
  };
  const { runWithSimd } = await import("../../src/mechanism/search/simd.js");
  return {
    ...search,
    hasSimd: runWithSimd("sweepCones", { inputs: [], outputs: [], workingBytes: [], numbers: [] }),
  };
}

let simd: Awaited<ReturnType<typeof loadSearch>>;
let plain: typeof simd;
beforeAll(async () => {
  simd = await loadSearch();
  vi.stubGlobal("WebAssembly", undefined);
  plain = await loadSearch();
  vi.unstubAllGlobals();
});
afterEach(() => vi.unstubAllGlobals());
// Or the next file would inherit a copy without SIMD.
afterAll(() => vi.resetModules());

// Multiples of 15° lie on the grids' axes and nodes.
const angle = (most: number) =>
  fc.oneof(
    fc.double({ min: 0, max: most, noNaN: true }),
    fc.integer({ min: 0, max: most / 15 }).map((n) => 15 * n),
  );
const ray = { azimuthDeg: angle(360), takeoffDeg: angle(180) };
const pick = fc.record({
  ...ray,
  polarity: fc.constantFrom(1 as const, -1 as const),
  weight: fc.constantFrom(0.01, 0.3, 1, 1e6),
});
const ratio = fc.record({ ...ray, log10SOverP: fc.double({ min: -6, max: 6, noNaN: true }) });
const grid = fc.integer({ min: 6, max: 30 }).map(hemisphereGrid);
const runs = { seed: 1959, numRuns: 60 };
const largestDifference = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

it("uses SIMD here, and plain loops where WebAssembly is missing or cannot reserve its memory", async () => {
  expect([simd.hasSimd, plain.hasSimd]).toEqual([true, false]);
  vi.stubGlobal("WebAssembly", {
    Module: WebAssembly.Module,
    Instance: function () {
      throw new RangeError("Out of memory");
    },
  });
  expect((await loadSearch()).hasSimd).toBe(false);
});

describe.each(["doubleCouples", "cones"] as const)("SIMD and plain loops over %s", (name) => {
  function allRatioMisfits(search: typeof simd, grid: Grid, ratios: AmplitudeRatio[]) {
    const all = Array.from({ length: grid.size * search[name].shapes(grid) }, (_, shape) => 2 * shape);
    const { least, values } = search.ratioMisfits(search[name], grid, ratios, packRays(ratios), all);
    expect(least).toBe(Math.min(...values));
    return values;
  }

  it("give every source the same score, whatever was scored before", () => {
    fc.assert(
      fc.property(grid, fc.array(pick, { minLength: 1, maxLength: 70, size: "max" }), (grid, picks) => {
        const packed = packPicks(picks, weightUnit(picks));
        const [quick, slow] = [simd, plain].map((search) => {
          const { misfits, lowest, stride } = search.scoreGrid(search[name], grid, packed);
          return [...misfits.filter((_, i) => i % stride < grid.size), ...lowest];
        });
        expect(largestDifference(quick, slow)).toBe(0);
      }),
      runs,
    );
  });

  it("give the same S/P misfits, on axes and nodes and at the extremes too", () => {
    fc.assert(
      fc.property(grid, fc.array(ratio, { minLength: 1, maxLength: 40, size: "max" }), (grid, ratios) => {
        const [quick, slow] = [simd, plain].map((search) => allRatioMisfits(search, grid, ratios));
        expect(largestDifference(quick, slow)).toBeLessThan(1e-6);
      }),
      runs,
    );
  });

  it("find the grid's least S/P misfit, however few sources are asked for", () => {
    const some = fc.array(fc.nat(), { maxLength: 30 });
    fc.assert(
      fc.property(grid, fc.array(ratio, { minLength: 1, maxLength: 40 }), some, (grid, ratios, numbers) => {
        const all = allRatioMisfits(simd, grid, ratios);
        const wanted = numbers.map((number) => number % (2 * all.length));
        expect(simd.ratioMisfits(simd[name], grid, ratios, packRays(ratios), wanted)).toEqual({
          least: Math.min(...all),
          values: wanted.map((index) => all[index >> 1]),
        });
      }),
      runs,
    );
  });

  it("give the S/P misfit of each source's own tensor", () => {
    const [grid, random] = [hemisphereGrid(15), seededRandom(1)];
    const ratios = randomRays(27, random).map((ray) => ({ ...ray, log10SOverP: random.uniform(-1, 2) }));
    const family: typeof simd.cones | typeof simd.doubleCouples = simd[name];
    const misfitOf = (source: PointSource) =>
      ratios.reduce((total, ratio) => {
        const { p, s } = sourceRadiation(source, ratio);
        const predicted = Math.min(4, Math.max(-2, Math.log10((4.9 * s) / Math.abs(p))));
        return total + Math.abs(ratio.log10SOverP - predicted);
      }, 0);
    const misfits = allRatioMisfits(simd, grid, ratios);
    // `source` rounds to 0.1°, which near a node is too coarse.
    const exact = (member: any): PointSource =>
      name === "cones" ? { ...member, ...axisAlong(member.axis) } : doubleCoupleFromVectors(member);
    const expected = misfits.map((_, shape) => misfitOf(exact(family.member(grid, 2 * shape))));
    expect(largestDifference(misfits, expected)).toBeLessThan(0.001);
  });
});

it("fits alike by either route, when the memory must grow too", () => {
  const random = seededRandom(2);
  const source = { strikeDeg: 40, dipDeg: 60, rakeDeg: 70 };
  const picks = simulateFirstMotions(source, randomRays(3000, random), { badFraction: 0.1, random });
  const ratios = randomRays(5, random).map((ray) => ({ ...ray, log10SOverP: random.uniform(0, 1) }));
  for (const fit of ["fitDoubleCouple", "fitCone"] as const) {
    for (const [count, gridDeg] of [
      [40, 3],
      [picks.length, 20],
    ]) {
      const options = { ratios, gridDeg, trials: 2, takeoffSdDeg: 10 };
      expect(simd[fit](picks.slice(0, count), options)).toEqual(plain[fit](picks.slice(0, count), options));
    }
  }
});
