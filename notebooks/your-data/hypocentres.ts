// %% [markdown]
// # Locate your own earthquakes
//
// You have the times at which P and S waves reached some stations, and a guess at the crust. Where were the
// earthquakes, which picks are wrong, and how far can the answer be trusted?
//
// Okano and Hirano (1964) solved four equations for a focus in a uniform crust. This notebook starts from their
// solution and goes on as a modern locator does, with layers, S waves, and errors. It opens on a **simulated**
// sample, which shows the method and nothing about the Earth. For thousands of events, `shodo locate` does the same
// on every core.

// %%
import {
  arrivalRows,
  catalogueRow,
  cosDeg,
  distanceAndAzimuth,
  firstArrival,
  fromLocalKm,
  groupBy,
  isLocated,
  sum,
} from "shodo";
import { linspace, locate, median, readCrust, readPicks, readStations, simulatePicks, sinDeg } from "shodo";
import { catalogueMap, catalogueSections, colours, curve, plot, points, rule } from "shodo/figures";
import { simulatedArrivalFiles, simulatedCrustFile } from "shodo/papers";
import { chooseFile, chooseFiles, figure, prose, selector, table } from "shodo/workbook";

// %% [markdown]
// ## Your files
//
// In the live page, drop files on the pickers. Elsewhere, set `defaults` to `["my-picks.csv", "my-stations.csv"]`, and
// put `"my-crust.csv"` in place of `simulatedCrustFile()`. A plain table needs these columns, under these names or
// their usual synonyms:
//
// | File | Columns | Other formats |
// | --- | --- | --- |
// | Picks | `event_id, station, phase, time`; if you have them, `weight, polarity, amplitude_nm` | QuakeML, hypoDD, Hypoinverse, NonLinLoc, Nordic, WIN |
// | Stations | `station, latitude, longitude, elevation_m` | StationXML, FDSN text, hypoDD, Hypoinverse, NonLinLoc, SEISAN, WIN |
// | Crust | `top_km, vp_km_s, vs_km_s` | Hypoinverse, NonLinLoc, SEISAN, WIN |
//
// A time is in UTC unless it names a zone, as in `2000-01-01T22:02:05.00+09:00`. A `weight` is not a quality code: 1 is
// full, and 0 leaves the pick out. `top_km` counts down from sea level.
//
// To try real picks from California's Calaveras fault, use the comment below in place of the line after it, in Jupyter
// or with `shodo run`: the live page cannot download. That download has no crust, and the sample's is not California's,
// so expect its depths to be out by some kilometres.

// %%
// const defaults = await (await import("shodo/datasets")).fetchDataset("calaveras");
const defaults = simulatedArrivalFiles();
const pickFiles = await chooseFiles("Picks", [defaults[0]]);
const events = readPicks(pickFiles);
const stations = readStations(await chooseFiles("Stations", [defaults[1]]));
const crustFile = await chooseFile("Crust", simulatedCrustFile());
const crust = readCrust(crustFile);

const basis = pickFiles[0].name === simulatedArrivalFiles()[0].name ? "simulated" : "real";
const title = basis === "simulated" ? "Simulated" : undefined;
prose(`Read ${events.length} events with ${events.flatMap(({ picks }) => picks).length} picks,
  ${new Set(stations.map(({ code }) => code)).size} stations, and ${crust.length} layers.`);
if (basis === "real" && crustFile.name === simulatedCrustFile().name)
  prose("**The crust is still the sample's invented one.** Give your own before you trust a depth.");

// %% [markdown]
// ## The best fit
//
// A pick at time $t_i$ has the *residual* $r_i = t_i - t_0 - T_i$, where $t_0$ is the origin time and $T_i$ the travel
// time of the first wave from the trial focus to its station. Least squares (`misfit: "l2"`) finds the focus with the
// least $\sum (w_i r_i)^2$, where $w_i$ is the pick's weight. But one pick that is seconds out then drags the focus
// with it. So the default first finds the focus that most picks agree on, names the rest *outliers*, and fits without them.
//
// In the table, ± is one standard error, and *rms* the root-mean-square residual. The *gap* is the widest angle with no
// station: above 180°, the event lies outside the network. *ML* is the local magnitude from `amplitude_nm` (Wood-Anderson
// filtered, zero to peak), on IASPEI's scale, which was made for southern California.

// %%
const results = locate(events, stations, crust); // or add { misfit: "l2" }, { fixedDepthKm: 10 }, { method: "okano" }
const located = results.filter(isLocated);
const unlisted = new Set(results.flatMap(({ unknownStations }) => unknownStations));
if (unlisted.size > 0)
  prose(`**Readings are left out**, because the station list does not place ${unlisted.size} of their stations. The
    column "Unknown stations" names them.`);
table(results.map(catalogueRow), {
  name: "catalogue",
  basis,
  caption: `Of ${results.length} events, ${located.length} are located. The last column gives the reason for any that is not.`,
  columns: {
    event_id: "Event",
    time: "Origin time",
    latitude: ["Latitude (°)", 4],
    longitude: ["Longitude (°)", 4],
    depth_km: ["Depth (km)", 1],
    horizontal_error_km: ["Epicentre ± (km)", 2],
    vertical_error_km: ["Depth ± (km)", 2],
    rms_s: ["rms (s)", 2],
    gap_deg: ["Gap (°)", 0],
    magnitude: ["ML", 1],
    outliers: "Outliers",
    ...(unlisted.size > 0 && { unknown_stations: "Unknown stations" }),
    status: "Status",
  },
});
if (located.length === 0) throw new Error("No event was located. The table's last column says why.");

// %%
figure(catalogueMap(results, { stations, title }), {
  name: "map",
  basis,
  caption:
    "Epicentres, and the stations nearest them. Each ellipse holds the true epicentre nine times in ten, if the crust is right.",
});

// %%
figure(catalogueSections(results, { crust, title }), {
  name: "sections",
  basis,
  caption:
    "The same events from the side, with depth below sea level, along the trend of the epicentres and across it.",
});

// %% [markdown]
// ## One event, pick by pick
//
// The curves are the crust's first arrivals from the event's depth. A curve bends where a *head wave*, which runs
// along the top of a faster layer, overtakes the direct wave. Picks that leave a curve steadily with distance mean
// that the crust is wrong; a lone one far from it is a wrong pick. The menu lists at most the first 200 events.

// %%
{
  const id = selector(
    "Event",
    located.slice(0, 200).map((result) => result.id),
  );
  const { hypocentre, arrivals } = located.find((result) => result.id === id) ?? located[0];
  const { time, depthKm } = hypocentre;
  const distances = linspace(0, 1.05 * Math.max(...arrivals.map(({ distanceKm }) => distanceKm)), 60);
  const picksAs = (some: typeof arrivals, style: Parameters<typeof points>[2]) =>
    points(
      some.map((pick) => pick.distanceKm),
      some.map((pick) => pick.time - time),
      style,
    );
  const layers = (["P", "S"] as const).flatMap((phase) => {
    const colour = phase === "P" ? colours.blue : colours.vermilion;
    const open = phase === "S";
    const [kept, outliers] = [false, true].map((outlier) =>
      arrivals.filter((pick) => pick.phase === phase && pick.outlier === outlier),
    );
    return [
      curve(distances, (distanceKm) => firstArrival(crust, { distanceKm, depthKm, phase }).timeS, {
        label: phase,
        colour,
        dash: open ? "dashed" : "solid",
      }),
      picksAs(kept, { colour, open }),
      ...(outliers.length > 0
        ? [picksAs(outliers, { label: `${phase} outlier`, colour, open, shape: "cross", size: 110 })]
        : []),
    ];
  });
  const alt = "Travel time against distance: the picks of one event beside the P and S curves.";
  figure(plot({ alt, title, x: "Distance (km)", y: "Travel time (s)", layers }), {
    name: "travel-times",
    basis,
    caption: `The P (filled) and S (open) picks of one event, ${depthKm.toFixed(1)} km deep. The curves are for
      stations at sea level with no delay, so a pick on a hill lies a little above them.`,
  });
}

// %% [markdown]
// ## Is the crust right?
//
// The error ellipses come from the scatter of the residuals, and cannot see an error that all picks share. So look at
// the residuals of all events together. They should lie evenly about zero at every distance. A station that is always
// late, in the rows of the last section, may stand on slow rock: give it a positive `p_delay_s` and `s_delay_s` in the
// station table.

// %%
{
  const fitted = located.flatMap(({ arrivals }) =>
    arrivals.filter(({ outlier, weight }) => !outlier && weight > 0),
  );
  const outliers = located.flatMap(({ arrivals }) => arrivals.filter(({ outlier }) => outlier));
  // Each phase is thinned by itself: in a file that alternates P and S, every second pick is a P.
  const step = Math.ceil(fitted.length / 600);
  const layers = (["P", "S"] as const).map((phase) => {
    const some = fitted.filter((pick) => pick.phase === phase).filter((_, i) => i % step === 0);
    return points(
      some.map((pick) => pick.distanceKm),
      some.map((pick) => pick.residualS),
      { label: phase, open: phase === "S", size: 16 },
    );
  });
  const alt = "The residuals of P and S against distance.";
  figure(
    plot({
      alt,
      title,
      x: "Distance (km)",
      y: "Residual (s)",
      height: 220,
      layers: [rule("y", 0), ...layers],
    }),
    {
      name: "residuals",
      basis,
      caption: `Residuals of ${step > 1 ? `one in ${step} of ` : ""}the ${fitted.length} picks that were fitted.
        Outliers (${outliers.length}) are not shown: if they are many, suspect the crust too.`,
    },
  );
}

// %% [markdown]
// ## What can this network resolve?
//
// Take the first located foci as the truth. Simulate the picks that each one really has (with the stations at sea
// level), with as much scatter as their residuals imply, and locate them again. The distance from the truth shows what
// scatter, wrong picks and a wrong crust each cost. The default misfit is the one called `robust`.

// %%
{
  const trials = located.slice(0, 25).map(({ hypocentre: truth, arrivals }) => {
    const used = arrivals.filter(({ outlier, weight }) => !outlier && weight > 0);
    const heard = [...groupBy(used, ({ station }) => station)].map(
      ([code, [{ distanceKm, azimuthDeg }]]) => ({
        code,
        elevationKm: 0,
        ...fromLocalKm(truth, {
          eastKm: distanceKm * sinDeg(azimuthDeg),
          northKm: distanceKm * cosDeg(azimuthDeg),
        }),
      }),
    );
    return { truth, used, heard };
  });
  // Each event spends four picks on its four unknowns. With none to spare, the scatter can only be assumed.
  const squares = trials.flatMap(({ used }) => used.map(({ residualS }) => residualS ** 2));
  const spare = squares.length - 4 * trials.length;
  const pickErrorS = spare > 1 ? Math.sqrt(sum(squares) / spare) : 0.1;
  const faster = crust.map((layer) => ({ ...layer, vpKmS: 1.05 * layer.vpKmS, vsKmS: 1.05 * layer.vsKmS }));
  const test = (name: string, wrongShare: number, misfit: "robust" | "l2", assumed = crust) => {
    const fits = trials.map(({ truth, used, heard }, seed) => {
      const [{ id, picks: all }] = simulatePicks([truth], heard, crust, { seed, pickErrorS, wrongShare });
      const picks = all.filter((a) => used.some((b) => a.station === b.station && a.phase === b.phase));
      return locate([{ id, picks }], heard, assumed, { misfit })[0];
    });
    const errors = fits.flatMap(({ hypocentre: found }, i) => {
      const { truth } = trials[i];
      if (found?.depthKm === undefined) return [];
      return [[distanceAndAzimuth(truth, found).distanceKm, Math.abs(found.depthKm - truth.depthKm)]];
    });
    const typical = (i: number) => (errors.length > 0 ? median(errors.map((km) => km[i])) : undefined);
    return {
      name,
      misfit,
      epicentreKm: typical(0),
      depthKm: typical(1),
      count: fits.filter(isLocated).length,
    };
  };
  const wrong = "One pick in ten wrong by 1–5 s";
  table(
    [
      test("Scatter alone", 0, "l2"),
      test(wrong, 0.1, "l2"),
      test(wrong, 0.1, "robust"),
      test("Crust 5% too fast", 0, "robust", faster),
    ],
    {
      name: "resolution",
      basis: "simulated",
      caption: `Median errors of the best fits to ${trials.length} simulated events, even those too poor to count as
        located. Every pick has
        ${spare > 1 ? "a" : "an assumed"} scatter of ${pickErrorS.toFixed(2)} s.`,
      columns: {
        name: "Case",
        misfit: "Misfit",
        epicentreKm: ["Epicentre (km)", 2],
        depthKm: ["Depth (km)", 2],
        count: "Located",
      },
    },
  );
}

// %% [markdown]
// ## On to mechanisms, and other programs
//
// Each arrival knows the direction in which its ray left the focus: its azimuth, and its take-off angle from straight
// down. With the polarities, that is all that `shodo mechanism` and the first-motion notebook need.
// `writeCsv(located.flatMap(arrivalRows))` gives these rows for every event as text to save, and `writeQuakeMl(results)`
// and `writeGeoJson(results)` give the catalogue; import all three from `shodo`. From a terminal:
//
// ```sh
// shodo locate picks.csv --stations stations.csv --model crust.csv --arrivals rays.csv --plot maps --out catalogue.csv
// shodo mechanism rays.csv
// ```

// %%
table(
  arrivalRows(located[0])
    .filter(({ phase }) => phase === "P")
    .slice(0, 12),
  {
    name: "rays",
    basis,
    caption: "Up to twelve P rays of the first located event, outliers included. A polarity of 1 is up.",
    columns: {
      event_id: "Event",
      station: "Station",
      azimuth_deg: ["Azimuth (°)", 0],
      takeoff_deg: ["Take-off (°)", 0],
      polarity: "Polarity",
      ray: "Ray",
      residual_s: ["Residual (s)", 2],
    },
  },
);
