// Times one of HASH's drivers and our two searches on the same events, and prints the comparison.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  fitCone,
  fitDoubleCouple,
  kaganAngle,
  median,
  sum,
  type FirstMotionEvent,
  type FitOptions,
} from "shodo";

export interface HashRun {
  /** The compiled driver. */
  program: string;
  /** The folder that holds `phases` and `otherFiles`. */
  data: string;
  phases: string;
  otherFiles: string[];
  /** The answers to the driver's prompts. */
  answers(phases: string, output: string): (string | number)[];
}

const warmUps = 2;
const rounds = 5;

function hashMilliseconds({ program, answers }: HashRun, folder: string, phases: string): number {
  // The last line of the shell's `times` is its children's user and system time.
  const report = execFileSync("sh", ["-c", '"$0" >/dev/null 2>&1 && times', resolve(program)], {
    cwd: folder,
    input: `${answers(phases, `${phases}.out`).join("\n")}\n`,
    encoding: "utf8",
  });
  const parts = [...report.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return 1000 * sum(parts.map(([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds)));
}

/** Processor time, which includes that of the garbage collector's and the compiler's threads. */
function ownMilliseconds(work: () => unknown): number {
  const started = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1000;
}

function printTimes(contenders: Record<string, () => number>, events: number): void {
  // Taking turns spreads any disturbance over all of them.
  const timings = Array.from({ length: warmUps + rounds }, () =>
    Object.values(contenders).map((run) => run() / events),
  );
  const warm = (i: number): number => median(timings.slice(warmUps).map((round) => round[i]));
  console.log(
    `${events} events; processor time, median of ${rounds} rounds; Node ${process.version} on ${cpus()[0].model}\n`,
  );
  console.log(
    "| Program | First round (ms an event) | Warm (ms an event) | Times as quick as HASH |\n| --- | --- | --- | --- |",
  );
  Object.keys(contenders).forEach((name, i) =>
    console.log(
      `| ${name} | ${timings[0][i].toFixed(1)} | ${warm(i).toFixed(1)} | ${(warm(0) / warm(i)).toFixed(1)} |`,
    ),
  );
}

function printAgreement(hashOutput: string, events: FirstMotionEvent[], settings: FitOptions): void {
  const lines = hashOutput.split("\n").map((line) => line.trim().split(/\s+/));
  const angles = events.map(({ id, picks, ratios }) => {
    const [strikeDeg, dipDeg, rakeDeg] = (lines.find((fields) => fields[0] === id) ?? [])
      .slice(21, 24)
      .map(Number);
    const { source } = fitDoubleCouple(picks, { ...settings, ratios }).solutions[0];
    return kaganAngle(source, { strikeDeg, dipDeg, rakeDeg });
  });
  console.log(
    `\nKagan angle to this run of HASH: median ${median(angles).toFixed(1)}°, largest ${Math.max(...angles).toFixed(1)}°`,
  );
}

export function raceHash(hash: HashRun, events: FirstMotionEvent[], settings: FitOptions): void {
  // HASH reads short file names from its prompts, so it runs in a folder of its own.
  const folder = mkdtempSync(join(tmpdir(), "shodo-hash-"));
  const timed = (fit: typeof fitCone | typeof fitDoubleCouple): number =>
    ownMilliseconds(() => events.map(({ picks, ratios }) => fit(picks, { ...settings, ratios })));
  try {
    for (const name of [hash.phases, ...hash.otherFiles])
      copyFileSync(join(hash.data, name), join(folder, name));
    writeFileSync(join(folder, "empty.phase"), "");
    printTimes(
      {
        HASH: () =>
          hashMilliseconds(hash, folder, hash.phases) - hashMilliseconds(hash, folder, "empty.phase"),
        "Shodo, double couples": () => timed(fitDoubleCouple),
        "Shodo, cones": () => timed(fitCone),
      },
      events.length,
    );
    printAgreement(readFileSync(join(folder, `${hash.phases}.out`), "utf8"), events, settings);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
