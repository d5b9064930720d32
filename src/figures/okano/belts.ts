import type { LocalPoint } from "../../earth/geodesy.js";
import type { Belt } from "../../location/belt.js";
import type { Chart } from "../chart.js";
import type { StrokeStyle } from "../layers.js";
import { colours } from "../theme.js";
import { kyotoMap, mapPoints } from "./kyoto-map.js";

const edgeStyles: StrokeStyle[] = [
  { colour: colours.ink, dash: "dotted" },
  { colour: colours.vermilion, dash: "dashed" },
  { colour: colours.blue },
];

/** Up to three named strips on the map of Okano and Hirano's stations. */
export function kyotoStripsMap(strips: Record<string, Belt>): Chart {
  const named = Object.entries(strips);
  const runs = named.map(([label, { strikeDeg }]) => `${label}, ${strikeDeg.toFixed(0)}° east of north`);
  return kyotoMap({
    alt: `Map of the six stations between Osaka Bay and Wakasa Bay, with these strips: ${runs.join("; ")}.`,
    width: 330,
    strips: named.map(([label, belt], i) => ({ belt, style: { label, ...edgeStyles[i % 3] } })),
  });
}

/** A catalogue near Kyoto with its best strip. Symbols grow with magnitude; an unknown one is drawn as 3. */
export function kyotoCatalogueMap(
  epicentres: readonly (LocalPoint & { magnitude?: number })[],
  strip: Belt,
  { title, width }: { title: string; width?: number },
): Chart {
  const size = epicentres.map(({ magnitude = 3 }) => 5 * 2 ** (magnitude - 1.5));
  const names = epicentres.map(({ magnitude }) => `M ${magnitude ?? "unknown"}`);
  return kyotoMap({
    alt: `${title}: map of ${epicentres.length} epicentres, whose best strip runs ${strip.strikeDeg}° east of north.`,
    title,
    width,
    strips: [{ belt: strip, style: { label: "Best strip" } }],
    layers: [mapPoints(epicentres, { label: "Epicentre", open: true, colour: colours.blue, size, names })],
  });
}
