// Compiles the first-motion search's AssemblyScript to WebAssembly, as base 64 for src/mechanism/search/simd.ts.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const { error, stderr } = await asc.main(
  [
    "src/mechanism/search/assembly/index.ts",
    ...["--outFile", "simd.wasm", "--enable", "simd", "--runtime", "stub", "-O3", "--noAssert"],
  ],
  { writeFile: (_name, bytes) => writeFileSync("generated/simd.txt", Buffer.from(bytes).toString("base64")) },
);
if (error) throw new Error(stderr.toString());
