import { once } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Chart } from "../figures/chart.js";
import { renderSvg } from "../figures/svg.js";
import { csvLine, type CsvValue } from "../formats/csv-writer.js";
import { fileError } from "../formats/input-file.js";
import { writeFileAtomically } from "../system/files.js";

export interface OutputFlags {
  format?: string;
  out?: string;
}

/** Joins small pieces, since each write is a system call. */
function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < 65_536) continue;
    yield block;
    block = "";
  }
  yield block;
}

/** Writes text to a file, whole or not at all, or else to standard output. */
export async function writeText(content: string | Iterable<string>, out: string | undefined): Promise<void> {
  const blocks = inBlocks(typeof content === "string" ? [content] : content);
  if (out !== undefined && out !== "-") return writeFileAtomically(out, blocks);
  for (const block of blocks) if (!process.stdout.write(block)) await once(process.stdout, "drain");
}

function* rowsAsText<Row>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
  format: string,
): Generator<string> {
  yield format === "json" ? "[" : csvLine(columns);
  let separator = "";
  for (const row of rows) {
    const values = columns.map((column) => (row[column] ?? null) as CsvValue);
    const bad = values.findIndex((value) => typeof value === "number" && !Number.isFinite(value));
    if (bad >= 0) throw new Error(`the result for ${values[0]} has ${values[bad]} as its ${columns[bad]}`);
    yield format === "json"
      ? `${separator}\n  ${JSON.stringify(Object.fromEntries(columns.map((column, i) => [column, values[i]])))}`
      : csvLine(values);
    separator = ",";
  }
  if (format === "json") yield "\n]\n";
}

/** Writes results as CSV or as a JSON array. A missing value is blank, or null. */
export function writeRows<Row>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
  { format = "csv", out }: OutputFlags,
): Promise<void> {
  return writeText(rowsAsText(columns, rows, format), out);
}

/** Refuses, before any work is done, an output that would replace one of the inputs or another output. */
export function requireInputsSafe(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[],
): void {
  const [inputFiles, outputFiles] = [inputs, outputs].map((paths) =>
    paths.filter((path): path is string => path !== undefined && !path.startsWith("/dev/")),
  );
  const read = new Set(inputFiles.filter(existsSync).map((path) => realpathSync(path)));
  const clash = outputFiles.filter(existsSync).find((path) => read.has(realpathSync(path)));
  if (clash)
    throw fileError(
      { name: clash },
      undefined,
      "is an input too, and would be overwritten; write the results elsewhere",
    );
  const files = outputFiles.filter((path) => path !== "-");
  const twice = files.find((path, i) => files.slice(0, i).some((other) => resolve(other) === resolve(path)));
  if (twice) throw fileError({ name: twice }, undefined, "is named for two outputs; give each its own file");
}

/** Writes each chart as NAME.svg. Names may come from users' files, so they are made safe and distinct. */
export async function writePlots(
  folder: string,
  plots: Iterable<{ name: string; chart: Chart }>,
): Promise<void> {
  const used = new Set<string>();
  for (const { name, chart } of plots) {
    const safe = name
      .replace(/[^\p{L}\p{N}._-]+/gu, "_")
      .replace(/^(?=\.|(con|prn|aux|nul|com\d|lpt\d)(\.|$)|$)/i, "_")
      .slice(0, 60);
    let unique = safe;
    for (let copy = 2; used.has(unique.toLowerCase()); copy++) unique = `${safe}-${copy}`;
    used.add(unique.toLowerCase());
    writeFileAtomically(join(folder, `${unique}.svg`), await renderSvg(chart));
  }
  console.error(`Wrote ${used.size} figure${used.size === 1 ? "" : "s"} to ${folder}`);
}
