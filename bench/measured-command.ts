import { spawnSync } from "node:child_process";
import { packagePath } from "../src/system/package-path.js";

export interface MeasuredRun {
  stdout: string;
  stderr: string;
  seconds: number;
  cpuSeconds: number;
  /** In millions of bytes. Threads share their process, so this covers them all. */
  peakMb: number;
}

const reportUsage = `import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs the built `shodo` command, and measures it. */
export function measureCommand(args: readonly string[]): MeasuredRun {
  const started = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    [
      "--import",
      `data:text/javascript,${encodeURIComponent(reportUsage)}`,
      packagePath("dist", "shodo.js"),
      ...args,
    ],
    { encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "pipe", "pipe"] },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3] as string) as NodeJS.ResourceUsage;
  return {
    stdout,
    stderr,
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMb: (maxRSS * 1024) / 1e6,
  };
}
