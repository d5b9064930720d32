import { axisVector, type SourceAxis, type Vector3 } from "../../mechanism/directions.js";
import type { FirstMotion } from "../../mechanism/first-motion.js";
import { principalAxes, type PointSource } from "../../mechanism/moment-tensor.js";
import { cosDeg, sinDeg } from "../../numerics/angles.js";
import { linspace } from "../../numerics/sequences.js";
import type { Chart } from "../chart.js";
import { labels, lines, points, polygons, type Layer, type Path } from "../layers.js";
import type { LegendPlace } from "../legend.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";
import { equalAreaPoint, projectDownward, type DiscPoint, type Hemisphere } from "./equal-area.js";
import { nodalOutlines } from "./nodal-outlines.js";

export interface FocalSphereOptions {
  /** A double couple, a cone or any moment tensor. Its push is shaded. */
  source?: PointSource;
  picks?: readonly FirstMotion[];
  /** Other sources that fit, drawn as thin nodal lines: an even sample of 30 at most. */
  acceptable?: readonly PointSource[];
  /** Lower by default. */
  hemisphere?: Hemisphere;
  /** Writes each pick's station beside it. */
  stationNames?: boolean;
  /** Drawn on top; `equalAreaPoint` places a ray. */
  layers?: readonly Layer[];
  title?: string;
  /** Made from the source and picks by default. */
  alt?: string;
  /** In pixels; 280 by default. */
  size?: number;
  legend?: LegendPlace;
}

const pushTint = "#f4d2b8";
const mostAcceptable = 30;

/** In square pixels. Any smaller, an open symbol fills in and a filled one is lost in its white edge. */
const leastSymbol = 14;

function pathOf(dots: readonly DiscPoint[]): Path {
  return { x: dots.map(({ x }) => x), y: dots.map(({ y }) => y) };
}

function projected(curves: Vector3[][], hemisphere: Hemisphere): Path[] {
  return curves.map((curve) => pathOf(curve.map((point) => projectDownward(point, hemisphere))));
}

function pickLayers(picks: readonly FirstMotion[], hemisphere: Hemisphere, side: number): Layer[] {
  const heaviest = picks.reduce((most, { weight = 1 }) => Math.max(most, weight), Number.MIN_VALUE);
  const fullSize = (picks.length > 150 ? 28 : 42) * Math.min(1, side / 240);
  return ([-1, 1] as const).flatMap((polarity) => {
    const group = picks.filter((pick) => pick.polarity === polarity);
    if (group.length === 0) return [];
    const { x, y } = pathOf(group.map((pick) => equalAreaPoint(pick, hemisphere)));
    return points(x, y, {
      label: polarity > 0 ? "Push (up)" : "Pull (down)",
      colour: polarity > 0 ? colours.push : colours.pull,
      open: polarity < 0,
      size: group.map(
        ({ weight = 1, emergent }) =>
          (polarity > 0 ? 1.3 : 0.8) *
          Math.max(leastSymbol, fullSize * (weight / heaviest) * (emergent ? 0.4 : 1)),
      ),
      ...(group.some(({ station }) => station) && { names: group.map(({ station }) => station ?? "") }),
    });
  });
}

function axisLabels(source: PointSource, hemisphere: Hemisphere): Layer {
  const { t, p } = principalAxes(source);
  const push = "inside" in source && source.inside === "push";
  const axes: Record<string, SourceAxis> = "inside" in source ? { A: push ? t : p } : { T: t, P: p };
  const { x, y } = pathOf(Object.values(axes).map((axis) => projectDownward(axisVector(axis), hemisphere)));
  return labels(x, y, Object.keys(axes), { bold: true, size: 14 });
}

function describe({ source, picks = [], hemisphere = "lower" }: FocalSphereOptions): string {
  const whole = (...angles: number[]): number[] => angles.map(Math.round);
  let what = source ? " of a moment tensor" : "";
  if (source && "strikeDeg" in source) {
    const [strike, dip, rake] = whole(source.strikeDeg, source.dipDeg, source.rakeDeg);
    what = ` of a double couple with strike ${strike}°, dip ${dip}° and rake ${rake}°`;
  } else if (source && "inside" in source) {
    const [half, azimuth, plunge] = whole(source.halfAngleDeg, source.azimuthDeg, source.plungeDeg);
    what = ` of a cone of half-angle ${half}° with ${source.inside} inside, whose axis plunges ${plunge}° toward ${azimuth}°`;
  }
  const pushes = picks.filter(({ polarity }) => polarity > 0).length;
  const counts =
    picks.length > 0 ? `, with push at ${pushes} and pull at ${picks.length - pushes} of the picks` : "";
  return `The ${hemisphere} focal hemisphere${what}${counts}.`;
}

/**
 * The focal sphere in equal-area projection, with a source's push shaded, the picks, and other acceptable sources.
 * T and P mark the principal axes, and A a cone's axis. Emergent and light picks are drawn smaller.
 * @example focalSphere({ source: { strikeDeg: 30, dipDeg: 60, rakeDeg: 90 } })
 */
export function focalSphere(options: FocalSphereOptions): Chart {
  const { source, picks = [], acceptable = [], hemisphere = "lower", size = 280 } = options;
  const rim = pathOf(linspace(0, 360, 73).map((turn) => ({ x: sinDeg(turn), y: cosDeg(turn) })));
  const outlines = source && nodalOutlines(source, 5);
  const layers: Layer[] = [];
  if (outlines) {
    const [push, pull] = [{ colour: pushTint }, { colour: colours.white }];
    if (outlines.outside > 0) layers.push(polygons([rim], push));
    layers.push(polygons(projected(outlines.caps, hemisphere), outlines.outside > 0 ? pull : push));
  }
  if (acceptable.length > 0) {
    const count = Math.min(acceptable.length, mostAcceptable);
    const curves = Array.from({ length: count }, (_, i) =>
      nodalOutlines(acceptable[Math.floor((i * acceptable.length) / count)], 15),
    ).flatMap(({ nodalLines }) => projected(nodalLines, hemisphere));
    layers.push(lines(curves, { label: "Acceptable", colour: colours.grey, width: 0.6, opacity: 0.4 }));
  }
  const northTick = { x: [0, 0], y: [1, 1.05] };
  const nodal = projected(outlines?.nodalLines ?? [], hemisphere);
  layers.push(lines([rim, northTick, ...nodal], { colour: colours.ink, width: 1.4 }));
  layers.push(...pickLayers(picks, hemisphere, size));
  if (source && outlines?.caps.length) layers.push(axisLabels(source, hemisphere));
  if (options.stationNames) {
    const { x, y } = pathOf(picks.map((pick) => equalAreaPoint(pick, hemisphere)));
    const names = picks.map(({ station }) => station ?? "");
    layers.push(labels(x, y, names, { align: "left", dx: 6, dy: -6, size: 10 }));
  }
  layers.push(labels([0], [1.05], ["N"], { dy: -7, size: 11 }));
  return plot({
    alt: options.alt ?? describe(options),
    title: options.title,
    x: { label: "East", domain: [-1.1, 1.1], hidden: true },
    y: { label: "North", domain: [-1.05, 1.15], hidden: true },
    width: size,
    height: size,
    equalScale: true,
    legend: options.legend,
    layers: [...layers, ...(options.layers ?? [])],
  });
}
