import { fromMikumoCone, type SurfaceOffset } from "../../mechanism/surface-conic.js";
import { cosDeg, sinDeg, wrap360 } from "../../numerics/angles.js";
import { linspace } from "../../numerics/sequences.js";
import { kmBetween, offsetBetween, type WakayamaMap } from "../../papers/mikumo/recovered-map.js";
import type { WakayamaShock } from "../../papers/mikumo/shocks.js";
import type { WakayamaStation } from "../../papers/mikumo/tables.js";
import { panels, type Chart } from "../chart.js";
import type { Axis } from "../axes.js";
import {
  arrows,
  labels,
  lines,
  points,
  polygons,
  segments,
  type Layer,
  type Path,
  type PointStyle,
} from "../layers.js";
import { mapPath } from "../map-path.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";
import { surfaceMap, type SurfaceMapOptions } from "./surface-map.js";

function symbols(places: readonly SurfaceOffset[], style: PointStyle): Layer {
  const { x, y } = mapPath(places);
  return points(x, y, style);
}

function stationLayers(stations: readonly WakayamaStation[], named: boolean): Layer[] {
  const { x, y } = mapPath(stations);
  const names = stations.map(({ place }) => place);
  return [
    points(x, y, { label: "Station", shape: "triangle-up", colour: colours.ink, size: 80, names }),
    ...(named
      ? [
          labels(
            x,
            y,
            stations.map(({ station }) => station),
            { dx: -11, dy: 7, bold: true },
          ),
        ]
      : []),
  ];
}

/** Where to write a place's name: above it, or on the far side from a station that is close by. */
function clearOf(stations: readonly SurfaceOffset[], place: SurfaceOffset, gapKm: number): SurfaceOffset {
  const close = stations.find((station) => kmBetween(station, place) < 3 * gapKm);
  if (!close) return { eastKm: place.eastKm, northKm: place.northKm + gapKm };
  const [away, stretch] = [offsetBetween(close, place), (1.4 * gapKm) / kmBetween(close, place)];
  return { eastKm: place.eastKm + stretch * away.eastKm, northKm: place.northKm + stretch * away.northKm };
}

function frame(east: [number, number], north: [number, number]): { x: Axis; y: Axis; equalScale: true } {
  return {
    x: { label: "East of Kainan (km)", domain: east },
    y: { label: "North of Kainan (km)", domain: north },
    equalScale: true,
  };
}

/** The recovered stations and epicentres: all of them, and the network close up with the rough places it began from. */
export function wakayamaMapChart(
  { stations, epicentres }: WakayamaMap,
  places: readonly WakayamaStation[],
): Chart {
  const twins = epicentres.flatMap(({ shock, mirror }) => (mirror ? [{ shock, ...mirror }] : []));
  const sure = epicentres.filter(({ mirror }) => !mirror);
  const unsure = [...epicentres.filter(({ mirror }) => mirror), ...twins];
  const names = (set: readonly { shock: number }[]): string[] => set.map(({ shock }) => String(shock));
  const numbers = (keep: (place: SurfaceOffset) => boolean, gapKm: number): Layer => {
    const set = [...sure, ...unsure].filter(keep);
    const { x, y } = mapPath(set.map((place) => clearOf(stations, place, gapKm)));
    return labels(x, y, names(set), { size: 10, colour: colours.blue });
  };
  const near = ({ northKm }: SurfaceOffset): boolean => Math.abs(northKm) < 10;
  const shocks = [
    symbols(sure, { label: "Epicentre", colour: colours.blue, names: names(sure) }),
    symbols(unsure, {
      label: "One of a mirror pair",
      colour: colours.blue,
      open: true,
      names: names(unsure),
    }),
  ];
  const [from, to] = [mapPath(places), mapPath(stations)];
  return panels([
    plot({
      alt: "Six stations lie within a few kilometres of Kainan, with most epicentres among them and two far to the south.",
      title: "All shocks",
      ...frame([-9, 9], [-25, 15]),
      height: 370,
      legend: "none",
      layers: [...stationLayers(stations, false), ...shocks, numbers((place) => !near(place), 1.1)],
    }),
    plot({
      alt: "Close up, each recovered station lies near the rough position of its place.",
      title: "The network",
      ...frame([-9, 10], [-8, 11]),
      height: 370,
      layers: [
        segments({ ...from, x2: to.x, y2: to.y }, { dash: "dotted" }),
        symbols(places, { label: "Rough position", shape: "square", colour: colours.grey, open: true }),
        ...stationLayers(stations, true),
        ...shocks,
        numbers(near, 0.55),
      ],
    }),
  ]);
}

/** One shock's first motions and nodal curves, as in Mikumo's Fig. 1. */
export function wakayamaShockMap(
  { shock, cone, depthKm, readings, epicentre }: WakayamaShock,
  options: Pick<SurfaceMapOptions, "title" | "size" | "legend" | "reachKm"> = {},
): Chart {
  const title = `No. ${shock}, ${cone.inside} inside${epicentre.mirror ? " (one of a mirror pair)" : ""}`;
  return surfaceMap({ cone: fromMikumoCone(cone), depthKm, stations: readings, title, ...options });
}

/** Arrows towards the upward end of each cone's axis, at the recovered epicentres (Mikumo's Fig. 15). */
export function wakayamaAxesMap(
  shocks: readonly WakayamaShock[],
  stations: readonly WakayamaStation[],
): Chart {
  const lengthKm = 3;
  const groups = (["push", "pull"] as const).flatMap((inside) => {
    const set = shocks.filter(({ cone }) => cone.inside === inside);
    const { x, y } = mapPath(set.map(({ epicentre }) => epicentre));
    const x2 = set.map(({ cone }, i) => x[i] - lengthKm * sinDeg(cone.orientationDeg));
    const y2 = set.map(({ cone }, i) => y[i] + lengthKm * cosDeg(cone.orientationDeg));
    const [colour, names] = [colours[inside], set.map(({ shock }) => String(shock))];
    return [
      arrows({ x, y, x2, y2 }, { colour, width: 1.3 }),
      points(x, y, {
        label: inside === "push" ? "Push inside" : "Pull inside",
        colour,
        open: inside === "pull",
        names,
      }),
    ];
  });
  const unsure = mapPath(shocks.map(({ epicentre }) => epicentre).filter(({ mirror }) => mirror));
  return plot({
    alt: "Arrows at the recovered epicentres point in all directions, and neighbours disagree.",
    title: `${shocks.length} shocks on the map`,
    ...frame([-12, 9], [-26, 12]),
    height: 460,
    layers: [
      ...stationLayers(stations, false),
      ...groups,
      labels(
        unsure.x,
        unsure.y,
        unsure.x.map(() => "?"),
        { dx: 9, bold: true },
      ),
    ],
  });
}

/** A rose of the directions φ_N, counted anticlockwise from north. A petal's area is its count. */
export function orientationRose(orientationsDeg: readonly number[]): Chart {
  const sectorDeg = 30;
  const around = (angles: number[], radius: number): { x: number[]; y: number[] } => ({
    x: angles.map((angle) => -radius * sinDeg(angle)),
    y: angles.map((angle) => radius * cosDeg(angle)),
  });
  const centres = linspace(0, 360 - sectorDeg, 360 / sectorDeg);
  const counts = centres.map(
    (centre) => orientationsDeg.filter((angle) => wrap360(angle - centre + sectorDeg / 2) < sectorDeg).length,
  );
  const petals = centres.map((centre, i): Path => {
    const { x, y } = around(
      linspace(centre - sectorDeg / 2, centre + sectorDeg / 2, 6),
      Math.sqrt(counts[i]),
    );
    return { x: [0, ...x, 0], y: [0, ...y, 0] };
  });
  const most = Math.max(1, ...counts);
  const rings = [...new Set([1, Math.ceil(most / 2), most])];
  const [rim, ringNames] = [Math.sqrt(most), rings.map((count) => around([225], Math.sqrt(count) + 0.13))];
  const compass = around([0, 90, 180, 270], 1.12 * rim);
  const axis = { label: "", hidden: true, domain: [-1.2 * rim, 1.2 * rim] as [number, number] };
  return plot({
    alt: `A rose of ${orientationsDeg.length} directions, with at most ${most} in any sector of ${sectorDeg}°.`,
    title: `All ${orientationsDeg.length} axes`,
    x: axis,
    y: axis,
    equalScale: true,
    width: 270,
    layers: [
      lines(
        rings.map((count) => around(linspace(0, 360, 49), Math.sqrt(count))),
        { colour: colours.faint, width: 1 },
      ),
      polygons(petals, { label: "Shocks in each 30°, by area", colour: colours.green, opacity: 0.5 }),
      lines(petals, { colour: colours.green, width: 1 }),
      labels(compass.x, compass.y, ["N", "W", "S", "E"], { bold: true }),
      labels(
        ringNames.map(({ x }) => x[0]),
        ringNames.map(({ y }) => y[0]),
        rings.map(String),
        { size: 11 },
      ),
    ],
  });
}
