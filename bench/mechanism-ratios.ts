// The search with S/P ratios beside HASH 1.2 on its third example, one thread each.
//   node scripts/run-ts.js bench/mechanism-ratios.ts --hash PATH/hash_driver3 --data FOLDER --picks CSV --ratios CSV
// FOLDER holds the example's files, as HASH distributes them. They give no angles, so the two tables hold the same
// picks and ratios with their rays traced.
import { parseArgs } from "node:util";
import { readFirstMotions } from "shodo";
import { readInputFile } from "../src/system/files.js";
import { raceHash } from "./mechanism/race.js";

const path = { type: "string" } as const;
const { hash, data, picks, ratios } = parseArgs({
  options: { hash: path, data: path, picks: path, ratios: path },
}).values;
if (!hash || !data || !picks || !ratios)
  throw new Error(
    "give --hash (HASH's compiled hash_driver3), --data (its example's folder), --picks and --ratios",
  );

const tables = ["scsn.stations", "scsn.reverse", "north3.statcor", "north3.amp"];
const models = ["vz.socal", "vz.north", "vz.lab1", "vz.sgm1", "vz.vb1"];
const [planesKept, leastSignalToNoise, maxDistanceKm] = [300, 3, 120];
const settings = {
  minPolarities: 8,
  gridDeg: 5,
  trials: 30,
  badFraction: 0.1,
  ratioNoise: 0.3,
  cutoffDeg: 45,
  minProbability: 0.25,
  // HASH's trials vary the depth and the model. Ours need a scatter of their own, or only one would be run.
  takeoffSdDeg: 5,
};

raceHash(
  {
    program: hash,
    data,
    phases: "north2.phase",
    otherFiles: [...tables, ...models],
    answers: (phases, output) => [
      ...[...tables, phases, output],
      ...[settings.minPolarities, settings.gridDeg, settings.trials, planesKept, leastSignalToNoise],
      ...[
        settings.badFraction,
        settings.ratioNoise,
        maxDistanceKm,
        settings.cutoffDeg,
        settings.minProbability,
      ],
      ...[models.length, ...models],
    ],
  },
  readFirstMotions(readInputFile(picks), { ratios: readInputFile(ratios) }),
  settings,
);
