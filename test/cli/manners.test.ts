// What every command owes its user, whatever the science.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { writeFileAtomically } from "../../src/system/files.js";
import { scratchFolder, shodo, shodoPath } from "../support/command.js";
import { projectRoot } from "../support/requirements.js";

function fileWith(content: string | Uint8Array, name = "input.csv") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const heading = "event_id,station,azimuth_deg,takeoff_deg,polarity\n";
const sparseEvents = (count: number) =>
  heading + Array.from({ length: count }, (_, i) => `${i},A,10,20,1\n`).join("");

it("exits with 2 on bad usage, and with 1 on bad input", () => {
  for (const args of [
    [],
    ["nothing"],
    ["mechanism"],
    ["mechanism", "x", "--format", "xml"],
    ["mechanism", "x", "--timezone", "Mars"],
  ])
    expect(shodo(args).status).toBe(2);
  expect(shodo(["mechanism", "no such.csv"])).toEqual({
    status: 1,
    stdout: "",
    stderr: "shodo: no such.csv: no such file or folder\n",
  });
  expect(shodo(["spectrum", scratchFolder()]).stderr).toMatch(/is a folder/);
});

it("never writes its results over an input", () => {
  const path = fileWith(sparseEvents(1));
  expect(shodo(["mechanism", path, "--out", path]).status).toBe(1);
  expect(readFileSync(path, "utf8")).toBe(sparseEvents(1));
});

it("ends quietly when its reader closes the pipe", async () => {
  const child = spawn(process.execPath, [shodoPath, "mechanism", fileWith(sparseEvents(5000))]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await once(child, "close")).toEqual([0, null]);
  expect(stderr).not.toMatch(/EPIPE|\n\s+at /);
});

it("leaves the old file whole when writing fails halfway", () => {
  const path = fileWith("old");
  function* failing() {
    yield "new";
    throw new Error("stopped");
  }
  expect(() => writeFileAtomically(path, failing())).toThrow("stopped");
  expect([readFileSync(path, "utf8"), readdirSync(join(path, ".."))]).toEqual(["old", ["input.csv"]]);
});

it("leaves no half-written file when interrupted while writing", async () => {
  const folder = scratchFolder();
  const child = spawn(
    process.execPath,
    [shodoPath, "mechanism", fileWith(sparseEvents(20_000)), "--out", join(folder, "out.csv")],
    { stdio: "ignore" },
  );
  const watch = setInterval(
    () => readdirSync(folder).length > 0 && child.kill("SIGINT") && clearInterval(watch),
    1,
  );
  await once(child, "close");
  clearInterval(watch);
  expect(readdirSync(folder)).toEqual(["out.csv"]);
  expect(readFileSync(join(folder, "out.csv"), "utf8").split("\n")).toHaveLength(20_002);
});

it("copies the notebooks once, and never over a user's own", () => {
  const folder = scratchFolder();
  expect(shodo(["new", folder]).status).toBe(0);
  const copy = join(folder, "okano-1964.ts");
  expect(readFileSync(copy, "utf8")).toBe(
    readFileSync(join(projectRoot, "notebooks", "okano-1964.ts"), "utf8"),
  );
  writeFileSync(copy, "// mine");
  expect([shodo(["new", folder]).status, readFileSync(copy, "utf8")]).toEqual([1, "// mine"]);
});

describe("past a limit, with 200 MB of heap and 30 s", () => {
  const stations = () => ["--stations", fileWith("station,lat,lon\nA,35,135\n"), "--vp", "6"];
  const cases: Record<string, () => string[]> = {
    "a file of 2 GB": () => {
      const path = fileWith("");
      truncateSync(path, 2 ** 31);
      return ["spectrum", path];
    },
    "an endless row": () => ["mechanism", fileWith(heading + "1,".repeat(3e6))],
    "picks an event, for a mechanism": () => [
      "mechanism",
      fileWith(heading + "1,A,10,20,1\n".repeat(200_000)),
    ],
    "picks an event, for a location": () => [
      "locate",
      fileWith(`event_id,station,phase,time\n${"1,A,P,2000-01-01T00:00:00Z\n".repeat(200_000)}`),
      ...stations(),
    ],
    "XML depth": () => ["locate", fileWith(`<quakeml>${"<a>".repeat(1e6)}`), ...stations()],
    "a workbook that unpacks to over 200 MB": () => {
      const bytes = zipSync({ "xl/workbook.xml": new Uint8Array(201 * 2 ** 20) }, { level: 1 });
      return ["mechanism", fileWith(bytes, "input.xlsx")];
    },
  };

  it.each(Object.keys(cases))("refuses %s", (name) => {
    const { status, stdout, stderr } = shodo(cases[name](), {
      nodeArgs: ["--max-old-space-size=200"],
      timeoutMs: 30_000,
    });
    expect([0, 1]).toContain(status);
    expect(stdout + stderr).toMatch(/limit/);
    expect(stderr).not.toMatch(/\n\s+at |SHODO_DEBUG/);
  });
});
