// Layers to Vega-Lite. Styles are constants of the mark, not scales, which keeps a redraw quick.
import { atan2Deg, wrap360 } from "../numerics/angles.js";
import { InputError, requireSameLength } from "../numerics/checks.js";
import { rounderFor, type SettledAxis } from "./axes.js";
import type { Spec } from "./chart.js";
import type { ColourScale, Dash, Layer, Values } from "./layers.js";
import { colours } from "./theme.js";

export interface Frame {
  x: SettledAxis;
  y: SettledAxis;
}

type Row = Record<string, number | string | null | undefined>;
type Of<Kind> = Extract<Layer, { kind: Kind }>;

export const dashPatterns: Record<Dash, number[]> = { solid: [1, 0], dashed: [6, 4], dotted: [1.5, 3] };

const position = { x: { field: "x", type: "quantitative" }, y: { field: "y", type: "quantitative" } };
const span = { ...position, x2: { field: "x2" }, y2: { field: "y2" } };

function toRows(columns: Record<string, Values>, frame: Frame): Row[] {
  const rows: Row[] = Array.from(columns.x, () => ({}));
  for (const [key, values] of Object.entries(columns)) {
    requireSameLength(`a layer's x and ${key}`, columns.x, values);
    const axis = key.startsWith("x") ? frame.x : frame.y;
    const round = rounderFor(axis);
    rows.forEach((row, i) => {
      const value = values[i];
      if (Number.isNaN(value))
        throw new InputError(`value ${i} of "${axis.label}" is NaN; use undefined for a gap`);
      row[key] =
        value === undefined || !Number.isFinite(value) || (axis.log && value <= 0) ? null : round(value);
    });
  }
  return rows;
}

function tooltip(frame: Frame, label: string | undefined, extra: Spec[] = []): Spec[] {
  const fields = (["x", "y"] as const)
    .filter((field) => !frame[field].hidden)
    .map((field) => ({
      field,
      type: "quantitative",
      format: ".5~g",
      title: (field === "y" && label ? `${label}: ` : "") + (frame[field].label || field),
    }));
  return [...extra, ...fields];
}

function colourBy(scale: ColourScale | undefined, rows: Row[]): { encoding: Spec; tooltip: Spec[] } {
  if (!scale) return { encoding: {}, tooltip: [] };
  requireSameLength("a layer's x and colour values", rows, scale.values);
  rows.forEach((row, i) => {
    const value = scale.values[i];
    row.value = value === undefined ? null : Number(value.toPrecision(4));
  });
  const field = { field: "value", type: "quantitative", title: scale.label };
  const scheme = scale.scheme === "diverging" ? "blueorange" : "viridis";
  const bar = {
    orient: "bottom",
    gradientLength: 170,
    gradientThickness: 10,
    format: ".3~r",
    ...(scale.ticks && { values: scale.ticks }),
  };
  const color = {
    ...field,
    scale: {
      scheme,
      type: scale.log ? "log" : "linear",
      clamp: true,
      ...(scale.domain && { domain: scale.domain }),
    },
    legend: scale.hideBar ? null : bar,
  };
  return { encoding: { color }, tooltip: [field] };
}

function pathMarks(layer: Of<"paths">, colour: string, frame: Frame): Spec[] {
  // A gap starts a new piece, which both versions of Vega-Lite draw alike.
  const values: Row[] = [];
  let piece = 0;
  for (const { x, y } of layer.paths) {
    for (const row of toRows({ x, y }, frame)) {
      if (row.x === null || row.y === null) piece++;
      else values.push(piece === 0 ? row : { ...row, piece });
    }
    piece++;
  }
  const look = layer.filled
    ? { interpolate: "linear-closed", fill: colour, stroke: null }
    : {
        stroke: colour,
        strokeWidth: layer.width ?? 1.8,
        strokeJoin: "round",
        strokeDash: dashPatterns[layer.dash ?? "solid"],
      };
  const encoding = {
    ...position,
    ...(piece > 1 && { detail: { field: "piece", type: "nominal" } }),
    ...(!layer.filled && { tooltip: tooltip(frame, layer.label) }),
  };
  const mark = { type: "line", order: false, clip: true, opacity: layer.opacity ?? 1, ...look };
  return [{ data: { values }, mark, encoding }];
}

function pointMarks(layer: Of<"points">, colour: string, frame: Frame): Spec[] {
  const { size = 42, names, open = false } = layer;
  const values = toRows({ x: layer.x, y: layer.y }, frame);
  if (names) values.forEach((row, i) => (row.name = names[i]));
  if (typeof size !== "number") values.forEach((row, i) => (row.size = Math.round(size[i])));
  const shade = colourBy(layer.colourBy, values);
  const mark = {
    type: "point",
    clip: true,
    shape: layer.shape ?? "circle",
    filled: !open,
    color: colour,
    opacity: layer.opacity ?? 1,
    ...(open ? { strokeWidth: 1.4 } : { stroke: colours.white, strokeWidth: 0.5 }),
    ...(typeof size === "number" && { size }),
  };
  const encoding = {
    ...position,
    ...shade.encoding,
    ...(typeof size !== "number" && { size: { field: "size", type: "quantitative", scale: null } }),
    tooltip: tooltip(frame, layer.label, [
      ...(names ? [{ field: "name", type: "nominal" }] : []),
      ...shade.tooltip,
    ]),
  };
  return [{ data: { values }, mark, encoding }];
}

function strokeMark(layer: Of<"segments" | "rule">, colour: string): Spec {
  const strokeDash = dashPatterns[layer.dash ?? "solid"];
  return {
    type: "rule",
    clip: true,
    color: colour,
    strokeWidth: layer.width ?? 1,
    strokeDash,
    opacity: layer.opacity ?? 1,
  };
}

function segmentMarks(layer: Of<"segments">, colour: string, frame: Frame): Spec[] {
  const { x, y, x2, y2 } = layer;
  const values = toRows({ x, y, x2, y2 }, frame).filter((row) => !Object.values(row).includes(null));
  const shafts = { data: { values }, mark: strokeMark(layer, colour), encoding: span };
  if (!layer.arrowheads) return [shafts];
  const along = (row: Row, key: "x" | "y"): number =>
    (Number(row[`${key}2`]) - Number(row[key])) * (frame[key].reverse ? -1 : 1);
  const heads = values.map((row) => ({
    x: row.x2,
    y: row.y2,
    angle: Math.round(wrap360(atan2Deg(along(row, "x"), along(row, "y")))),
  }));
  const mark = {
    type: "point",
    clip: true,
    shape: "M0,-0.3L0.8,2L-0.8,2Z",
    filled: true,
    size: 60,
    color: colour,
    opacity: layer.opacity ?? 1,
  };
  return [
    shafts,
    {
      data: { values: heads },
      mark,
      encoding: { ...position, angle: { field: "angle", type: "quantitative", scale: null } },
    },
  ];
}

function boxMarks(layer: Of<"boxes">, colour: string, frame: Frame): Spec[] {
  const { x, y, x2, y2 } = layer;
  const values = toRows({ x, y, x2, y2 }, frame);
  const shade = colourBy(layer.colourBy, values);
  const mark = {
    type: "rect",
    clip: true,
    color: colour,
    opacity: layer.opacity ?? 1,
    ...(!layer.colourBy && { stroke: colours.white, strokeWidth: 0.8 }),
  };
  const tip = layer.colourBy
    ? tooltip(frame, undefined, shade.tooltip)
    : [{ field: "y2", type: "quantitative", title: frame.y.label }];
  return [{ data: { values }, mark, encoding: { ...span, ...shade.encoding, tooltip: tip } }];
}

function labelMarks(layer: Of<"labels">, colour: string, frame: Frame): Spec[] {
  requireSameLength("a layer's x and texts", layer.x, layer.texts);
  const { align = "center", dx = 0, dy = 0, size = 12 } = layer;
  const values = toRows({ x: layer.x, y: layer.y }, frame).map((row, i) => ({
    ...row,
    text: layer.texts[i],
  }));
  const mark = {
    type: "text",
    color: colour,
    align,
    dx,
    dy,
    fontSize: size,
    fontWeight: layer.bold ? "bold" : "normal",
    lineBreak: "\n",
  };
  return [{ data: { values }, mark, encoding: { ...position, text: { field: "text", type: "nominal" } } }];
}

export function layerMarks(layer: Layer, colour: string, frame: Frame): Spec[] {
  switch (layer.kind) {
    case "paths":
      return pathMarks(layer, colour, frame);
    case "points":
      return pointMarks(layer, colour, frame);
    case "segments":
      return segmentMarks(layer, colour, frame);
    case "boxes":
      return boxMarks(layer, colour, frame);
    case "labels":
      return labelMarks(layer, colour, frame);
    case "rule":
      return [
        {
          data: { values: [{ [layer.axis]: layer.at }] },
          mark: strokeMark(layer, colour),
          encoding: { [layer.axis]: position[layer.axis] },
        },
      ];
  }
}
