// Maps jobs to results on several threads, in order. A worker file is one line: `serveJobs(makeSolver)`.
import { parentPort, Worker, workerData } from "node:worker_threads";
import { InputError } from "../numerics/checks.js";
import { packagePath } from "../system/package-path.js";
import { startProgress } from "./progress.js";

/** Prepares once for each thread. A result must depend only on the settings and its own job. */
export type SolverFactory<Settings, Job, Result> = (settings: Settings) => (job: Job) => Result;

export interface PoolTask<Settings, Job, Result> {
  /** The NAME of the NAME.worker.ts that serves `makeSolver`. */
  worker: string;
  makeSolver: SolverFactory<Settings, Job, Result>;
  settings: Settings;
  count: number;
  /** Called just before a job is sent, so that the jobs need not all exist at once. */
  jobAt(index: number): Job;
  threads: number;
  /** For the progress line: "events". */
  noun: string;
}

type Reply<Result> = { results: Result[] } | { error: string; isInputError: boolean };

// Starting a thread takes longer than a small file's whole work.
const soloMilliseconds = 250;
const batchMilliseconds = 50;
// Left alone, each thread would keep about 50 MB for short-lived objects. The second limit is far above any job's needs,
// but under it V8 grows the heap in smaller steps.
const resourceLimits = { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 1024 };

export function serveJobs<Settings, Job, Result>(makeSolver: SolverFactory<Settings, Job, Result>): void {
  const solve = makeSolver(workerData as Settings);
  parentPort?.on("message", (jobs: Job[]) => {
    let reply: Reply<Result>;
    try {
      reply = { results: jobs.map((job) => solve(job)) };
    } catch (error) {
      reply = { error: (error as Error).message, isInputError: error instanceof InputError };
    }
    parentPort?.postMessage(reply);
  });
}

function ask<Job, Result>(worker: Worker, jobs: Job[]): Promise<Result[]> {
  return new Promise((resolve, reject) => {
    worker.once("error", reject).once("message", (reply: Reply<Result>) => {
      worker.off("error", reject);
      if ("results" in reply) resolve(reply.results);
      else reject(reply.isInputError ? new InputError(reply.error) : new Error(reply.error));
    });
    worker.postMessage(jobs);
  });
}

export async function runInPool<Settings, Job, Result>(
  task: PoolTask<Settings, Job, Result>,
): Promise<Result[]> {
  const { count, threads } = task;
  const results = new Array<Result>(count);
  const progress = startProgress(task.noun);
  const solve = task.makeSolver(task.settings);
  const started = performance.now();
  let next = 0;
  while (next < count && (performance.now() - started < soloMilliseconds || count - next <= next)) {
    results[next] = solve(task.jobAt(next));
    progress.update(++next, count);
  }

  const batchSize = Math.max(1, Math.round((next * batchMilliseconds) / (performance.now() - started + 1)));
  const script = packagePath("dist", `${task.worker}.worker.js`);
  const workers = Array.from(
    { length: Math.min(threads, Math.ceil((count - next) / batchSize)) },
    () => new Worker(script, { workerData: task.settings, resourceLimits }),
  );
  let done = next;
  async function feed(worker: Worker): Promise<void> {
    while (next < count) {
      const first = next;
      next = Math.min(count, next + batchSize);
      const batch = await ask<Job, Result>(
        worker,
        Array.from({ length: next - first }, (_, i) => task.jobAt(first + i)),
      );
      batch.forEach((result, i) => (results[first + i] = result));
      progress.update((done += batch.length), count);
    }
  }
  try {
    await Promise.all(workers.map(feed));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
    progress.finish();
  }
  return results;
}
