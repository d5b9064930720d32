// The sums of ../ratio-misfit.ts, two axes at a time. With q the quotient of a predicted and an observed (S/P)²,
// Σ |ln q| = ln(Π max(q, 1) / Π min(q, 1)), and the logarithm is left to the caller. The product, 2ⁿm with 1 ≤ m < 2,
// would overflow, so after each batch of ratios it is stored as its rank n + m − 1, which grows as it does.
import { along, alongLevel, combine, frameBytes, pair, rayBytes, squared } from "./vectors";

/** What one ratio gives about two axes: the bounds of q, then up to four terms from which each shape's q follows. */
const termsBytes: usize = 96;
const twoTo52: f64 = 4503599627370496;

function storeBounds(terms: usize, least: f64, most: f64): void {
  v128.store(terms, f64x2.splat(least));
  v128.store(terms, f64x2.splat(most), 16);
}

/** Multiplies the products whose ranks are at `at`, and returns their new ranks. */
function multiplyRanks(at: usize, factor: v128): v128 {
  const one = f64x2.splat(1);
  const whole = f64x2.floor(v128.load(at));
  const product = f64x2.mul(f64x2.add(f64x2.sub(v128.load(at), whole), one), factor);
  // The last bits of 2⁵² count in ones, so the exponent, biased by 1023, is read by writing it there.
  const biased = v128.or(i64x2.shr_u(product, 52), f64x2.splat(twoTo52));
  const mantissa = v128.bitselect(product, one, i64x2.splat((1 << 52) - 1));
  const ranks = f64x2.add(f64x2.add(whole, f64x2.sub(biased, f64x2.splat(twoTo52 + 1024))), mantissa);
  v128.store(at, ranks);
  return ranks;
}

/** `shapeTable` holds cos 2θ and sin 2θ of each turn θ, with which P = 2bc cos 2θ + (c² − b²) sin 2θ and S² = b² + c² − P². */
export function doubleCoupleRatios(
  frames: usize,
  shapeTable: usize,
  rays: usize,
  observed: usize,
  ranks: usize,
  lowest: usize,
  terms: usize,
  stride: usize,
  shapes: usize,
  count: usize,
  batch: usize,
  least: f64,
  most: f64,
): void {
  const one = f64x2.splat(1);
  for (let frame: usize = 0; frame < stride; frame += 2) {
    const at = frames + frameBytes * frame;
    for (let i: usize = 0; i < count;) {
      let end = terms;
      for (const last = min(count, i + batch); i < last; i++, end += termsBytes) {
        const b = along(rays + rayBytes * i, pair(at, 3), pair(at, 4), pair(at, 5));
        const c = alongLevel(rays + rayBytes * i, pair(at, 6), pair(at, 7));
        const seen = load<f64>(observed + 8 * i);
        storeBounds(end, least / seen, most / seen);
        v128.store(end, f64x2.mul(f64x2.add(b, b), c), 32);
        v128.store(end, f64x2.sub(squared(c), squared(b)), 48);
        v128.store(end, f64x2.add(squared(b), squared(c)), 64);
        v128.store(end, f64x2.splat(seen), 80);
      }
      let best = f64x2.splat(Infinity);
      for (let shape: usize = 0; shape < shapes; shape++) {
        const cosine = v128.load64_splat(shapeTable + 16 * shape);
        const sine = v128.load64_splat(shapeTable + 16 * shape, 8);
        let above = one;
        let below = one;
        for (let term = terms; term < end; term += termsBytes) {
          const p2 = squared(combine(v128.load(term, 32), cosine, v128.load(term, 48), sine));
          const free = f64x2.div(f64x2.sub(v128.load(term, 64), p2), f64x2.mul(p2, v128.load(term, 80)));
          // pmax and pmin give their first argument for 0/0, which makes the predicted S/P the least.
          const q = f64x2.pmin(v128.load(term, 16), f64x2.pmax(v128.load(term), free));
          above = f64x2.mul(above, f64x2.pmax(q, one));
          below = f64x2.mul(below, f64x2.pmin(q, one));
        }
        best = f64x2.pmin(best, multiplyRanks(ranks + 8 * (shape * stride + frame), f64x2.div(above, below)));
      }
      v128.store(lowest + 8 * frame, best);
    }
  }
}

/** `shapeTable` holds cos² α of each half-angle α. For a ray at γ from the axis, P = cos² γ − cos² α and S = cos γ sin γ. */
export function coneRatios(
  frames: usize,
  shapeTable: usize,
  rays: usize,
  observed: usize,
  ranks: usize,
  lowest: usize,
  terms: usize,
  stride: usize,
  shapes: usize,
  count: usize,
  batch: usize,
  least: f64,
  most: f64,
): void {
  const one = f64x2.splat(1);
  for (let frame: usize = 0; frame < stride; frame += 2) {
    const at = frames + frameBytes * frame;
    for (let i: usize = 0; i < count;) {
      let end = terms;
      for (const last = min(count, i + batch); i < last; i++, end += termsBytes) {
        const inward = squared(along(rays + rayBytes * i, pair(at, 0), pair(at, 1), pair(at, 2)));
        const seen = load<f64>(observed + 8 * i);
        // Here q is observed over predicted, which leaves no division for the inner loop.
        storeBounds(end, seen / most, seen / least);
        v128.store(end, inward, 32);
        v128.store(end, f64x2.div(f64x2.splat(seen), f64x2.abs(f64x2.sub(inward, squared(inward)))), 48);
      }
      let best = f64x2.splat(Infinity);
      for (let shape: usize = 0; shape < shapes; shape++) {
        const nodal = v128.load64_splat(shapeTable + 8 * shape);
        let above = one;
        let below = one;
        for (let term = terms; term < end; term += termsBytes) {
          const free = f64x2.mul(squared(f64x2.sub(v128.load(term, 32), nodal)), v128.load(term, 48));
          const q = f64x2.pmax(v128.load(term), f64x2.pmin(v128.load(term, 16), free));
          above = f64x2.mul(above, f64x2.pmax(q, one));
          below = f64x2.mul(below, f64x2.pmin(q, one));
        }
        best = f64x2.pmin(best, multiplyRanks(ranks + 8 * (shape * stride + frame), f64x2.div(above, below)));
      }
      v128.store(lowest + 8 * frame, best);
    }
  }
}
