// The sums of ../ratio-misfit.ts, two axes at a time. With q the quotient of a predicted and an observed (S/P)²,
// Σ |ln q| = ln(Π max(q, 1) / Π min(q, 1)), so a batch of ratios takes one logarithm.
import { along, alongLevel, combine, frameBytes, pair, rayBytes, squared } from "./vectors";

/** What one ratio gives about two axes: the bounds of q, then up to four terms from which each shape's q follows. */
const termsBytes: usize = 96;

function storeBounds(terms: usize, least: f64, most: f64): void {
  v128.store(terms, f64x2.splat(least));
  v128.store(terms, f64x2.splat(most), 16);
}

function hornerStep(rest: v128, x: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(rest, x), f64x2.splat(coefficient));
}

/** For x = 2ⁿm with 1 ≤ m < 2, ln x = (n + ½) ln 2 + 2 artanh((m − √2)/(m + √2)). The series is good to 10⁻¹². */
function logarithm(x: v128): v128 {
  const m = v128.bitselect(x, f64x2.splat(1), i64x2.splat((1 << 52) - 1));
  // The last bits of 2⁵² count in ones, so the exponent is read by writing it there.
  const biased = f64x2.sub(v128.or(i64x2.shr_u(x, 52), f64x2.splat(2.0 ** 52)), f64x2.splat(2.0 ** 52));
  const z = f64x2.div(f64x2.sub(m, f64x2.splat(Math.SQRT2)), f64x2.add(m, f64x2.splat(Math.SQRT2)));
  const z2 = squared(z);
  const tail = hornerStep(
    hornerStep(hornerStep(f64x2.splat(2.0 / 13), z2, 2.0 / 11), z2, 2.0 / 9),
    z2,
    2.0 / 7,
  );
  const series = hornerStep(hornerStep(hornerStep(tail, z2, 2.0 / 5), z2, 2.0 / 3), z2, 2);
  return combine(f64x2.sub(biased, f64x2.splat(1022.5)), f64x2.splat(Math.LN2), z, series);
}

/** Adds ½ log₁₀ of each product, to the misfit at `at` and to that of the next axis. */
function addLogarithms(at: usize, shapes: usize, products: usize): void {
  for (let shape: usize = 0; shape < shapes; shape++) {
    const first = at + 8 * shape;
    const second = first + 8 * shapes;
    const sums = f64x2.add(
      f64x2(load<f64>(first), load<f64>(second)),
      f64x2.mul(logarithm(v128.load(products + 16 * shape)), f64x2.splat(Math.LOG10E / 2)),
    );
    v128.store64_lane(first, sums, 0);
    v128.store64_lane(second, sums, 1);
  }
}

/** `shapeTable` holds cos 2θ and sin 2θ of each turn θ, with which P = 2bc cos 2θ + (c² − b²) sin 2θ and S² = b² + c² − P². */
export function doubleCoupleRatios(
  frames: usize,
  shapeTable: usize,
  rays: usize,
  observed: usize,
  misfits: usize,
  terms: usize,
  products: usize,
  size: usize,
  shapes: usize,
  count: usize,
  batch: usize,
  least: f64,
  most: f64,
): void {
  const one = f64x2.splat(1);
  for (let frame: usize = 0; frame < size; frame += 2) {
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
        v128.store(products + 16 * shape, f64x2.div(above, below));
      }
      addLogarithms(misfits + 8 * frame * shapes, shapes, products);
    }
  }
}

/** `shapeTable` holds cos² α of each half-angle α. For a ray at γ from the axis, P = cos² γ − cos² α and S = cos γ sin γ. */
export function coneRatios(
  frames: usize,
  shapeTable: usize,
  rays: usize,
  observed: usize,
  misfits: usize,
  terms: usize,
  products: usize,
  size: usize,
  shapes: usize,
  count: usize,
  batch: usize,
  least: f64,
  most: f64,
): void {
  const one = f64x2.splat(1);
  for (let frame: usize = 0; frame < size; frame += 2) {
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
        v128.store(products + 16 * shape, f64x2.div(above, below));
      }
      addLogarithms(misfits + 8 * frame * shapes, shapes, products);
    }
  }
}
