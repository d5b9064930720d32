import { toLocalKm, type LocalPoint } from "../../earth/geodesy.js";
import { pointOnBelt, type Belt } from "../../location/belt.js";
import { clamp, linspace } from "../../numerics/sequences.js";
import { mapDistanceKm, okanoOrigin, okanoStations, type OkanoStation } from "../../papers/okano/network.js";
import type { Chart } from "../chart.js";
import { kinkiLand } from "../coasts.js";
import {
  labels,
  line,
  lines,
  points,
  polygons,
  type Layer,
  type Path,
  type PointStyle,
  type StrokeStyle,
} from "../layers.js";
import { mapPath } from "../map-path.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";

interface Strip {
  belt: Belt;
  style: StrokeStyle;
}

/** The settings of `kyotoMap`. */
export interface KyotoMapOptions {
  alt: string;
  /** In km east and north of the paper's origin; drawn over the land and under the stations. */
  layers?: readonly Layer[];
  /** Their edges are drawn under the layers. */
  strips?: readonly Strip[];
  title?: string;
  /** All six by default. */
  stations?: readonly OkanoStation[];
  /** In pixels; 380 by default. */
  width?: number;
  /** Leaves the legend to a neighbouring panel. */
  hideLegend?: boolean;
}

const view: Record<"east" | "north", [number, number]> = { east: [-48, 76], north: [-68, 90] };

/** Presses what lies outside the view onto a frame just beyond it, and keeps only that frame's corners. */
function trimToView(ring: readonly LocalPoint[]): LocalPoint[] {
  const pressed = ring
    .map(({ eastKm, northKm }) => ({
      eastKm: clamp(eastKm, view.east[0] - 8, view.east[1] + 8),
      northKm: clamp(northKm, view.north[0] - 8, view.north[1] + 8),
    }))
    .filter((point, i, all) => i === 0 || mapDistanceKm(point, all[i - 1]) > 0);
  const runsStraight = (i: number, key: keyof LocalPoint): boolean =>
    pressed[i - 1]?.[key] === pressed[i][key] && pressed[i + 1]?.[key] === pressed[i][key];
  return pressed.filter((_, i) => !runsStraight(i, "eastKm") && !runsStraight(i, "northKm"));
}

let projectedLand: Path[] | undefined;

function land(): Path[] {
  return (projectedLand ??= kinkiLand()
    .map(({ longitude, latitude }) =>
      latitude.map((latitudeDeg, i) => toLocalKm(okanoOrigin, { latitudeDeg, longitudeDeg: longitude[i] })),
    )
    .map(trimToView)
    .filter((ring) => ring.length > 3)
    .map(mapPath));
}

/** Symbols at places on a local map. */
export function mapPoints(places: readonly LocalPoint[], style: PointStyle = {}): Layer {
  const { x, y } = mapPath(places);
  return points(x, y, style);
}

function stationPoints(stations: readonly OkanoStation[]): Layer {
  const names = stations.map(({ code }) => code);
  return mapPoints(stations, {
    label: "Station",
    shape: "triangle-up",
    size: 95,
    colour: colours.ink,
    names,
  });
}

interface PlaceName extends LocalPoint {
  text: string;
}

const nameSize = 11;
const halfLetterPixels = 3.1;
const kmPerPixelAt = (width: number): number => (view.east[1] - view.east[0]) / width;

/** Each name stands on the side of its station that faces away from the middle of the belt. */
function placeNames(stations: readonly OkanoStation[], width: number): PlaceName[] {
  const names = stations.map(({ code, eastKm, northKm }) => {
    const reachKm = (9 + halfLetterPixels * code.length) * kmPerPixelAt(width);
    return { text: code, eastKm: eastKm + (northKm > eastKm - 10 ? -reachKm : reachKm), northKm };
  });
  // Osaka Bay is too narrow for its name on one line.
  return [
    ...names,
    { text: "Wakasa Bay", eastKm: 14, northKm: 80 },
    { text: "Osaka", eastKm: -27, northKm: -48 },
    { text: "Bay", eastKm: -27, northKm: -48 - (nameSize + 2) * kmPerPixelAt(width) },
    { text: "20 km", eastKm: 58, northKm: -57 },
  ];
}

function nameLabels(names: readonly PlaceName[]): Layer {
  const { x, y } = mapPath(names);
  const texts = names.map(({ text }) => text);
  return labels(x, y, texts, { size: nameSize });
}

/** The two edges of a belt, broken where they would run through a name on a map of this width. */
function beltEdges({ belt, style }: Strip, names: readonly PlaceName[], width: number): Layer {
  const kmPerPixel = kmPerPixelAt(width);
  const isClear = ({ eastKm, northKm }: LocalPoint): boolean =>
    names.every(
      (name) =>
        Math.abs(eastKm - name.eastKm) > (halfLetterPixels * name.text.length + 3) * kmPerPixel ||
        Math.abs(northKm - name.northKm) > (nameSize / 2 + 2) * kmPerPixel,
    );
  const pieces = [-1, 1].flatMap((side) => {
    const edge = linspace(-250, 250, 1001).map((km) => pointOnBelt(belt, km, (side * belt.widthKm) / 2));
    const clear = edge.map(isClear);
    const [starts, ends] = [-1, 1].map((step) => edge.filter((_, i) => clear[i] && !clear[i + step]));
    return starts.map((start, i) => mapPath([start, ends[i]]));
  });
  return lines(pieces, { colour: colours.vermilion, width: 1.4, ...style });
}

/**
 * The country from Osaka Bay to Wakasa Bay on Okano and Hirano's map, with its coast, stations and a scale bar.
 * @example kyotoMap({ alt: "Epicentres near Kyoto.", layers: [mapPoints(epicentres)] })
 */
export function kyotoMap(options: KyotoMapOptions): Chart {
  const { alt, title, layers = [], strips = [], stations = okanoStations(), width = 380 } = options;
  const names = placeNames(stations, width);
  return plot({
    alt,
    title,
    width,
    height: 2 * width,
    equalScale: true,
    background: colours.sea,
    legend: options.hideLegend ? "none" : "bottom",
    x: { label: "East (km)", domain: view.east },
    y: { label: "North (km)", domain: view.north },
    layers: [
      polygons(land(), { colour: colours.land }),
      lines(land(), { colour: colours.grey, width: 0.7 }),
      ...strips.map((strip) => beltEdges(strip, names, width)),
      ...layers,
      ...(stations.length > 0 ? [stationPoints(stations)] : []),
      line([48, 48, 68, 68], [-60, -62, -62, -60], { colour: colours.ink, width: 1.5 }),
      nameLabels(names),
    ],
  });
}
