import { expect, it } from "vitest";
import { kyotoStripsMap, okanoEpicentreMap, okanoGridMap, renderSvg, type Chart } from "shodo/figures";
import { kyotoMap } from "../../src/figures/okano/kyoto-map.js";
import { okanoGrid, okanoStation } from "shodo/papers";

const layersOf = (chart: Chart) => chart.spec.layer as any[];

it("keeps land and sea apart when it trims the coast to the map", () => {
  const land: { x: number; y: number; piece?: number }[] = layersOf(kyotoMap({ alt: "A map." }))[1].data
    .values;
  const isLand = (x: number, y: number) =>
    land.filter((b, i) => {
      const a = land[i - 1];
      return (
        a && a.piece === b.piece && a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)
      );
    }).length %
      2 ===
    1;
  const inland = [
    [0, 0],
    [57, -13],
    [70, -60],
    [-40, 30],
    [70, 80],
  ];
  const atSea = [
    [-27, -50],
    [14, 80],
  ];
  expect(inland.filter(([x, y]) => !isLand(x, y))).toEqual([]);
  expect(atSea.filter(([x, y]) => isLand(x, y))).toEqual([]);
});

it("draws a kilometre as long northward as eastward", () => {
  const chart = kyotoMap({ alt: "A map." });
  const { x, y } = layersOf(chart)[0].encoding;
  const span = ({ scale }: any) => scale.domain[1] - scale.domain[0];
  expect(Number(chart.spec.width) / span(x)).toBeCloseTo(Number(chart.spec.height) / span(y), 2);
});

it("shows an imaginary depth's epicentre with its own symbol, and nothing for no solution", () => {
  const point = { eastKm: 5, northKm: 6 };
  const chart = okanoEpicentreMap(
    [{ kind: "undetermined" }, { kind: "imaginary", ...point, imaginaryDepthKm: 3, timeS: 0 }],
    [point, { eastKm: 7, northKm: 8 }],
    { title: "Simulated" },
  );
  expect(layersOf(chart).find(({ mark }) => mark.shape === "diamond").data.values).toEqual([{ x: 5, y: 6 }]);
  expect(chart.alt).toContain("map of 1 simulated");
});

it("marks cells without a solution, and labels the colour bar between its ends", async () => {
  const svg = await renderSvg(okanoGridMap(okanoGrid(60), [0, undefined, -2, 5], { title: "Errors" }));
  expect(svg).toContain(">No real solution<");
  expect(svg).toContain(">3<");
  expect(svg).not.toContain("NaN");
});

it("can leave the colour bar to a neighbouring panel, and keeps the colours", async () => {
  const draw = (hideColourBar: boolean) =>
    renderSvg(okanoGridMap(okanoGrid(60), [0.5, undefined, 2, 5], { title: "Errors", hideColourBar }));
  const [shown, hidden] = [await draw(false), await draw(true)];
  const shades = (svg: string) => svg.match(/fill="rgb\(.*?\)"/g);
  expect(shown).toContain(">Error (km)<");
  expect(hidden).not.toContain(">Error (km)<");
  expect(hidden).toContain(">No real solution<");
  expect(shades(hidden)).toHaveLength(3);
  expect(shades(hidden)).toEqual(shades(shown));
});

it("breaks a strip's edge at a station's name, and only there", () => {
  const { northKm } = okanoStation("Kyohoku");
  const strip = { eastKm: 0, northKm: northKm + 10, strikeDeg: 90, widthKm: 20 };
  const layers = layersOf(kyotoStripsMap({ Strip: strip }));
  const name = layers.flatMap(({ data }) => data.values).find(({ text }) => text === "Kyohoku");
  const ends: { x: number; y: number }[] = layers[3].data.values;
  const [through, beside] = [northKm, northKm + 20].map((km) => ends.filter(({ y }) => Math.abs(y - km) < 1));
  expect(beside).toHaveLength(2);
  expect(through).toHaveLength(4);
  // At this scale the name is about 16 km long.
  for (const gapKm of [name.x - through[1].x, through[2].x - name.x]) {
    expect(gapKm).toBeGreaterThan(8);
    expect(gapKm).toBeLessThan(11);
  }
});
