import type { EventFit } from "../../mechanism/event-fit.js";
import type { FirstMotionEvent } from "../../mechanism/first-motion.js";
import type { SourceFit } from "../../mechanism/fit.js";
import type { PointSource } from "../../mechanism/moment-tensor.js";
import { rayAtSurface } from "../../mechanism/surface-conic.js";
import { quantile } from "../../numerics/statistics.js";
import { panels, type Chart } from "../chart.js";
import { surfaceMap } from "../mikumo/surface-map.js";
import { focalSphere } from "./focal-sphere.js";

export interface EventFigureOptions {
  /** Above the whole figure; the event's name by default. */
  title?: string;
  /** Of each panel, in pixels. */
  size?: number;
}

function fitPanel(
  name: string,
  fit: SourceFit<PointSource>,
  { picks }: FirstMotionEvent,
  size: number,
): Chart {
  const [solution] = fit.solutions;
  const outcome = solution
    ? `quality ${fit.quality}, ${solution.misfits + solution.emergentMisfits} of ${picks.length} wrong`
    : `none (quality ${fit.quality})`;
  return focalSphere({
    source: solution?.source,
    acceptable: fit.acceptable,
    picks,
    stationNames: picks.length <= 12,
    title: `${name}: ${outcome}`,
    size,
  });
}

/** An event's preferred double couple and cone side by side, each with the picks and its acceptable set, under the verdict. */
export function mechanismSpheres(fit: EventFit, options: EventFigureOptions = {}): Chart {
  const { event, doubleCouple, cone, verdict } = fit;
  const { title = `Event ${event.id}`, size = 300 } = options;
  const chart = panels([
    ...(doubleCouple ? [fitPanel("Double couple", doubleCouple, event, size)] : []),
    ...(cone ? [fitPanel("Cone", cone, event, size)] : []),
  ]);
  const preference =
    verdict &&
    (verdict.preferred === "undecided"
      ? "the type is undecided"
      : `prefers a ${verdict.preferred.replace("-", " ")}`);
  const note = (doubleCouple ?? cone)?.reason ?? preference;
  const subtitle = `Lower hemisphere, equal area${note ? `; ${note}` : ""}`;
  return { ...chart, spec: { ...chart.spec, title: { text: title, subtitle, fontSize: 15, offset: 12 } } };
}

/**
 * Mikumo's map of an event's preferred cone, with each pick where its ray would meet the ground in a uniform crust.
 * A down-going ray is followed backwards. Undefined without a cone or a depth.
 */
export function mechanismSurfaceMap(
  { event, cone }: EventFit,
  options: EventFigureOptions = {},
): Chart | undefined {
  const { depthKm = 0 } = event;
  const source = cone?.solutions[0]?.source;
  if (!source || depthKm <= 0) return undefined;
  const stations = event.picks.map((pick) => ({
    // A level ray never arrives, and counts among those beyond the map.
    ...(rayAtSurface(pick, depthKm) ?? { eastKm: Number.MAX_VALUE, northKm: 0 }),
    station: pick.station ?? "",
    polarity: pick.polarity,
  }));
  const title = options.title ?? `Event ${event.id}, ${depthKm} km deep (straight rays)`;
  // In a large network a few grazing rays would crowd the rest into the middle.
  const extentsKm = stations.map(({ eastKm, northKm }) => Math.min(Math.hypot(eastKm, northKm), 8 * depthKm));
  const reachKm = stations.length > 12 ? Math.max(depthKm, quantile(extentsKm, 0.75)) : undefined;
  const { size } = options;
  const map = surfaceMap({ cone: source, depthKm, stations, reachKm, title, size, legend: "right" });
  if (event.picks.every(({ takeoffDeg }) => takeoffDeg >= 90)) return map;
  const subtitle = "A ray that left downward is drawn opposite its station";
  return { ...map, spec: { ...map.spec, title: { text: title, subtitle } } };
}
