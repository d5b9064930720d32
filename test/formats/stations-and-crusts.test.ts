import { describe, expect, it } from "vitest";
import { firstArrival, readCrust, readStations, textFile, type CrustOptions } from "shodo";

const fileOf = (lines: string[]) => textFile("in.txt", `${lines.join("\n")}\n`);
const stationsIn = (...lines: string[]) => readStations(fileOf(lines), { warn() {} });
const crustIn = (lines: string[], options: CrustOptions = {}) =>
  readCrust(fileOf(lines), { warn() {}, ...options });

describe("station lists", () => {
  const place = "<Latitude>-43.5</Latitude><Longitude>170.25</Longitude>";

  it.each([
    ["a table", ["Code;Lat;Lon;Elev (km)", "ABC;43°30′S;170,25;-0,2"]],
    [
      "a table with a borehole",
      ["station,latitude,longitude,elevation_m,depth_m", "ABC,-43.5,170.25,100,300"],
    ],
    ["a table of sea-floor depths", ["station,latitude,longitude,depth_m", "ABC,-43.5,170.25,200"]],
    ["hypoDD", ["ABC -43.5 170.25 -200"]],
    ["Hypoinverse", ["ABC   NZ  HHZ  43 30.0000S170 15.0000E-200"]],
    ["SEISAN", ["RESET TEST(02)=500.0", "", "  ABC 4330.00S17015000E-200", "", "  5.500     0.00"]],
    ["NonLinLoc", ["CONTROL 1 54321", "GTSRCE ABC LATLON -43.5 170.25 0.3 0.1"]],
    ["NonLinLoc in minutes", ["GTSRCE ABC LATLONDM 43 30 S 170 15 E 0.2 0"]],
    [
      "WIN",
      [
        "#s 99/12/31 09:00",
        "#s ABC  U   2.755 0.003   0.000 0.000   0.0 2.79e-06  -43.50000  170.25000   -200",
      ],
    ],
    [
      "FDSN text",
      [
        "#Network | Station | Location | Channel | Latitude | Longitude | Elevation | Depth | StartTime | EndTime",
        "NZ|ABC|10|HHZ|-43.5|170.25|-200|300|2001-01-01T00:00:00|",
      ],
    ],
    [
      "StationXML",
      [
        `<FDSNStationXML><Network code="NZ"><Station code="ABC">${place}<Elevation>100</Elevation><Channel code="HHZ">${place}<Elevation>-200</Elevation><Depth>300</Depth></Channel></Station></Network></FDSNStationXML>`,
      ],
    ],
  ])("put a sensor 200 m below sea level there, in %s", (_, lines) => {
    expect(stationsIn(...lines).at(-1)).toMatchObject({
      code: "ABC",
      latitudeDeg: -43.5,
      longitudeDeg: 170.25,
      elevationKm: expect.closeTo(-0.2, 9),
    });
  });

  it("take Hypoinverse's blank hemispheres as north and west, with its weight and delay", () => {
    const [station] = readStations(fileOf(["ABC   NC  EHZ 538 30.0000 122 15.0000  4340.2     0.20"]), {
      vpVs: 1.8,
    });
    expect(station).toMatchObject({
      latitudeDeg: 38.5,
      longitudeDeg: -122.25,
      elevationKm: 0.434,
      weight: 0.5,
      pDelayS: 0.2,
      sDelayS: expect.closeTo(0.36, 9),
    });
  });

  it("turn WIN's corrections, which are added to the picks, into delays", () => {
    const line =
      "#s ABC  U   2.755 0.003   0.000 0.000   0.0 2.79e-06   36.00000  139.00000    720  0.100 -0.200";
    expect(stationsIn("#s 99/12/31 09:00", line)).toMatchObject([{ pDelayS: -0.1, sDelayS: 0.2 }]);
  });

  it("refuse swapped coordinates, a station at two places and a line out of step", () => {
    expect(() => stationsIn("station,latitude,longitude", "A,135.5,35")).toThrow(/line 2.*swapped/);
    expect(() => stationsIn("A 135.5 35")).toThrow(/line 1.*latitude/);
    expect(() => stationsIn("station,lat,lon,elev", "A,35,135,0", "A,36,135,0")).toThrow(
      /line 3.*another place on line 2/,
    );
    expect(() => stationsIn("A 35.0 135.0", "B 35.0")).toThrow(/line 2/);
  });
});

describe("crusts", () => {
  it.each([
    ["tops", ["top_km,vp_km_s,vs_km_s", "0,5,2.5", "12,6.5,3.25"]],
    ["thicknesses", ["Thickness (m);Vp (m/s);Vp/Vs", "12000;5000;2", ";6500;2"]],
    ["elevations", ["elevation_km,vp", "0,5", "-12,6.5"]],
    ["bare numbers", ["0 5.0 2.5", "12 6.5 3.25"]],
    ["Hypoinverse", ["A MODEL", " 5.00 0.00", " 6.5012.00"]],
    ["NonLinLoc", ["# a model", "LAYER 0 5 0 2.5 0 2.7 0", "LAYER 12 6.5 0 3.25 0 2.7 0"]],
    [
      "SEISAN",
      [
        "  ABC 4330.00S17015.00E 200",
        "",
        "  5.000     0.00",
        "  6.500    12.00     N",
        "",
        "10.0 1100.2200. 2.0",
      ],
    ],
  ])("are read from %s", (name, lines) => {
    expect(crustIn(lines, { vpVs: name === "SEISAN" ? undefined : 2 })).toEqual([
      { topKm: 0, vpKmS: 5, vsKmS: 2.5 },
      { topKm: 12, vpKmS: 6.5, vsKmS: 3.25 },
    ]);
  });

  it("join a P model and an S model, from a datum above sea level", () => {
    const sModel = fileOf(["S", " 3.00 0.00", " 3.50 4.00"]);
    expect(crustIn(["P", " 5.00 0.00", " 6.50 7.00"], { sModel, datumKm: 2 })).toEqual([
      { topKm: -2, vpKmS: 5, vsKmS: 3 },
      { topKm: 2, vpKmS: 5, vsKmS: 3.5 },
      { topKm: 5, vpKmS: 6.5, vsKmS: 3.5 },
    ]);
  });

  it("step a gradient finely enough to keep its circular rays", () => {
    const [speed, gradient, distanceKm, depthKm] = [5, 0.05, 60, 8.2];
    const crust = crustIn([`LAYER 0 ${speed} ${gradient} 3 0 2.7 0`, "LAYER 40 7 0 4 0 2.7 0"]);
    const exactS =
      Math.acosh(
        1 + (gradient ** 2 * (distanceKm ** 2 + depthKm ** 2)) / (2 * speed * (speed + gradient * depthKm)),
      ) / gradient;
    expect(Math.abs(firstArrival(crust, { distanceKm, depthKm }).timeS - exactS)).toBeLessThan(0.02);
  });

  it("refuse layers out of order, swapped waves, m/s and columns in doubt", () => {
    expect(() => crustIn(["depth,vp", "0,5", "-3,6"])).toThrow(/in.txt.*positive downward/);
    expect(() => crustIn(["depth,vp,vs", "0,3,5"])).toThrow(/Vs of layer 1 must be below/);
    expect(() => crustIn(["depth,vp", "0,5500"])).toThrow(/another unit/);
    expect(() => crustIn(["depth,vp", "0,-999"])).toThrow(/marks a missing value/);
    expect(() => crustIn(["5.5 0", "6.0 4"])).toThrow(/add the headings/);
  });
});
