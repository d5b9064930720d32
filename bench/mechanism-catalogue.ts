// `shodo mechanism` on a large simulated catalogue: time, peak memory, and whether the threads change the results.
// The aims: 10,000 events in under 500 MB, and the same output for any number of threads.
//   npm run build && node scripts/run-ts.js bench/mechanism-catalogue.ts [--events 10000] [--threads 1,8] [--trials 30]
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { randomCone, randomDoubleCouple, randomRays, seededRandom, simulateFirstMotions } from "shodo";
import { csvLine } from "../src/formats/csv-writer.js";
import { writeFileAtomically } from "../src/system/files.js";
import { measureCommand } from "./measured-command.js";

const { values } = parseArgs({
  options: {
    events: { type: "string", default: "10000" },
    trials: { type: "string", default: "30" },
    threads: { type: "string", default: `1,${availableParallelism()}` },
  },
});
const picksAnEvent = 43;

function* catalogue(): Generator<string> {
  const random = seededRandom(1);
  yield "event_id,station,azimuth_deg,takeoff_deg,polarity,azimuth_sd,takeoff_sd\n";
  for (let event = 1; event <= Number(values.events); event++) {
    const source = event % 2 ? randomDoubleCouple(random) : randomCone(65, random);
    yield simulateFirstMotions(source, randomRays(picksAnEvent, random), { badFraction: 0.1, random })
      .map(({ azimuthDeg, takeoffDeg, polarity }, i) =>
        csvLine([event, `S${i}`, azimuthDeg.toFixed(1), takeoffDeg.toFixed(1), polarity, 1, 10]),
      )
      .join("");
  }
}

const folder = mkdtempSync(join(tmpdir(), "shodo-catalogue-"));
try {
  const path = join(folder, "picks.csv");
  writeFileAtomically(path, catalogue());
  console.log(
    `${values.events} events of ${picksAnEvent} picks, both source types, ${values.trials} trials\n`,
  );
  console.log(
    "| Threads | Time (s) | Peak memory (MB) | SHA-256 of the results |\n| --- | --- | --- | --- |",
  );
  for (const threads of values.threads.split(",")) {
    const command = ["mechanism", path, "--threads", threads, "--trials", values.trials];
    const { stdout, seconds, peakMb } = measureCommand(command);
    const digest = createHash("sha256").update(stdout).digest("hex").slice(0, 12);
    console.log(`| ${threads} | ${seconds.toFixed(1)} | ${peakMb.toFixed(0)} | ${digest} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
