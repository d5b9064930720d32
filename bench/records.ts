// Read, response and spectrum for each real record, against ObsPy on the same files; and reading a day of miniSEED.
// The aims: 5 times faster a record once warm, and the day in under 1 s and 300 MB.
//   node scripts/run-ts.js bench/records.ts --data FOLDER [--python PATH] [--obspy FOLDER] [--repeats 10]
// FOLDER holds records.csv and reference.csv. Without --python, only Shodo is timed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import {
  analyseRecord,
  measureSpectrum,
  median,
  parseTime,
  pWaveSpectrum,
  readRecords,
  readWaveforms,
  responseFor,
  simulatePressEwing,
} from "shodo";
import { statedUnits } from "../src/instrument/recorder.js";
import { bundledTable } from "../src/papers/bundled-table.js";
import { readInputFile } from "../src/system/files.js";
import { samplesInDay, timeDay, writeDay, type DayTiming } from "./records/day-file.js";

interface Job {
  record: string;
  response?: string;
  units: string;
  onsetTime: number;
  polarity: 1 | -1;
}

const text = { type: "string" } as const;
const { values: flags } = parseArgs({
  options: { data: text, python: text, obspy: text, repeats: { ...text, default: "10" }, "read-day": text },
});
const repeats = Number(flags.repeats);

function askObspy<Answer>(python: string, args: string[], input: string = ""): Answer {
  const env = { ...process.env, ...(flags.obspy && { PYTHONPATH: flags.obspy }), PYTHONWARNINGS: "ignore" };
  const script = join("bench", "records", "peer.py");
  return JSON.parse(execFileSync(python, [script, ...args], { env, input, encoding: "utf8" })) as Answer;
}

function benchDay(): void {
  const folder = mkdtempSync(join(tmpdir(), "shodo-bench-"));
  const path = join(folder, "day.mseed");
  function show(name: string, { count, seconds, cpuSeconds, peakMb }: DayTiming): void {
    if (count !== samplesInDay) throw new Error(`${name} read ${count} samples of ${samplesInDay}`);
    console.log(
      `  ${name}: ${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU), peak ${peakMb.toFixed(0)} MiB`,
    );
  }
  try {
    writeDay(path);
    console.log("A day of 100 Hz Steim-2 miniSEED, first call in a fresh process:");
    const args = [fileURLToPath(import.meta.url), "--read-day", path];
    show("Shodo", JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as DayTiming);
    if (flags.python) show("ObsPy", askObspy(flags.python, ["day", path]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function jobsIn(folder: string): Job[] {
  const [records, reference] = ["records.csv", "reference.csv"].map((name) =>
    bundledTable(readFileSync(join(folder, name), "utf8")),
  );
  return records.map((row, i) => ({
    record: join(folder, row.waveform_file),
    response: row.response_file ? join(folder, row.response_file) : undefined,
    units: row.units_if_precorrected,
    onsetTime: parseTime(reference[i].onset_time),
    polarity: Number(reference[i].polarity) > 0 ? 1 : -1,
  }));
}

function slopeOf({ record, response, units, onsetTime, polarity }: Job): number {
  const [waveform] = readWaveforms(readInputFile(record));
  const recorder = response ? responseFor(readInputFile(response), waveform) : statedUnits(units);
  return measureSpectrum(pWaveSpectrum(simulatePressEwing(waveform, recorder, onsetTime), { polarity }))
    .slopeS;
}

function wholeAnalysis({ record, response, units, onsetTime }: Job): unknown {
  const files = [record, ...(response ? [response] : [])].map(readInputFile);
  return analyseRecord(readRecords(files, { units, nearTime: onsetTime })[0]);
}

/** Each job's least time in ms, after as many rounds to warm up. The least is the one that other work disturbs least. */
function timeEach(jobs: Job[], work: (job: Job) => unknown): number[] {
  const times = jobs.map(() => Infinity);
  for (let round = -repeats; round < repeats; round++) {
    jobs.forEach((job, i) => {
      const start = performance.now();
      work(job);
      if (round >= 0) times[i] = Math.min(times[i], performance.now() - start);
    });
  }
  return times;
}

function benchRecords(jobs: Job[]): void {
  const [ours, whole] = [timeEach(jobs, slopeOf), timeEach(jobs, wholeAnalysis)];
  console.log(`Median over ${jobs.length} records, each the best of ${repeats} warm runs:`);
  console.log(`  Shodo, read, response and spectrum: ${median(ours).toFixed(2)} ms`);
  console.log(`  Shodo, with picker, noise, error and later phase too: ${median(whole).toFixed(2)} ms`);
  if (!flags.python) return;
  const { version, slopes, times } = askObspy<{ version: string; slopes: number[]; times: number[] }>(
    flags.python,
    ["records"],
    JSON.stringify({ jobs, repeats }),
  );
  const ratios = times.map((time, i) => time / ours[i]);
  const agreeing = jobs.filter((job, i) => Math.abs(slopeOf(job) - slopes[i]) <= 0.3).length;
  console.log(`  ObsPy ${version}, read, response and spectrum: ${median(times).toFixed(2)} ms`);
  console.log(
    `  ObsPy over Shodo: ${(median(times) / median(ours)).toFixed(1)} (record by record, ${Math.min(...ratios).toFixed(1)} to ${Math.max(...ratios).toFixed(1)})`,
  );
  console.log(`  The two slopes agree within 0.3 s on ${agreeing} of ${jobs.length}.`);
}

if (flags["read-day"]) console.log(JSON.stringify(timeDay(flags["read-day"])));
else {
  benchDay();
  if (flags.data) benchRecords(jobsIn(flags.data));
}
