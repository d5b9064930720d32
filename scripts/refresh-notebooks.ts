// Executes the notebooks (all, or those named) and saves each .ipynb beside its source.
import { mkdtempSync, readFileSync, rmdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeIpynb } from "../src/kernel/notebook/ipynb.js";
import { parsePercent } from "../src/kernel/notebook/percent.js";
import { executeNotebook } from "../src/kernel/runner/execute-notebook.js";
import { writeFileAtomically } from "../src/system/files.js";
import { bundledNotebooks, packagePath } from "../src/system/package-path.js";

function notebookNamed(name: string): string {
  const found = bundledNotebooks().find((path) => path === name || path.endsWith(`/${name}`));
  if (found) return found;
  console.error(`No notebook is named ${name}. They are ${bundledNotebooks().join(", ")}.`);
  process.exit(1);
}

const named = process.argv.slice(2).map(notebookNamed);
// An empty folder, so that no outside data finds its way into a committed file.
const noData = (process.env.SHODO_DATA = mkdtempSync(join(tmpdir(), "shodo-")));
try {
  for (const name of named.length > 0 ? named : bundledNotebooks()) {
    const path = packagePath("notebooks", `${name}.ts`);
    const executed = await executeNotebook(parsePercent(readFileSync(path, "utf8"), path), { path });
    writeFileAtomically(packagePath("notebooks", `${name}.ipynb`), writeIpynb(executed));
    console.log(`notebooks/${name}.ipynb`);
  }
} finally {
  rmdirSync(noData);
}
