// Times `shodo locate`, and takes its peak memory, on simulated catalogues. Build first.
//   node scripts/run-ts.js bench/locate-scale.ts [--events 10000,100000] [--stations 30] [--misfit robust]
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { formatTime, fromLocalKm, seededRandom, simulatePicks, writeCsv, type GeoPoint } from "shodo";
import { writeFileAtomically } from "../src/system/files.js";
import { measureCommand } from "./measured-command.js";

const text = (value: string): { type: "string"; default: string } => ({ type: "string", default: value });
const { values } = parseArgs({
  options: { events: text("10000,100000"), stations: text("30"), misfit: text("robust") },
});

const random = seededRandom(1);
const within = (km: number): GeoPoint =>
  fromLocalKm(
    { latitudeDeg: 35, longitudeDeg: 135.5 },
    { eastKm: random.uniform(-km, km), northKm: random.uniform(-km, km) },
  );
const stations = Array.from({ length: Number(values.stations) }, (_, i) => ({
  code: `ST${i}`,
  ...within(60),
  elevationKm: random.uniform(),
}));
const crust = [
  [0, 5.5],
  [4, 6],
  [18, 6.7],
  [32, 7.8],
].map(([topKm, vpKmS]) => ({ topKm, vpKmS, vsKmS: vpKmS / 1.73 }));

function* picksCsv(count: number): Generator<string> {
  yield "event_id,station,phase,time,weight\n";
  for (let first = 0; first < count; first += 1000) {
    const foci = Array.from({ length: Math.min(1000, count - first) }, (_, i) => ({
      id: String(first + i + 1),
      time: 1.6e9 + 300 * (first + i),
      ...within(40),
      depthKm: random.uniform(1, 25),
    }));
    for (const { id, picks } of simulatePicks(foci, stations, crust, {
      seed: first,
      pickErrorS: 0.05,
      wrongShare: 0.02,
      sShare: 0.5,
    })) {
      yield picks
        .map(({ station, phase, time }) => `${id},${station},${phase},${formatTime(time)},1\n`)
        .join("");
    }
  }
}

const folder = mkdtempSync(join(tmpdir(), "shodo-bench-"));
const at = (name: string): string => join(folder, name);
try {
  writeFileSync(at("stations.csv"), writeCsv(stations));
  writeFileSync(at("crust.csv"), writeCsv(crust));
  for (const count of values.events.split(",").map(Number)) {
    writeFileAtomically(at("picks.csv"), picksCsv(count));
    const command = [
      "locate",
      at("picks.csv"),
      "--stations",
      at("stations.csv"),
      "--model",
      at("crust.csv"),
      "--misfit",
      values.misfit,
      "--out",
      at("out.csv"),
    ];
    const { stderr, seconds, cpuSeconds, peakMb } = measureCommand(command);
    console.log(
      `${stderr.trim().split("\n").pop()}\n  ${(statSync(at("picks.csv")).size / 1e6).toFixed(0)} MB of picks; ` +
        `${seconds.toFixed(1)} s on ${availableParallelism()} cores; ` +
        `${cpuSeconds.toFixed(1)} s of CPU; peak memory ${peakMb.toFixed(0)} MB`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
