import type { LocalPoint } from "../../earth/geodesy.js";
import { acrossBeltKm, type Belt } from "../../location/belt.js";
import { okanoEpicentre, type OkanoSolution } from "../../location/okano.js";
import { okanoStation } from "../../papers/okano/network.js";
import type { Chart } from "../chart.js";
import { labels, lines, points } from "../layers.js";
import { mapPath } from "../map-path.js";
import { plot } from "../plot.js";
import { colours } from "../theme.js";
import { kyotoMap, mapPoints, type KyotoMapOptions } from "./kyoto-map.js";

/** Epicentres by Okano and Hirano's method, each joined to the simulated one that it should have found. */
export function okanoEpicentreMap(
  solutions: readonly OkanoSolution[],
  truths: readonly LocalPoint[],
  options: Omit<KyotoMapOptions, "alt" | "layers" | "strips"> & { title: string },
): Chart {
  const found = solutions.flatMap((solution, i) => {
    const epicentre = okanoEpicentre(solution);
    return epicentre ? { ...epicentre, truth: truths[i], isImaginary: solution.kind === "imaginary" } : [];
  });
  const [real, imaginary] = [false, true].map((kind) =>
    found.filter(({ isImaginary }) => isImaginary === kind),
  );
  return kyotoMap({
    ...options,
    alt: `${options.title}: map of ${found.length} simulated epicentres near Kyoto, ${imaginary.length} of them with an imaginary depth, each joined to its true place.`,
    layers: [
      lines(
        found.map((one) => mapPath([one.truth, one])),
        { label: "Shift from the truth", colour: colours.grey, width: 1 },
      ),
      mapPoints(real, { label: "Real depth", colour: colours.blue, size: 30 }),
      mapPoints(imaginary, {
        label: "Imaginary depth",
        colour: colours.vermilion,
        shape: "diamond",
        open: true,
        size: 40,
      }),
    ],
  });
}

/** Where simulated epicentres really are, to set beside `okanoEpicentreMap`. */
export function okanoTrueEpicentreMap(truths: readonly LocalPoint[], width: number): Chart {
  return kyotoMap({
    alt: `Map of the true places of ${truths.length} simulated epicentres.`,
    title: "Simulated, true places",
    width,
    layers: [
      mapPoints(truths, { label: "True epicentre", colour: colours.green, shape: "square", size: 26 }),
    ],
  });
}

/** Foci projected on to the vertical plane at right angles to a line, seen along that line. */
export function okanoDepthSection(
  foci: readonly (LocalPoint & { depthKm: number })[],
  line: Omit<Belt, "widthKm">,
  title: string,
): Chart {
  const stations = ["Abuyama", "Yagi", "Iwao"].map(okanoStation);
  const along = (places: readonly LocalPoint[]): number[] => places.map((place) => acrossBeltKm(line, place));
  const level = stations.map(() => -2);
  return plot({
    alt: `${title}: depth section of ${foci.length} foci, from south-west to north-east.`,
    title,
    width: 300,
    equalScale: true,
    x: { label: "North-east of Abuyama (km)", domain: [-55, 85] },
    y: { label: "Depth (km)", domain: [-14, 70], reverse: true, ticks: [0, 20, 40, 60] },
    layers: [
      lines([{ x: [-55, 85], y: [0, 0] }], { colour: colours.grey, width: 0.8 }),
      points(
        along(foci),
        foci.map(({ depthKm }) => depthKm),
        { size: 26 },
      ),
      points(along(stations), level, { shape: "triangle-up", size: 70, colour: colours.ink }),
      labels(
        along(stations).map((km, i) => (i === 0 ? km - 9 : km)),
        level,
        stations.map(({ code }) => code),
        { size: 11, dy: -13 },
      ),
    ],
  });
}
