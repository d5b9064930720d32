import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  kaganAngle,
  median,
  randomDoubleCouple,
  randomRays,
  seededRandom,
  simulateFirstMotions,
  sourceRadiation,
  writeCsv,
  cosDeg,
  sinDeg,
  type PointSource,
} from "shodo";
import { csvRows, scratchFolder, shodo } from "../support/command.js";
import { describeWith, sharedData } from "../support/requirements.js";

type Row = Record<string, string>;
const planeOf = (row: Row, prefix = "") => ({
  strikeDeg: +row[`${prefix}strike`],
  dipDeg: +row[`${prefix}dip`],
  rakeDeg: +row[`${prefix}rake`],
});
const rowsIn = (path: string) => csvRows(readFileSync(path, "utf8"));

function mechanism(...args: string[]) {
  const run = shodo(["mechanism", ...args]);
  expect(run.status, run.stderr).toBe(0);
  return {
    ...run,
    get rows() {
      return csvRows(run.stdout);
    },
  };
}

describe("shodo mechanism", () => {
  const [folder, random] = [scratchFolder(), seededRandom(1)];
  const fault = { strikeDeg: 40, dipDeg: 70, rakeDeg: 60 };
  const cone = { azimuthDeg: 100, plungeDeg: 20, halfAngleDeg: 65, inside: "pull" as const };
  const picksOf = (id: string, source: PointSource, count: number) =>
    simulateFirstMotions(source, randomRays(count, random)).map(
      ({ azimuthDeg, takeoffDeg, polarity }, i) => ({
        event_id: id,
        station: `S${i}`,
        azimuth_deg: azimuthDeg,
        takeoff_deg: takeoffDeg as number | undefined,
        polarity,
      }),
    );
  const save = (name: string, rows: object[]) => (
    writeFileSync(join(folder, name), writeCsv(rows)),
    join(folder, name)
  );
  const picks = [
    ...picksOf("few", fault, 3),
    ...picksOf("=fault", fault, 150),
    ...picksOf("up", { nn: 1, ee: 1, dd: 1, ne: 0, nd: 0, ed: 0 }, 20),
    ...picksOf("../cone", cone, 150),
  ];
  picks[5].takeoff_deg = undefined;
  const path = save("picks.csv", picks);

  it("gives every event a row, with its figures and acceptable sets", () => {
    const [plots, sets] = [join(folder, "plots"), join(folder, "sets.csv")];
    const { stdout, stderr, rows } = mechanism(path, "--depth", "6", "--plot", plots, "--acceptable", sets);
    expect(stdout).toMatch(
      /^event_id,n_polarities,strike,dip,rake,uncertainty_deg,misfits,quality,cone_azimuth_deg,cone_plunge_deg,cone_half_angle_deg,cone_inside,cone_misfits,preferred,status,/,
    );
    expect(rows).toMatchObject([
      {
        event_id: "few",
        quality: "F",
        strike: "",
        preferred: "undecided",
        status: expect.stringContaining("too few"),
      },
      {
        event_id: "'=fault",
        n_polarities: "149",
        misfits: "0",
        preferred: "double-couple",
        status: expect.stringContaining("missing azimuth or take-off"),
      },
      { event_id: "up", quality: "F", status: expect.stringContaining("one sign") },
      { cone_inside: "pull", cone_misfits: "0", preferred: "cone", conic: "hyperbola" },
    ]);
    expect(stderr).toContain('no take-off angle (line 7 "S2")');
    expect(kaganAngle(planeOf(rows[1]), fault)).toBeLessThan(8);
    expect(kaganAngle(planeOf(rows[1]), planeOf(rows[1], "aux_"))).toBeLessThan(0.2);

    const {
      mikumo_alpha_deg: alpha,
      mikumo_theta_deg: theta,
      mikumo_a_km: a,
      mikumo_phi_n_deg: phi,
    } = rows[3];
    expect([+alpha - 65, +theta - 20, +phi - 80].filter((error) => Math.abs(error) > 5)).toEqual([]);
    expect(+a).toBeCloseTo((6 * sinDeg(2 * +alpha)) / (cosDeg(2 * +theta) - cosDeg(2 * +alpha)), 1);

    expect(readdirSync(plots).sort()).toEqual([
      "_.._cone-map.svg",
      "_.._cone.svg",
      "_fault-map.svg",
      "_fault.svg",
      "few.svg",
      "up.svg",
    ]);
    const faults = rowsIn(sets).filter((row) => row.event_id === "'=fault" && row.source === "double-couple");
    expect(faults.length).toBeGreaterThan(10);
    expect(Math.max(...faults.map((row) => kaganAngle(planeOf(row), fault)))).toBeLessThan(30);
  });

  it("fits one type, from take-offs measured upward, as JSON", () => {
    const upward = save(
      "up.csv",
      picks.slice(173).map((pick) => ({ ...pick, takeoff_deg: 180 - pick.takeoff_deg! })),
    );
    const [row] = JSON.parse(
      mechanism(upward, "--source", "cone", "--takeoff-from", "up", "--format", "json").stdout,
    );
    expect(row).toMatchObject({
      strike: null,
      preferred: null,
      quality: "A",
      cone_misfits: 0,
      cone_azimuth_deg: expect.closeTo(100, -1),
    });
  });

  it("gives the same results on any number of threads", () => {
    const many = save(
      "many.csv",
      Array.from({ length: 70 }, (_, i) => picksOf(`e${i}`, randomDoubleCouple(random), 20)).flat(),
    );
    const [one, three] = ["1", "3"].map((threads) =>
      mechanism(many, "--takeoff-sd", "10", "--trials", "3", "--all-solutions", "--threads", threads),
    );
    expect(three.stdout).toBe(one.stdout);
    expect(new Set(one.rows.map((row) => row.event_id)).size).toBe(70);
    expect(one.rows.some((row) => row.solution === "2")).toBe(true);
  });

  it("exits with 1 on bad input and 2 on bad usage, and spares its input", () => {
    expect(shodo(["mechanism", path, "--out", path])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is an input too"),
    });
    const twice = ["--out", "rows.csv", "--station-report", "./rows.csv"];
    expect(shodo(["mechanism", path, ...twice], { cwd: scratchFolder() })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("rows.csv: is named for two outputs"),
    });
    expect(shodo(["mechanism", path, "--grid", "0.001"])).toMatchObject({ status: 2, stdout: "" });
    expect(shodo(["mechanism", "--help"]).stdout).toContain("shodo mechanism picks.csv");
  });
});

describeWith("../shared", "shodo mechanism on published data, with its defaults", () => {
  const data = (name: string) => sharedData("first-motions", name);
  const anglesTo = (reference: string, rows: Row[]) =>
    rowsIn(data(reference)).map((published) =>
      kaganAngle(planeOf(published), planeOf(rows.find((row) => row.event_id === published.event_id)!)),
    );

  it("agrees with HASH on its first example, from either file", () => {
    const { rows, stdout } = mechanism(
      data("northridge/picks.csv"),
      "--events",
      data("northridge/events.csv"),
    );
    const angles = anglesTo("northridge/reference.csv", rows);
    expect(median(angles)).toBeLessThanOrEqual(5);
    expect(angles.filter((angle) => angle <= 20).length).toBeGreaterThanOrEqual(22);
    const ratios = rowsIn(data("northridge/reference.csv")).map(
      (row, i) =>
        (2 * +rows[i].uncertainty_deg) / (+row.fault_plane_uncertainty_deg + +row.aux_plane_uncertainty_deg),
    );
    expect(median(ratios)).toBeCloseTo(1, 1);

    const original = mechanism(
      data("northridge/original/north1.phase"),
      "--reversals",
      data("northridge/original/scsn.reverse"),
      "--max-distance",
      "120",
    );
    expect(original.stdout).toBe(stdout);
    expect(original.stderr).toContain("reversed 79 of");
  });

  it("agrees with HASH on its third example, with S/P ratios", () => {
    const { rows } = mechanism(
      data("northridge/example3_picks.csv"),
      "--ratios",
      data("northridge/example3_sp_ratios.csv"),
    );
    expect(rows.reduce((total, row) => total + +row.n_ratios, 0)).toBe(189);
    expect(median(anglesTo("northridge/example3_reference.csv", rows))).toBeLessThanOrEqual(8);
  });

  it.each([["picks.csv"], ["original/out_polinfo.csv", "--trials", "3"]])(
    "agrees with SKHASH at Maacama, and finds the reversed stations (%s)",
    (name, ...more) => {
      const report = join(scratchFolder(), "stations.csv");
      const { rows, stderr } = mechanism(data(`maacama/${name}`), "--station-report", report, ...more);
      expect(Math.max(...anglesTo("maacama/reference.csv", rows))).toBeLessThanOrEqual(15);
      const found = rowsIn(report)
        .filter((row) => row.looks_reversed === "true")
        .map((row) => row.station);
      const listed = rowsIn(data("maacama/original/reverse.csv")).map((row) => row.station);
      expect(found).toEqual(expect.arrayContaining(["GSN", "GHGB"]));
      expect(found.filter((station) => !listed.includes(station)).length).toBeLessThanOrEqual(1);
      expect(stderr).toMatch(/"GSN".* looks reversed/);
    },
  );

  it("misses no more at Sakhalin than FOCMEC's best", () => {
    const [row] = mechanism(data("sakhalin-1990/picks.csv")).rows;
    const impulsive = rowsIn(data("sakhalin-1990/picks.csv")).filter(({ onset }) => onset === "I");
    const missedBy = (source: PointSource) =>
      impulsive.filter(
        (pick) =>
          +pick.polarity *
            sourceRadiation(source, { azimuthDeg: +pick.azimuth_deg, takeoffDeg: +pick.takeoff_deg }).p <
          0,
      ).length;
    for (const published of rowsIn(data("sakhalin-1990/reference.csv")))
      expect(missedBy(planeOf(published))).toBe(+published.n_misfit);
    expect([+row.misfits, +row.solution_misfits]).toEqual([
      missedBy(planeOf(row, "best_")),
      missedBy(planeOf(row)),
    ]);
    expect(+row.misfits).toBeLessThanOrEqual(20);
  });
});
