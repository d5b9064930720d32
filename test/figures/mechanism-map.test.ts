import { describe, expect, it } from "vitest";
import { fitFirstMotions, simulateFirstMotions } from "shodo";
import { mechanismSurfaceMap, renderSvg } from "shodo/figures";

/** The map of rays that go steeply up, and of one more. */
function mapWith(takeoffDeg: number, steepRays: number) {
  const cone = { azimuthDeg: 0, plungeDeg: 60, halfAngleDeg: 35, inside: "push" as const };
  const rays = Array.from({ length: steepRays }, (_, i) => ({ azimuthDeg: 45 * i, takeoffDeg: 150 }));
  const picks = simulateFirstMotions(cone, [...rays, { azimuthDeg: 10, takeoffDeg }]);
  const fit = fitFirstMotions({ id: "1", depthKm: 5, picks }, { source: "cone", maxTakeoffGapDeg: 90 });
  return renderSvg(mechanismSurfaceMap(fit)!);
}

describe("an event's surface map", () => {
  it.each([8, 24])("counts a level ray, among %d others, as beyond the map", async (count) => {
    expect(await mapWith(90, count)).toContain("1 beyond the map");
  });

  it("says when a ray is drawn opposite its station", async () => {
    expect(await mapWith(30, 8)).toContain("opposite its station");
    expect(await mapWith(150, 8)).not.toContain("opposite its station");
  });
});
