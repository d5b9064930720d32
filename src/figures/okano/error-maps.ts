import type { LocalPoint } from "../../earth/geodesy.js";
import { okanoStations, type OkanoStation } from "../../papers/okano/network.js";
import type { Chart } from "../chart.js";
import { boxes, type ColourScale } from "../layers.js";
import { mapPath } from "../map-path.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";
import { mapPoints } from "./kyoto-map.js";

const errorScale: Omit<ColourScale, "values"> = {
  label: "Error (km)",
  domain: [0.2, 30],
  log: true,
  ticks: [0.3, 1, 3, 10, 30],
};

/**
 * An error in km for each cell of `okanoGrid`, on one logarithmic scale. A cell without a number is crossed.
 * `hideColourBar` leaves the bar to a neighbouring panel.
 */
export function okanoGridMap(
  grid: readonly LocalPoint[],
  errorsKm: readonly (number | undefined)[],
  {
    title,
    stations = okanoStations(),
    width = 270,
    hideColourBar = false,
  }: { title: string; stations?: readonly OkanoStation[]; width?: number; hideColourBar?: boolean },
): Chart {
  const halfKm = (grid[1].eastKm - grid[0].eastKm) / 2;
  const hasValue = (_: unknown, i: number): boolean => errorsKm[i] !== undefined;
  const blanks = grid.filter((cell, i) => !hasValue(cell, i));
  const { x, y } = mapPath(grid.filter(hasValue));
  const moved = (values: number[], side: number): number[] => values.map((km) => km + side * halfKm);
  const corners = { x: moved(x, -1), x2: moved(x, 1), y: moved(y, -1), y2: moved(y, 1) };
  const extent = (key: keyof LocalPoint): [number, number] => [
    grid[0][key] - halfKm,
    grid[grid.length - 1][key] + halfKm,
  ];
  const names = stations.map(({ code }) => code);
  const values = errorsKm.flatMap((km) => (km === undefined ? [] : Math.max(Math.abs(km), 0.001)));
  return plot({
    alt: `${title}: map of the network's surroundings, shaded by the error in km, with ${stations.length} stations.`,
    title,
    width,
    equalScale: true,
    x: { label: "East (km)", domain: extent("eastKm") },
    y: { label: "North (km)", domain: extent("northKm") },
    layers: [
      boxes(corners, { colourBy: { values, ...errorScale, hideBar: hideColourBar } }),
      ...(blanks.length > 0
        ? [mapPoints(blanks, { label: "No real solution", shape: "cross", size: 24, colour: colours.grey })]
        : []),
      mapPoints(stations, { shape: "triangle-up", size: 170, colour: colours.white }),
      mapPoints(stations, { shape: "triangle-up", size: 70, colour: colours.ink, names }),
    ],
  });
}
