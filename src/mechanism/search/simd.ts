// Runs the loops of assembly/ as WebAssembly. Arrays are copied in and out, so nothing is kept from one call to the next.
import base64 from "../../../generated/simd.txt?raw";

export type SweepLoop = "sweepDoubleCouples" | "sweepCones";
export type RatioLoop = "doubleCoupleRatios" | "coneRatios";
type Loops = Record<SweepLoop | RatioLoop, (...numbers: number[]) => void> & { memory: WebAssembly.Memory };

/** A loop's arguments, in order. Each array is passed by its address, with room to a multiple of 16 bytes. */
interface Call {
  inputs: ArrayBufferView[];
  /** These start as zeros, as does the working space. */
  outputs: ArrayBufferView[];
  workingBytes: number[];
  numbers: number[];
}

const pageBytes = 65_536;

function instantiate(): Loops | null {
  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Loops;
  } catch {
    // An old or locked-down browser, or `ulimit -v` below the 10 GB of addresses that Node reserves for an instance.
    return null;
  }
}

let loops: Loops | null | undefined;

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Returns false, having done nothing, where WebAssembly with SIMD cannot run. */
export function runWithSimd(
  name: SweepLoop | RatioLoop,
  { inputs, outputs, workingBytes, numbers }: Call,
): boolean {
  if (loops === undefined) loops = instantiate();
  if (!loops) return false;
  const addresses: number[] = [];
  let end = 0;
  for (const bytes of [...inputs, ...outputs].map(({ byteLength }) => byteLength).concat(workingBytes)) {
    addresses.push(end);
    end += 16 * Math.ceil(bytes / 16);
  }
  const lacking = end - loops.memory.buffer.byteLength;
  if (lacking > 0) loops.memory.grow(Math.ceil(lacking / pageBytes));

  const memory = new Uint8Array(loops.memory.buffer).fill(0, addresses[inputs.length], end);
  inputs.forEach((input, i) => memory.set(bytesOf(input), addresses[i]));
  loops[name](...addresses, ...numbers);
  outputs.forEach((output, i) => {
    const at = addresses[inputs.length + i];
    bytesOf(output).set(memory.subarray(at, at + output.byteLength));
  });
  return true;
}
