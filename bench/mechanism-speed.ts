// The first-motion search beside HASH 1.2 on its first example, one thread each and at the same settings.
// The aims: double couples at least 20 times as quick an event, once warm; cones no slower than double couples.
//   node scripts/run-ts.js bench/mechanism-speed.ts --hash PATH/hash_driver1 --data FOLDER
// FOLDER holds north1.phase and scsn.reverse, as `shodo fetch northridge` leaves them.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readFirstMotions } from "shodo";
import { readInputFile } from "../src/system/files.js";
import { raceHash } from "./mechanism/race.js";

const { hash, data } = parseArgs({ options: { hash: { type: "string" }, data: { type: "string" } } }).values;
if (!hash || !data)
  throw new Error("give --hash (HASH's compiled hash_driver1) and --data (the Northridge folder)");

const maxDistanceKm = 120;
// Asking for no acceptable planes spares HASH the time to print them.
const planesPrinted = 0;
const settings = {
  minPolarities: 8,
  maxAzimuthGapDeg: 90,
  maxTakeoffGapDeg: 60,
  gridDeg: 5,
  trials: 30,
  badFraction: 0.1,
  cutoffDeg: 45,
  minProbability: 0.25,
};
const events = readFirstMotions(readInputFile(join(data, "north1.phase")), {
  reversals: readInputFile(join(data, "scsn.reverse")),
  maxDistanceKm,
});

raceHash(
  {
    program: hash,
    data,
    phases: "north1.phase",
    otherFiles: ["scsn.reverse"],
    answers: (phases, output) => [
      ...["scsn.reverse", phases, output, "planes.out"],
      ...[settings.minPolarities, settings.maxAzimuthGapDeg, settings.maxTakeoffGapDeg],
      ...[settings.gridDeg, settings.trials, planesPrinted, settings.badFraction],
      ...[maxDistanceKm, settings.cutoffDeg, settings.minProbability],
    ],
  },
  events,
  settings,
);
