// The kinds of column that a schema is made of. `names` are headings without their unit, the preferred first;
// case, spaces and punctuation do not matter, so "event_id" also finds "Event ID".
import { InputError } from "../../numerics/checks.js";
import { quoted } from "../text.js";
import { fixedOffsetS } from "../time-zones.js";
import { parseTimeAndPrecision, type TimeOptions } from "../time.js";
import { parseNumber, plainCharacters, type NumberContext } from "./numbers.js";
import { squash, unitsOf, type Units } from "./units.js";

export interface CellContext extends NumberContext {
  /** The unit in the column's heading, as written; "" if there is none. */
  unit: string;
  timeOptions(): TimeOptions;
}

export interface Column<Value> {
  names: readonly string[];
  kind: "text" | "time" | "value";
  /** Whether the table must have the column, and whether each row must fill it. */
  needs: "cell" | "heading" | "nothing";
  /** Whether this may follow the name in a heading. Undefined for a column that has no units. */
  knowsUnit?(unit: string): boolean;
  /** Makes the reader of one table's cells, which are trimmed and not blank. It throws an InputError with the cause. */
  reader(context: CellContext): (cell: string) => Value;
}

export interface Range {
  min?: number;
  max?: number;
}

function within(
  value: number,
  cell: string,
  { min = -Infinity, max = Infinity }: Range,
  unit: string,
): number {
  if (value >= min && value <= max) return value;
  const limit = value < min ? `below ${min}` : `above ${max}`;
  const cure = /^-?9{3,}(\.[09]*)?$/.test(cell)
    ? "; if it marks a missing value, leave the cell empty"
    : unit && "; if it is in another unit, name that in the heading";
  throw new InputError(`${quoted(cell)} is ${limit}${unit && ` ${unit}`}${cure}`);
}

function quantity(
  names: readonly string[],
  units: Units,
  wanted: string,
  assumed: string,
  range: Range,
): Column<number> {
  const size = (unit: string): number => units.get(squash(unit)) as number;
  const convert = (value: number, from: number, to: number): number =>
    from === to ? value : Number(((value * from) / to).toPrecision(15));
  return {
    names,
    kind: "value",
    needs: "cell",
    knowsUnit: (unit) => units.has(squash(unit)),
    reader(context) {
      const [from, to] = [size(context.unit || assumed), size(wanted)];
      return (cell) => {
        // A unit typed after the number outranks the heading's.
        const suffix = /\d$/.test(cell) ? null : /^(.{0,40}[\d.])\s*(\D{1,12})$/.exec(cell);
        const typed = suffix && units.has(squash(suffix[2])) ? suffix : undefined;
        return within(
          convert(parseNumber(typed?.[1] ?? cell, context), typed ? size(typed[2]) : from, to),
          cell,
          range,
          wanted,
        );
      };
    },
  };
}

/** Kept exactly, so that the codes 007 and NA stay text. */
export function text(names: readonly string[]): Column<string> {
  // An apostrophe or ="…" is how a spreadsheet is told to leave text alone.
  const unguard = (cell: string): string =>
    cell[0] === "'" || cell[0] === "=" ? cell.replace(/^'(?=[=+\-@\d])|^="(.*)"$/, "$1") : cell;
  return { names, kind: "text", needs: "cell", reader: () => unguard };
}

/** A number without a unit. */
export function number(names: readonly string[], range: Range = {}): Column<number> {
  const read = (cell: string, context: CellContext): number =>
    cell.endsWith("%") ? parseNumber(cell.slice(0, -1).trim(), context) / 100 : parseNumber(cell, context);
  return {
    names,
    kind: "value",
    needs: "cell",
    reader: (context) => (cell) => within(read(cell, context), cell, range, ""),
  };
}

/** Converted to `unit` from the heading's; a heading that names none is in `assumed`, or else in `unit`. */
export function length(
  names: readonly string[],
  unit: "km" | "m" | "mm" | "um" | "nm",
  options: Range & { assumed?: string } = {},
): Column<number> {
  return quantity(names, unitsOf.length, unit, options.assumed ?? unit, options);
}

/** In km/s. */
export function speed(names: readonly string[], range: Range = {}): Column<number> {
  return quantity(names, unitsOf.speed, "km/s", "km/s", range);
}

/** In seconds. */
export function duration(names: readonly string[], range: Range = {}): Column<number> {
  return quantity(names, unitsOf.duration, "s", "s", range);
}

/** In degrees. */
export function angle(names: readonly string[], range: Range = {}): Column<number> {
  return quantity(names, unitsOf.angle, "deg", "deg", range);
}

function moment(names: readonly string[], needsSeconds: boolean): Column<number> {
  return {
    names,
    kind: needsSeconds ? "time" : "value",
    needs: "cell",
    knowsUnit: (unit) =>
      fixedOffsetS(unit) !== undefined ||
      /^[a-z]+\/[\w/]+$/i.test(unit) ||
      /^(iso|yyyy|hh|local|s$)/i.test(unit),
    reader: (context) => (cell) => {
      const { timeS, hasSeconds } = parseTimeAndPrecision(cell, context.timeOptions());
      if (needsSeconds && !hasSeconds)
        throw new InputError(
          `${quoted(cell)} has no seconds (a spreadsheet may have cut them off; keep the column as text)`,
        );
      return timeS;
    },
  };
}

/** Seconds since 1970, given to the second or better. The date may stand in a column of its own, or in several. */
export function time(names: readonly string[]): Column<number> {
  return moment(names, true);
}

/** Like `time`, but a date alone will do, and means its midnight. */
export function date(names: readonly string[]): Column<number> {
  return moment(names, false);
}

/** One of a few values, each with its spellings; case does not matter. */
export function choice<Value>(
  names: readonly string[],
  spellings: readonly (readonly [Value, readonly string[]])[],
): Column<Value> {
  const values = new Map(
    spellings.flatMap(([value, words]) => words.map((word): [string, Value] => [word.toLowerCase(), value])),
  );
  return {
    names,
    kind: "text",
    needs: "cell",
    reader: () => (cell) => {
      const word = values.has(cell)
        ? cell
        : plainCharacters(cell)
            .toLowerCase()
            .replace(/^'/, "")
            .replace(/(?<=\d)[.,]0*$/, "");
      if (values.has(word)) return values.get(word) as Value;
      throw new InputError(
        `${quoted(cell)} is none of ${spellings.map(([, words]) => words.slice(0, 6).join(" ")).join(" | ")}`,
      );
    },
  };
}

/** The table may lack the column, and a row may leave it blank (or NA, in a column that is not text). */
export function optional<Value>(base: Column<Value>): Column<Value | undefined> {
  return { ...base, needs: "nothing" };
}

/** The table must have the column, but a row may leave it blank. */
export function blankable<Value>(base: Column<Value>): Column<Value | undefined> {
  return { ...base, needs: "heading" };
}
