import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { formatTime, readCrust, readStations, simulatePicks, writeCsv } from "shodo";
import { simulatedArrivalFiles, simulatedCrustFile } from "shodo/papers";
import { parsePercent } from "../../src/kernel/notebook/percent.js";
import { executeNotebook } from "../../src/kernel/runner/execute-notebook.js";
import { scratchFolder } from "../support/command.js";
import { projectRoot } from "../support/requirements.js";

it("the notebook for one's own picks owns up to what it leaves out, and measures their scatter", async () => {
  const stationFile = simulatedArrivalFiles()[1];
  const foci = Array.from({ length: 30 }, (_, i) => ({
    id: `e${i}`,
    time: 1e9 + 1000 * i,
    latitudeDeg: 35 + i / 300,
    longitudeDeg: 135.6,
    depthKm: 10,
  }));
  const crust = readCrust(simulatedCrustFile());
  // P and S alternate, and are too many to draw them all.
  const rows = simulatePicks(foci, readStations([stationFile]), crust, { seed: 1, pickErrorS: 0.02 }).flatMap(
    ({ id, picks }) =>
      picks.map(({ station, phase, time }) => ({
        event_id: id,
        station: station === "SIM12" ? "TYPO" : station,
        phase,
        time: formatTime(time),
      })),
  );
  const folder = scratchFolder();
  writeFileSync(join(folder, "picks.csv"), writeCsv(rows));
  writeFileSync(join(folder, "stations.csv"), stationFile.bytes);
  const source = readFileSync(join(projectRoot, "notebooks", "your-data", "hypocentres.ts"), "utf8").replace(
    "const defaults = simulatedArrivalFiles();",
    'const defaults = ["picks.csv", "stations.csv"];',
  );
  const { cells } = await executeNotebook(parsePercent(source), { path: join(folder, "hypocentres.ts") });
  const outputs: any[] = cells.flatMap(({ outputs }) => outputs ?? []);
  const named = (name: string) => outputs.find((output) => output.name === name);

  expect(JSON.stringify(outputs)).toContain("The crust is still the sample's");
  expect(JSON.stringify(outputs)).toContain("Readings are left out");
  expect(named("catalogue").rows[0]).toContain("TYPO");
  const [, , p, s] = named("residuals").chart.spec.layer;
  expect([p.data.values.length, s.data.values.length]).toEqual([165, 165]);
  expect(named("resolution").caption).toContain("scatter of 0.02 s");
});
