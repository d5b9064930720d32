import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { projectRoot } from "./requirements.js";

export const shodoPath = join(projectRoot, "dist", "shodo.js");

/** Runs the built command. */
export function shodo(
  args: string[],
  { cwd = projectRoot, env = {}, nodeArgs = [] as string[], timeoutMs = 170_000 } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, shodoPath, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: timeoutMs,
  });
  return { status, stdout, stderr };
}

export const csvRows = (text: string) =>
  Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;

const folders: string[] = [];
export const removeScratchFolders = () =>
  folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true }));

/** An empty folder, removed after the test file. Its awkward name tests every path that passes through it. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "shodo 初動 ")));
  return folders.at(-1)!;
}
