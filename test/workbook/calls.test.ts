import { afterAll, beforeEach, expect, it } from "vitest";
import { checkNumber } from "shodo/papers";
import { attempt, checkboxes, chooseFile, claim, selector, slider, table } from "shodo/workbook";
import { displayClaim } from "../../src/workbook/display-values.js";
import { currentHost, setHost } from "../../src/workbook/host.js";

const hostBefore = currentHost();
afterAll(() => setHost(hostBefore));

let shown: any[];
let settings: Record<string, any>;
beforeEach(() => {
  [shown, settings] = [[], {}];
  setHost({
    show: (output) => shown.push(output),
    controlValue: (label) => settings[label],
    chosenFiles: (label) => settings[label],
    readFile: async (name) => ({ name, bytes: new Uint8Array() }),
  });
});

function judged(values: object) {
  claim({ statement: "s", basis: "computed", ...values } as any);
  return shown.at(-1);
}

it("calculates a verdict, and faults an explanation that is missing or stale", () => {
  const outcomes = [
    { printed: 0.4, computed: 0.35, tolerance: 0.05 },
    { printed: 0.4, computed: 0.349, tolerance: 0.05 },
    { printed: 0.4, computed: 0.349, tolerance: 0.05, explanation: "why" },
    { printed: true, computed: true, explanation: "why" },
    { printed: "push", computed: "pull", explanation: " " },
  ].map(judged);
  expect(outcomes.map(({ verdict, fault }) => [verdict, fault !== undefined])).toEqual([
    ["reproduced", false],
    ["differs", true],
    ["differs", false],
    ["reproduced", true],
    ["differs", true],
  ]);
});

it("refuses a claim that could not be judged", () => {
  expect(() => judged({ printed: 1, computed: NaN, tolerance: 1, explanation: "why" })).toThrow(/finite/);
  expect(() => judged({ printed: 1, computed: 1 })).toThrow(/needs a tolerance/);
  expect(() => judged({ printed: 1, computed: 1, tolerance: Infinity })).toThrow(/finite/);
  expect(() => judged({ printed: 1, computed: 1, tolerance: 1, basis: "guessed" })).toThrow(/basis must be/);
});

it("shows enough digits to see the verdict", () => {
  expect(displayClaim(judged({ printed: 0.3048, computed: 0.303979, tolerance: 0.00005 })).computed).toBe(
    "0.30398",
  );
  expect(displayClaim(judged({ printed: 24, computed: -24.0312, tolerance: 0.5, unit: "km" }))).toEqual({
    printed: "24 km",
    computed: "−24.0 km",
    tolerance: "±0.5 km",
  });
});

it("keeps every digit of a table, marks cells and refuses NaN", () => {
  table([{ a: 1 / 3, b: undefined }], {
    caption: "c",
    basis: "printed",
    covers: ["Table II"],
    columns: { b: "B", a: ["A", 1] },
    mark: () => ["a"],
  });
  expect(shown[0]).toMatchObject({ name: "table-ii", rows: [[null, 1 / 3]], marked: [[0, 1]] });
  expect(() => table([{ a: NaN }], { caption: "c", basis: "printed" })).toThrow(/row 1, column a/);
});

it("gives a control's default, or the reader's setting within its bounds", async () => {
  const read = async () => [
    slider("x", { min: 0, max: 2, step: 1, value: 1 }),
    selector("s", ["a", "b"]),
    checkboxes("c", ["a", "b"]),
    (await chooseFile("f", "path")).name,
  ];
  expect(await read()).toEqual([1, "a", ["a", "b"], "path"]);
  settings = { x: 9, s: "b", c: ["b", "gone"], f: [{ name: "dropped" }] };
  expect(await read()).toEqual([2, "b", ["b"], "dropped"]);
});

it("tells a blank, a slip and a right answer apart", () => {
  const check = (answer: number) =>
    checkNumber(answer, {
      expected: 2,
      tolerance: 0.1,
      right: "Yes.",
      slips: [{ value: 4, advice: "Halve it." }],
    });
  for (const answer of [undefined, NaN, 4, 2.05]) attempt({ id: "e", hint: "h", check }, answer);
  expect(shown.map(({ status }) => status)).toEqual(["blank", "wrong", "wrong", "passed"]);
  expect(shown[2].feedback).toBe("4 is too high. Halve it.");
});
