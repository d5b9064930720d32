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

/** The ranks of two products, once they are multiplied by `factor`. */
function multiplyRanks(ranks: v128, factor: v128): v128 {
  const one = f64x2.splat(1);
  const whole = f64x2.floor(ranks);
  const product = f64x2.mul(f64x2.add(f64x2.sub(ranks, whole), one), factor);
  // The last bits of 2⁵² count in ones, so the exponent, biased by 1023, is read by writing it there.
  const biased = v128.or(i64x2.shr_u(product, 52), f64x2.splat(twoTo52));
  const mantissa = v128.bitselect(product, one, i64x2.splat((1 << 52) - 1));
  return f64x2.add(f64x2.add(whole, f64x2.sub(biased, f64x2.splat(twoTo52 + 1024))), mantissa);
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
        const place = ranks + 8 * (shape * stride + frame);
        const rank = multiplyRanks(v128.load(place), f64x2.div(above, below));
        v128.store(place, rank);
        best = f64x2.pmin(best, rank);
      }
      v128.store(lowest + 8 * frame, best);
    }
  }
}

/** How many neighbouring half-angles are ruled out at once. */
const span: usize = 5;

/** A cone's q, from its P. Here q is observed over predicted, which leaves no division for the inner loop. */
function coneQuotient(term: usize, p: v128): v128 {
  const free = f64x2.mul(squared(p), v128.load(term, 48));
  return f64x2.pmax(v128.load(term), f64x2.pmin(v128.load(term, 16), free));
}

/** The ranks of the cones whose cos² α is `nodal`. */
function coneRanks(terms: usize, end: usize, batch: usize, nodal: v128): v128 {
  const one = f64x2.splat(1);
  let ranks = f64x2.splat(0);
  for (let term = terms; term < end;) {
    let above = one;
    let below = one;
    for (const last = min(end, term + termsBytes * batch); term < last; term += termsBytes) {
      const q = coneQuotient(term, f64x2.sub(v128.load(term, 32), nodal));
      above = f64x2.mul(above, f64x2.pmax(q, one));
      below = f64x2.mul(below, f64x2.pmin(q, one));
    }
    ranks = multiplyRanks(ranks, f64x2.div(above, below));
  }
  return ranks;
}

/** No cone whose cos² α is from `narrow` down to `wide` ranks lower: each ratio is given the half-angle that suits it. */
function coneFloors(terms: usize, end: usize, batch: usize, narrow: v128, wide: v128): v128 {
  const one = f64x2.splat(1);
  let ranks = f64x2.splat(0);
  for (let term = terms; term < end;) {
    let above = one;
    let below = one;
    for (const last = min(end, term + termsBytes * batch); term < last; term += termsBytes) {
      const pastNarrow = f64x2.sub(v128.load(term, 32), narrow);
      const pastWide = f64x2.sub(wide, v128.load(term, 32));
      const nearest = f64x2.pmax(f64x2.pmax(pastNarrow, pastWide), f64x2.splat(0));
      const farthest = f64x2.pmin(pastNarrow, pastWide);
      above = f64x2.mul(above, f64x2.pmax(coneQuotient(term, nearest), one));
      below = f64x2.mul(below, f64x2.pmin(coneQuotient(term, farthest), one));
    }
    ranks = multiplyRanks(ranks, f64x2.div(above, below));
  }
  return ranks;
}

/**
 * `shapeTable` holds cos² α of each half-angle α. For a ray at γ from the axis, P = cos² γ − cos² α and S = cos γ sin γ.
 * An axis has twice as many cones as double couples, so those are skipped that are not `wanted` and cannot be the best.
 */
export function coneRatios(
  frames: usize,
  shapeTable: usize,
  wanted: usize,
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
  let record = Infinity;
  for (let frame: usize = 0; frame < stride; frame += 2) {
    const at = frames + frameBytes * frame;
    let end = terms;
    for (let i: usize = 0; i < count; i++, end += termsBytes) {
      const inward = squared(along(rays + rayBytes * i, pair(at, 0), pair(at, 1), pair(at, 2)));
      const seen = load<f64>(observed + 8 * i);
      storeBounds(end, seen / most, seen / least);
      v128.store(end, inward, 32);
      v128.store(end, f64x2.div(f64x2.splat(seen), f64x2.abs(f64x2.sub(inward, squared(inward)))), 48);
    }
    let best = f64x2.splat(Infinity);
    for (let first: usize = 0; first < shapes; first += span) {
      const after = min(shapes, first + span);
      let isWanted: u16 = 0;
      for (let shape = first; shape < after; shape++) isWanted |= load<u16>(wanted + shape * stride + frame);
      if (!isWanted) {
        const narrow = v128.load64_splat(shapeTable + 8 * first);
        const wide = v128.load64_splat(shapeTable + 8 * (after - 1));
        const floors = coneFloors(terms, end, batch, narrow, wide);
        if (i64x2.all_true(f64x2.gt(floors, f64x2.splat(record)))) continue;
      }
      for (let shape = first; shape < after; shape++) {
        const rank = coneRanks(terms, end, batch, v128.load64_splat(shapeTable + 8 * shape));
        v128.store(ranks + 8 * (shape * stride + frame), rank);
        best = f64x2.pmin(best, rank);
      }
    }
    v128.store(lowest + 8 * frame, best);
    // The grid's padding comes last, so it can rule out nothing real.
    record = min(record, min(f64x2.extract_lane(best, 0), f64x2.extract_lane(best, 1)));
  }
}
