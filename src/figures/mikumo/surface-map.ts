import type { Cone } from "../../mechanism/cone.js";
import { nodalCurves } from "../../mechanism/nodal-curves.js";
import { surfaceConic, type SurfaceOffset } from "../../mechanism/surface-conic.js";
import { requireValues } from "../../numerics/checks.js";
import { clamp } from "../../numerics/sequences.js";
import type { Chart } from "../chart.js";
import { labels, lines, points, polygons, type Layer, type PointStyle } from "../layers.js";
import type { LegendPlace } from "../legend.js";
import { mapPath } from "../map-path.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";

/** A first motion at its place on the ground. `rayAtSurface` gives the place from an azimuth and take-off angle. */
export interface SurfaceStation extends SurfaceOffset {
  station: string;
  /** Above 0 for push, below 0 for pull. */
  polarity: number;
}

export interface SurfaceMapOptions {
  cone: Cone;
  depthKm: number;
  stations: readonly SurfaceStation[];
  /** From the epicentre to the map's edge. By default, enough for the stations, up to eight times the depth. */
  reachKm?: number;
  title?: string;
  /** The side of the map in pixels; 340 by default. */
  size?: number;
  legend?: LegendPlace;
}

/** More names than this would hide the symbols; each still has its tooltip. */
const mostNames = 12;

function stationPoints(stations: readonly SurfaceStation[], style: PointStyle): Layer {
  const { x, y } = mapPath(stations);
  return points(x, y, { size: 64, names: stations.map(({ station }) => station), ...style });
}

/** The shaded inside, the nodal curves and the epicentre, for a square map that reaches `reachKm` each way. */
export function coneLayers(cone: Cone, depthKm: number, reachKm: number): Layer[] {
  const branches = nodalCurves(cone, depthKm, 1.5 * reachKm);
  return [
    polygons(
      branches.map(({ interior }) => mapPath(interior)),
      { label: `Inside: ${cone.inside}`, colour: colours[cone.inside], opacity: 0.14 },
    ),
    lines(
      branches.map(({ curve }) => mapPath(curve)),
      { colour: colours.ink, width: 1.3 },
    ),
    points([0], [0], { label: "Epicentre", shape: "cross", colour: colours.ink, size: 70 }),
  ];
}

/**
 * Mikumo's map of first motions about an epicentre, with the nodal curves of a cone and the ground inside it
 * shaded. Stations beyond the edge are counted in the axis title.
 * @example surfaceMap({ cone, depthKm: 6, stations: [{ station: "W", eastKm: -4, northKm: 3, polarity: 1 }] })
 */
export function surfaceMap(options: SurfaceMapOptions): Chart {
  const { cone, depthKm, stations, title, size = 340, legend } = options;
  const { kind } = surfaceConic(cone, depthKm);
  for (const { station, eastKm, northKm, polarity } of stations) {
    requireValues(`the east, north and polarity of station ${station}`, [eastKm, northKm, polarity]);
  }
  const extentKm = ({ eastKm, northKm }: SurfaceOffset): number =>
    Math.max(Math.abs(eastKm), Math.abs(northKm));
  const farthestKm = stations.reduce((most, station) => Math.max(most, extentKm(station)), 0);
  const reachKm = options.reachKm ?? clamp(1.2 * farthestKm, depthKm, 8 * depthKm);
  const shown = stations.filter((station) => extentKm(station) <= reachKm);
  const pushes = shown.filter(({ polarity }) => polarity > 0);
  const pulls = shown.filter(({ polarity }) => polarity < 0);
  const named = shown.length <= mostNames ? shown : [];
  // A name stands on the side away from the epicentre, 12 pixels off.
  const x = named.map(({ eastKm }) => eastKm);
  const y = named.map(({ northKm }) => northKm + ((northKm < 0 ? -24 : 24) * reachKm) / size);
  const beyond = stations.length - shown.length;
  const domain: [number, number] = [-reachKm, reachKm];
  return plot({
    alt: `${title ? `${title}: m` : "M"}ap of ${pushes.length} pushes and ${pulls.length} pulls about an epicentre, with the nodal ${kind} of a cone that has ${cone.inside} inside.`,
    title,
    x: { label: `East (km)${beyond > 0 ? `; ${beyond} beyond the map` : ""}`, domain },
    y: { label: "North (km)", domain },
    width: size,
    height: size,
    equalScale: true,
    legend,
    layers: [
      ...coneLayers(cone, depthKm, reachKm),
      stationPoints(pushes, { label: "Push", colour: colours.push }),
      stationPoints(pulls, { label: "Pull", colour: colours.pull, open: true }),
      labels(
        x,
        y,
        named.map(({ station }) => station),
        { size: 11 },
      ),
    ],
  });
}
