import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { momentTensor, seededRandom, sourceRadiation, type MomentTensor, type PointSource } from "shodo";
import { focalSphere, renderSvg, sourceTypePlot, type FocalSphereOptions } from "shodo/figures";
import { equalAreaPoint } from "../../src/figures/mechanisms/equal-area.js";

type Point = { x: number; y: number; piece?: number };
const layersOf = (options: FocalSphereOptions) => focalSphere(options).spec.layer as any[];

function encloses(outline: Point[], { x, y }: Point) {
  return outline.reduce((inside, a, i) => {
    const b = outline[(i + 1) % outline.length];
    return inside !== (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
  }, false);
}

/** The rays, clear of nodes and rim, at which the chart's topmost fill is not the sign that the source radiates. */
function misdrawn(source: PointSource, hemisphere: "lower" | "upper" = "lower") {
  const fills = layersOf({ source, hemisphere })
    .filter(({ mark }) => mark.fill)
    .flatMap(({ mark, data }) =>
      [...new Set(data.values.map((point: Point) => point.piece))].map((piece) => ({
        push: mark.fill !== "#ffffff",
        outline: data.values.filter((point: Point) => point.piece === piece),
      })),
    );
  const random = seededRandom(1);
  const rays = Array.from({ length: 150 }, () => ({
    azimuthDeg: random.uniform(0, 360),
    takeoffDeg: random.uniform(1, 89) + 90 * random.integer(2),
  }));
  return rays.filter((ray) => {
    const around = [-1, 1].flatMap((step) => [
      { ...ray, azimuthDeg: ray.azimuthDeg + 3 * step },
      { ...ray, takeoffDeg: ray.takeoffDeg + step },
    ]);
    const push = sourceRadiation(source, ray).p > 0;
    if (around.some((other) => sourceRadiation(source, other).p > 0 !== push)) return false;
    return (
      push !==
      (fills.findLast(({ outline }) => encloses(outline, equalAreaPoint(ray, hemisphere)))?.push ?? false)
    );
  });
}

const part = fc.oneof(
  fc.constantFrom(0, 0, 1, -1),
  fc.integer({ min: -100, max: 100 }).map((value) => value / 100),
);
const tensors = fc
  .record({ nn: part, ee: part, dd: part, ne: part, nd: part, ed: part })
  .filter((tensor) => Object.values(tensor).some(Boolean));
const seeded = { seed: 5, numRuns: 80 };

describe("the focal sphere", () => {
  it("shades the push of any tensor, on either hemisphere", () => {
    fc.assert(
      fc.property(
        tensors,
        fc.constantFrom("lower" as const, "upper" as const),
        (tensor, half) => void expect(misdrawn(tensor, half)).toEqual([]),
      ),
      seeded,
    );
  });

  it("shades nearly isotropic tensors, with or without a small patch of the other sign", () => {
    fc.assert(
      fc.property(tensors, fc.constantFrom(-100, -2, -1, -0.9, 0.9, 1, 2, 100), (tensor, volume) => {
        const swollen = {
          ...tensor,
          nn: tensor.nn + volume,
          ee: tensor.ee + volume,
          dd: tensor.dd + volume * 1.001,
        };
        expect(misdrawn(swollen)).toEqual([]);
      }),
      seeded,
    );
    expect(misdrawn({ nn: 1, ee: 1, dd: 1, ne: 0, nd: 0, ed: 0 })).toEqual([]);
  });

  it("shades level and vertical faults and cones", () => {
    const faults = [0, 45, 90].flatMap((dipDeg) =>
      [-90, -32, 0, 90, 180].map((rakeDeg) => ({ strikeDeg: 164, dipDeg, rakeDeg })),
    );
    const cones = [0, 30, 90].flatMap((plungeDeg) =>
      [5, 30, 60, 89].flatMap((halfAngleDeg) =>
        (["push", "pull"] as const).map((inside) => ({ azimuthDeg: 200, plungeDeg, halfAngleDeg, inside })),
      ),
    );
    for (const source of [...faults, ...cones])
      expect([...misdrawn(source), ...misdrawn(momentTensor(source))], JSON.stringify(source)).toEqual([]);
  });

  it.each([1e-200, 1e-20, 1e27, 1e200])("draws a tensor the same when it is multiplied by %d", (scale) => {
    const tensor = { nn: 0.9, ee: -0.4, dd: 0.1, ne: 0.3, nd: -0.7, ed: 0.2 };
    const scaled = Object.fromEntries(
      Object.entries(tensor).map(([key, value]) => [key, value * scale]),
    ) as unknown as MomentTensor;
    expect(focalSphere({ source: scaled })).toEqual(focalSphere({ source: tensor }));
  });

  it("plots an up-going ray at its antipode, on Lambert's net", () => {
    const radius = Math.SQRT2 * Math.sin(Math.PI / 6);
    const at = (x: number, y: number) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });
    expect(equalAreaPoint({ azimuthDeg: 90, takeoffDeg: 60 })).toEqual(at(radius, 0));
    expect(equalAreaPoint({ azimuthDeg: 0, takeoffDeg: 120 }, "upper")).toEqual(at(0, radius));
    const drawn = layersOf({ picks: [{ azimuthDeg: 90, takeoffDeg: 120, polarity: 1 }] }).find(
      ({ mark }) => mark.shape,
    );
    expect(drawn.data.values).toMatchObject([at(-radius, 0)]);
  });

  it("leaves a hole in the lightest pull, so that it is not taken for a push", () => {
    const picks = [1, 1e-3].map((weight) => ({
      azimuthDeg: 0,
      takeoffDeg: 9,
      polarity: -1 as const,
      weight,
    }));
    const { mark, data } = layersOf({ picks }).find(({ mark }) => mark.shape);
    const [heavy, light] = data.values.map(({ size }: { size: number }) => Math.sqrt(size));
    expect(light).toBeLessThan(heavy);
    expect(light - mark.strokeWidth).toBeGreaterThan(1.5);
  });

  it("keeps a station's name as text", async () => {
    const svg = await renderSvg(
      focalSphere({
        picks: [{ station: "<b>&", azimuthDeg: 0, takeoffDeg: 10, polarity: -1 }],
        stationNames: true,
      }),
    );
    expect(svg).toContain("&lt;b&gt;&amp;");
  });
});

it("puts a fault at the lune's centre, an explosion at its top, and cones on its sides", () => {
  const cone = { azimuthDeg: 0, plungeDeg: 0, halfAngleDeg: 54.7356 };
  const sources: PointSource[] = [
    { strikeDeg: 1, dipDeg: 2, rakeDeg: 3 },
    { nn: 1, ee: 1, dd: 1, ne: 0, nd: 0, ed: 0 },
    { ...cone, inside: "push" },
    { ...cone, inside: "pull" },
  ];
  const { data } = (sourceTypePlot([{ sources }]).spec.layer as any[]).at(-1);
  // On the equator of this projection, x = 2√2 sin(longitude/4).
  const edge = 2 * Math.SQRT2 * Math.sin(Math.PI / 24);
  expect(data.values).toEqual(
    [
      [0, 0],
      [0, 1],
      [-edge, 0],
      [edge, 0],
    ].map(([x, y]) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) })),
  );
});
