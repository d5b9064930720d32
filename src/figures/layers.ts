// The marks that `plot` draws. A layer is a plain record; `undefined` in a line leaves a gap.

export type Values = ArrayLike<number | undefined>;
export type Shape = "circle" | "square" | "diamond" | "triangle-up" | "triangle-down" | "cross";
export type Dash = "solid" | "dashed" | "dotted";

export interface Style {
  /** Puts the layer in the legend, and gives it the next colour. Layers with one label share an entry. */
  label?: string;
  colour?: string;
  opacity?: number;
}

export interface StrokeStyle extends Style {
  dash?: Dash;
  width?: number;
}

/** Colours each mark by a number, with a colour bar. */
export interface ColourScale {
  values: Values;
  /** With the unit. */
  label: string;
  domain?: [number, number];
  /** `diverging` is for a domain centred on zero. */
  scheme?: "sequential" | "diverging";
  log?: boolean;
  /** The values to label on the colour bar. Without them a logarithmic bar shows only its ends. */
  ticks?: readonly number[];
  /** Leaves the colour bar to a neighbouring panel. */
  hideBar?: boolean;
}

export interface PointStyle extends Style {
  shape?: Shape;
  /** An outline in place of a filled symbol. */
  open?: boolean;
  /** Area in square pixels, for all or for each. */
  size?: number | ArrayLike<number>;
  /** Shown in each point's tooltip. */
  names?: readonly string[];
  colourBy?: ColourScale;
}

export interface TextStyle {
  colour?: string;
  align?: "left" | "center" | "right";
  /** Offsets in pixels; `dy` is downward. */
  dx?: number;
  dy?: number;
  size?: number;
  bold?: boolean;
}

export interface Path {
  x: Values;
  y: Values;
}

export interface Spans extends Path {
  x2: Values;
  y2: Values;
}

export type Layer =
  | ({ kind: "paths"; paths: readonly Path[]; filled: boolean } & StrokeStyle)
  | ({ kind: "points" } & Path & PointStyle)
  | ({ kind: "segments"; arrowheads: boolean } & Spans & StrokeStyle)
  | ({ kind: "boxes"; colourBy?: ColourScale } & Spans & Style)
  | ({ kind: "rule"; axis: "x" | "y"; at: number } & StrokeStyle)
  | ({ kind: "labels"; texts: readonly string[] } & Path & TextStyle);

/** A line through points, in the order given. */
export function line(x: Values, y: Values, style: StrokeStyle = {}): Layer {
  return lines([{ x, y }], style);
}

/** Many lines in one style. */
export function lines(paths: readonly Path[], style: StrokeStyle = {}): Layer {
  return { kind: "paths", paths, filled: false, ...style };
}

/** The graph of a function at the given x. */
export function curve(
  x: ArrayLike<number>,
  f: (x: number) => number | undefined,
  style: StrokeStyle = {},
): Layer {
  return line(
    x,
    Array.from(x, (value) => f(value)),
    style,
  );
}

/** Filled outlines. */
export function polygons(paths: readonly Path[], style: Style = {}): Layer {
  return { kind: "paths", paths, filled: true, ...style };
}

/** The shaded range between two curves. */
export function band(x: Values, low: Values, high: Values, style: Style = {}): Layer {
  const outline = {
    x: [...Array.from(x), ...Array.from(x).reverse()],
    y: [...Array.from(low), ...Array.from(high).reverse()],
  };
  return polygons([outline], { opacity: 0.22, ...style });
}

export function points(x: Values, y: Values, style: PointStyle = {}): Layer {
  return { kind: "points", x, y, ...style };
}

/** Straight strokes from (x, y) to (x2, y2), such as error bars. */
export function segments(spans: Spans, style: StrokeStyle = {}): Layer {
  return { kind: "segments", arrowheads: false, ...spans, ...style };
}

/** Segments with a head at (x2, y2). The heads point true only where the plot has `equalScale`. */
export function arrows(spans: Spans, style: StrokeStyle = {}): Layer {
  return { kind: "segments", arrowheads: true, ...spans, ...style };
}

/** Rectangles between corners; with `colourBy`, a map of values. */
export function boxes(spans: Spans, style: Style & { colourBy?: ColourScale } = {}): Layer {
  return { kind: "boxes", ...spans, ...style };
}

/** Counts of values between edges. A bin holds its lower edge, and the last one its upper edge too. */
export function histogram(values: ArrayLike<number>, edges: readonly number[], style: Style = {}): Layer {
  const [x, x2, all] = [edges.slice(0, -1), edges.slice(1), Array.from(values)];
  const y2 = x.map(
    (low, i) => all.filter((v) => v >= low && (v < x2[i] || (i === x.length - 1 && v === x2[i]))).length,
  );
  return boxes({ x, x2, y: x.map(() => 0), y2 }, style);
}

/** A line across the whole plot at one x or one y. */
export function rule(axis: "x" | "y", at: number, style: StrokeStyle = {}): Layer {
  return { kind: "rule", axis, at, ...style };
}

/** Plain text at points. */
export function labels(x: Values, y: Values, texts: readonly string[], style: TextStyle = {}): Layer {
  return { kind: "labels", x, y, texts, ...style };
}
