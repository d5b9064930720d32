// AssemblyScript. A `v128` here holds one double for each of two axes of the grid, and a `usize` that is not a count
// is the address of an array that ../simd.ts has laid out.

export const frameBytes: usize = 72;
export const rayBytes: usize = 24;

/** One of a frame's nine numbers, for the axis at `frames` and the next. */
export function pair(frames: usize, component: usize): v128 {
  const at = frames + 8 * component;
  return f64x2(load<f64>(at), load<f64>(at + frameBytes));
}

/** a·x + b·y. */
export function combine(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

export function alongLevel(ray: usize, north: v128, east: v128): v128 {
  return combine(north, v128.load64_splat(ray), east, v128.load64_splat(ray, 8));
}

export function along(ray: usize, north: v128, east: v128, down: v128): v128 {
  return f64x2.add(alongLevel(ray, north, east), f64x2.mul(down, v128.load64_splat(ray, 16)));
}

export function squared(x: v128): v128 {
  return f64x2.mul(x, x);
}
