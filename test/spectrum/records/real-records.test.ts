import { readFileSync } from "node:fs";
import { beforeAll, expect, it, vi } from "vitest";
import {
  analyseRecord,
  averageByEvent,
  parseTime,
  readRecords,
  type PWaveRecord,
  type RecordResult,
} from "shodo";
import { teleseismicEvents } from "shodo/papers";
import { fetchDataset } from "shodo/datasets";
import { clamp, roundTo } from "../../../src/numerics/sequences.js";
import { distanceOf, predictedArrivals } from "../../../src/spectrum/records/prediction.js";
import { between } from "../../../src/spectrum/records/record.js";
import { recordsListedAt } from "../../../src/system/record-list-file.js";
import { csvRows } from "../../support/command.js";
import { describeWith, sharedData } from "../../support/requirements.js";

describeWith("../shared", "real teleseismic records", () => {
  const rowsOf = (name: string) => csvRows(readFileSync(sharedData("teleseismic", name), "utf8"));
  let records: PWaveRecord[];
  let cases: { reference: Record<string, string>; given: RecordResult; picked: RecordResult }[];
  const ofQuality = (quality: string) => cases.filter(({ reference }) => reference.quality === quality);

  beforeAll(() => {
    records = recordsListedAt(sharedData("teleseismic", "records.csv"), {}).flatMap((read) => read());
    cases = rowsOf("reference.csv").map((reference, i) => ({
      reference,
      given: analyseRecord({
        ...records[i],
        onsetTime: parseTime(reference.onset_time),
        polarity: Number(reference.polarity) as 1 | -1,
      }),
      picked: analyseRecord({ ...records[i], nearTime: undefined }),
    }));
    expect([ofQuality("usable").length, ofQuality("noisy").length]).toEqual([29, 10]);
  });

  it("have the reference slopes, and most get a group", () => {
    const close = ofQuality("usable").filter(
      ({ reference, given }) =>
        Math.abs(given.measurement!.slopeS - Number(reference.slope_press_ewing_s)) <= 0.3,
    );
    expect(close.length).toBeGreaterThanOrEqual(26);
    expect(close.filter(({ given }) => given.group !== "undecided").length).toBeGreaterThanOrEqual(22);
  });

  it("are undecided when noisy, and never wrongly called damaged", () => {
    for (const key of ["given", "picked"] as const)
      expect(
        ofQuality("noisy").filter((one) => one[key].group === "undecided").length,
      ).toBeGreaterThanOrEqual(8);
    expect(cases.map(({ given }) => given.reason).join()).not.toMatch(/clipped|gap|horizontal/);
  });

  it("are named once clipped at half their swing, or with two seconds of zeros", () => {
    records.forEach((record, i) => {
      const [waveform] = record.waveforms;
      const onsetTime = parseTime(cases[i].reference.onset_time);
      const reasonAfter = (damage: (window: Float64Array) => void) => {
        const copy = { ...waveform, samples: waveform.samples.slice() };
        damage(between(copy, onsetTime, onsetTime + 30).samples);
        return analyseRecord({ ...record, onsetTime, waveforms: [copy] }).reason ?? "";
      };
      const clip = (window: Float64Array) => {
        const [low, high] = [Math.min(...window), Math.max(...window)];
        window.set(window.map((sample) => clamp(sample, low + (high - low) / 4, high - (high - low) / 4)));
      };
      const rate = waveform.samplingRateHz;
      expect(reasonAfter(clip), `${record.eventId} ${record.id}`).toMatch(/clipped/);
      expect(
        reasonAfter((window) => window.fill(0, 10 * rate, 12 * rate)),
        record.id,
      ).toMatch(/gap/);
    });
  });

  it("report a slip wherever a second's change of onset brings one in the reference", () => {
    const slipping = ofQuality("usable").filter(({ reference }) =>
      [reference.slope_onset_1s_early_s, reference.slope_onset_1s_late_s].some(
        (slope) => Math.abs(Number(slope) - Number(reference.slope_press_ewing_s)) > 3,
      ),
    );
    expect(slipping.length).toBeGreaterThan(0);
    for (const { given } of slipping) expect(given.measurement!.slopeErrorS).toBeGreaterThan(2);
  });

  it("have the listed distances and P times, from the coordinates alone", () => {
    rowsOf("records.csv").forEach((row, i) => {
      const facts = { ...records[i], distanceDeg: undefined };
      expect(distanceOf(facts)).toBeCloseTo(Number(row.distance_deg), 1);
      expect(Math.abs(predictedArrivals(facts)!.P - parseTime(row.predicted_p_iasp91))).toBeLessThan(0.5);
    });
  });

  it("are picked from the predicted P, with the reference polarities", () => {
    const close = ofQuality("usable").filter(
      ({ reference, picked }) =>
        Math.abs(picked.measurement!.onsetTime - parseTime(reference.onset_time)) <= 1,
    );
    expect(close.length).toBeGreaterThanOrEqual(23);
    for (const { reference, picked } of close)
      expect(picked.measurement!.polarity).toBe(Number(reference.polarity));
  });

  it("give the table in data/", () => {
    const events = averageByEvent(records.map((record) => analyseRecord(record)));
    const near = (value: number | undefined, decimals: number) =>
      value === undefined ? undefined : roundTo(value, decimals);
    expect(teleseismicEvents()).toEqual(
      events.map((event) => ({
        eventId: event.eventId,
        depthKm: event.depthKm,
        magnitude: event.magnitude,
        recordCount: event.records.length,
        usedCount: event.used.length,
        slopeS: near(event.slopeS, 2),
        slopeErrorS: near(event.slopeErrorS, 2),
        deltaDeg: near(event.deltaDeg, 0),
        peakPeriodS: near(event.peakPeriodS, 1),
        group: event.group,
        refinedGroup: event.refinedGroup,
      })),
    );
  });

  it.each([
    ["fiji-2011", { units: "m" }],
    ["illapel-2015", { originTime: parseTime("2015-09-16T22:54:32.9Z"), depthKm: 22.4 }],
  ])("come out the same from the %s download", async (name, settings) => {
    vi.stubEnv("SHODO_DATA", sharedData("downloads"));
    const files = await fetchDataset(name, { report: () => undefined });
    const results = readRecords(files, settings).map((record) => analyseRecord(record));
    expect(results).toHaveLength(3);
    for (const { id, measurement } of results) {
      const { reference } = cases.find((one) => one.reference.station === id)!;
      expect(Math.abs(measurement!.slopeS - Number(reference.slope_press_ewing_s))).toBeLessThan(0.3);
    }
  });
});
