// The sweeps of ../double-couple-sweep.ts and ../cone-sweep.ts, four axes at a time. Each rounds as its twin does, so
// the two give the same scores.
import { along, alongLevel, frameBytes, pair, rayBytes, squared } from "./vectors";

/** One 32-bit number for each of four axes. */
const rowBytes: usize = 16;

function storeEntries(at: usize, entries: v128): void {
  v128.store64_lane(at, i32x4.trunc_sat_f64x2_s_zero(entries), 0);
}

function rowOf(tally: usize, table: usize, entry: usize): usize {
  return tally + rowBytes * load<u16>(table + 2 * load<u32>(entry));
}

function addAt(at: usize, weight: i32): void {
  store<i32>(at, load<i32>(at) + weight);
}

/**
 * Adds each ray's weight at the step that the table gives for its entry. A processor may hold back every load until it
 * knows where the stores before it go, so tallying each ray as it is placed takes twice as long.
 */
function tallyRays(tally: usize, table: usize, entries: usize, signedWeights: usize, count: usize): void {
  for (let i: usize = 0, at = entries; i < count; i++, at += rowBytes) {
    const weight = load<i32>(signedWeights + 4 * i);
    const first = rowOf(tally, table, at);
    const second = rowOf(tally, table, at + 4);
    const third = rowOf(tally, table, at + 8);
    const fourth = rowOf(tally, table, at + 12);
    addAt(first, weight);
    addAt(second + 4, weight);
    addAt(third + 8, weight);
    addAt(fourth + 12, weight);
  }
}

/** Reads a row of the tally, and leaves it empty for the next four axes. */
function take(tally: usize, step: usize): v128 {
  const row = v128.load(tally + rowBytes * step);
  v128.store(tally + rowBytes * step, i32x4.splat(0));
  return row;
}

/** The least misfit of either sense, from the least and the greatest of the first. */
function eitherSense(least: v128, most: v128, totalWeight: i32): v128 {
  return i32x4.min_s(least, i32x4.sub(i32x4.splat(totalWeight), most));
}

export function sweepDoubleCouples(
  frames: usize,
  table: usize,
  rays: usize,
  signedWeights: usize,
  misfits: usize,
  lowest: usize,
  entries: usize,
  tally: usize,
  stride: usize,
  shapes: usize,
  count: usize,
  lookupSize: f64,
  pushWeight: i32,
  totalWeight: i32,
): void {
  const half = f64x2.splat(lookupSize / 2);
  const one = f64x2.splat(1);
  for (let frame: usize = 0; frame < stride; frame += 4) {
    for (let lane: usize = 0; lane < 4; lane += 2) {
      const at = frames + frameBytes * (frame + lane);
      const bN = pair(at, 3);
      const bE = pair(at, 4);
      const bD = pair(at, 5);
      const cN = pair(at, 6);
      const cE = pair(at, 7);
      for (
        let ray = rays, entry = entries + 4 * lane, end = rays + rayBytes * count;
        ray < end;
        ray += rayBytes
      ) {
        const b = along(ray, bN, bE, bD);
        const bc = f64x2.mul(b, alongLevel(ray, cN, cE));
        const squeezed = f64x2.div(bc, f64x2.add(squared(b), f64x2.abs(bc)));
        storeEntries(entry, f64x2.mul(f64x2.add(squeezed, one), half));
        entry += rowBytes;
      }
    }
    tallyRays(tally, table, entries, signedWeights, count);
    let misfit = i32x4.splat(pushWeight);
    for (let shape: usize = 0; shape < shapes; shape++)
      misfit = i32x4.sub(misfit, v128.load(tally + rowBytes * shape));
    let least = misfit;
    let most = misfit;
    for (let shape: usize = 0; shape < shapes; shape++) {
      v128.store(misfits + 4 * (shape * stride + frame), misfit);
      least = i32x4.min_s(least, misfit);
      most = i32x4.max_s(most, misfit);
      misfit = i32x4.add(misfit, i32x4.sub(take(tally, shape), take(tally, shape + shapes)));
    }
    v128.store(lowest + 4 * frame, eitherSense(least, most, totalWeight));
  }
}

export function sweepCones(
  frames: usize,
  table: usize,
  rays: usize,
  signedWeights: usize,
  misfits: usize,
  lowest: usize,
  entries: usize,
  tally: usize,
  stride: usize,
  shapes: usize,
  count: usize,
  lookupSize: f64,
  pushWeight: i32,
  totalWeight: i32,
): void {
  const scale = f64x2.splat(lookupSize);
  for (let frame: usize = 0; frame < stride; frame += 4) {
    for (let lane: usize = 0; lane < 4; lane += 2) {
      const at = frames + frameBytes * (frame + lane);
      const north = f64x2.mul(pair(at, 0), scale);
      const east = f64x2.mul(pair(at, 1), scale);
      const down = f64x2.mul(pair(at, 2), scale);
      for (
        let ray = rays, entry = entries + 4 * lane, end = rays + rayBytes * count;
        ray < end;
        ray += rayBytes
      ) {
        storeEntries(entry, f64x2.abs(along(ray, north, east, down)));
        entry += rowBytes;
      }
    }
    tallyRays(tally, table, entries, signedWeights, count);
    let misfit = i32x4.splat(pushWeight);
    let least = i32x4.splat(totalWeight);
    let most = i32x4.splat(0);
    for (let shape: usize = 0; shape < shapes; shape++) {
      misfit = i32x4.sub(misfit, take(tally, shape));
      v128.store(misfits + 4 * (shape * stride + frame), misfit);
      least = i32x4.min_s(least, misfit);
      most = i32x4.max_s(most, misfit);
    }
    // The rays that no cone holds.
    take(tally, shapes);
    v128.store(lowest + 4 * frame, eitherSense(least, most, totalWeight));
  }
}
