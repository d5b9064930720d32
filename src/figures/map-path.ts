import type { LocalPoint } from "../earth/geodesy.js";

/** Places as the x and y of a layer. */
export function mapPath(places: readonly LocalPoint[]): { x: number[]; y: number[] } {
  return { x: places.map(({ eastKm }) => eastKm), y: places.map(({ northKm }) => northKm) };
}
