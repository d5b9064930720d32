// %% [markdown]
// # Your first motions: a double couple or a cone?
//
// Mikumo fitted cones to the first motions of small earthquakes; nearly everyone since has fitted double couples.
// This notebook fits both to a file of your own polarities, with their uncertainties, and asks whether the data can
// tell the two apart.
//
// The cone is that of T. Mikumo (1959), A consideration on generation mechanism of local earthquakes, *Memoirs of the
// College of Science, University of Kyoto*, Series A, 29(2), 221–240 (<https://hdl.handle.net/2433/257432>). The search
// is that of J. L. Hardebeck and P. M. Shearer (2002), *Bulletin of the Seismological Society of America* 92,
// 2264–2276, known by the name of their program, HASH. For a whole catalogue, `shodo mechanism` does the same on all
// cores.

// %%
import {
  fitDoubleCouple,
  fitFirstMotions,
  mechanismRow,
  momentTensor,
  readFirstMotions,
  sourceType,
  stationAgreement,
  sum,
} from "shodo";
import { focalSphere, mechanismSpheres, mechanismSurfaceMap, sourceTypePlot } from "shodo/figures";
import { simulatedFirstMotionsFile } from "shodo/papers";
import { chooseFile, figure, prose, selector, slider, table } from "shodo/workbook";

// %% [markdown]
// ## The polarities
//
// A **polarity** is the sign of the first P motion: up is a *push* from the source, and down a *pull*. Each belongs to
// a ray that left the source at an **azimuth** (clockwise from north) and a **take-off angle** (from straight down).
// Your file needs the columns `azimuth_deg`, `takeoff_deg` and `polarity` (U or +1, D or −1), and `event_id` if it has
// several events. It may add `station`, `onset` (I for impulsive, E for emergent), `weight`, `depth_km`, and the
// angles' errors `azimuth_sd` and `takeoff_sd`; without those the rays count as exact. SKHASH's CSV, HASH's phase file
// and the arrivals that `shodo locate` writes are recognised too.
//
// In the live page, drop your file on the control. Elsewhere, replace the first line of the cell with one of the two
// in its comments. The second downloads 24 aftershocks of the 1994 Northridge earthquake, and needs Node;
// HASH's own run of them sets `maxDistanceKm: 120`.

// %%
const [file, reversals] = [await chooseFile("Polarities", simulatedFirstMotionsFile()), undefined];
// const [file, reversals] = [await chooseFile("Polarities", "my-picks.csv"), undefined];
// const [file, reversals] = await (await import("shodo/datasets")).fetchDataset("northridge");

// Other options: takeoffFrom: "up", maxDistanceKm, and files of S/P `ratios` or of the `events`' times and depths.
const events = readFirstMotions(file, { reversals, warn: console.log });
const simulated = file.name === simulatedFirstMotionsFile().name;
const basis = simulated ? "simulated" : "real";
prose(`${simulated ? "The **simulated** sample, which proves nothing about the Earth," : "The file"} has
  ${sum(events.map(({ picks }) => picks.length))} polarities of ${events.length} event${events.length === 1 ? "" : "s"}.
  ${simulated ? "The names tell the true sources: a fault, or a cone and its half-angle." : ""}`);

// %% [markdown]
// ## Both types of source
//
// A **double couple** is slip on a plane, and its P wave changes sign across two planes at right angles. A **cone**
// has one sign within a half-angle $\alpha$ of an axis and the other outside. Each has three free angles.
//
// The search tries both on a grid. Some picks are always wrong, so it keeps every source that misses few enough; then
// it shakes the rays by their stated errors, and repeats. What survives is the **acceptable set**. Its average is the
// solution, and its scatter the uncertainty. A narrow cone holds few picks, so that still narrower ones are acceptable
// too, and its average $\alpha$ can come out far too low.
//
// **Quality** runs from A down to D. It grades a solution within its type, and does not choose between the types. An
// event whose rays leave too wide a gap gets E, and one with too few picks, or all of one sign, gets F. For a small
// network, lower `minPolarities` and raise the two gaps, and expect a large acceptable set.

// %%
const settings = {
  badFraction: 0.1,
  minPolarities: 8,
  maxAzimuthGapDeg: 90,
  maxTakeoffGapDeg: 60,
  minBayesFactor: 30,
};
const mostEvents = 200;
const fits = events.slice(0, mostEvents).map((event) => fitFirstMotions(event, settings));
const rows = fits.map((fit) => mechanismRow(fit));
if (events.length > mostEvents) prose(`Only the first ${mostEvents} events are fitted here.`);

table(rows, {
  name: "mechanisms",
  basis,
  caption:
    "Each event’s two solutions, in degrees: a double couple with its uncertainty (±), and a cone with its axis.",
  columns: {
    event_id: "Event",
    strike: ["Strike", 0],
    dip: ["Dip", 0],
    rake: ["Rake", 0],
    uncertainty_deg: ["±", 0],
    quality: "Quality",
    cone_azimuth_deg: ["Cone’s azimuth", 0],
    cone_plunge_deg: ["Plunge", 0],
    cone_half_angle_deg: ["α", 0],
    cone_inside: "Inside",
    cone_quality: "Cone’s quality",
  },
});

// %% [markdown]
// The **focal sphere** is a small sphere about the source, on which each ray is a point. Its lower half is drawn; a ray
// that went up is shown at the opposite point, which has the same sign. Push is shaded, T and P are the axes of
// tension and pressure, and A is the cone's axis.

// %%
const solved = fits.find(({ source }) => source) ?? fits[0];
figure(mechanismSpheres(solved), {
  name: "focal-spheres",
  basis,
  caption:
    "Both solutions of the first solved event. The sign changes across the thick **nodal lines**; the thin ones are those of some acceptable sources.",
});

// %%
{
  const id = selector(
    "Event",
    fits.map(({ event }) => event.id),
    solved.event.id,
  );
  const type = selector("Source", ["double couple", "cone"]);
  const fit = fits.find(({ event }) => event.id === id) ?? solved;
  const source = (type === "cone" ? fit.cone : fit.doubleCouple)?.solutions[0]?.source;
  figure(
    focalSphere({
      source,
      picks: fit.event.picks,
      title: source ? id : `${id}: no solution`,
    }),
    {
      name: "any-event",
      basis,
      caption:
        "Any event, with either solution. A filled dot on white, or an open one on shade, is a misfit.",
    },
  );
}

// %% [markdown]
// ## Which type?
//
// Counting misfits is not enough: a type may fit well at one lucky orientation. A source that gets $m$ of $n$ signs
// wrong gives the data the probability $\varepsilon^m (1-\varepsilon)^{n-m}$, where $\varepsilon$ is the share of bad
// picks. Average that over every source of a type, and over the unknown $\varepsilon$. The ratio of the two averages
// is the **Bayes factor**,
//
// $$K = \frac{P(\text{picks} \mid \text{a double couple})}{P(\text{picks} \mid \text{a cone})}.$$
//
// The double couple is preferred when $K$ is over the settings' `minBayesFactor`, and the cone when $1/K$ is.
// *Undecided* does not mean that both are right, only that these stations cannot tell. Nor does the test know of any
// third kind of source.

// %%
prose(`Here the threshold is ${settings.minBayesFactor}, so $\\log_{10} K$ must be more than
  ${Math.log10(settings.minBayesFactor).toFixed(2)} from zero.`);
table(rows, {
  name: "verdicts",
  basis,
  caption:
    "The verdicts. The misses are the fewest impulsive polarities that any source of the type gets wrong; the solutions drawn above are averages, and may miss more.",
  columns: {
    event_id: "Event",
    n_polarities: "Picks",
    misfits: "Double couple misses",
    cone_misfits: "Cone misses",
    log10_bayes_factor: ["log₁₀ K", 1],
    preferred: "Preferred",
    status: "Status",
  },
});
const winners = (type: string) => fits.filter(({ verdict }) => verdict?.preferred === type);
{
  const unsolved = fits.filter(({ source }) => !source).length;
  const undecided = winners("undecided").filter(({ source }) => source).length;
  prose(`Events won by the double couple: ${winners("double-couple").length}. By the cone: ${winners("cone").length}.
    Solved but undecided: ${undecided}. Not solved: ${unsolved}.`);
}

// %% [markdown]
// ## How much rests on the assumptions?
//
// The acceptable set is only as honest as the errors that go into it. Here the file's own errors of take-off are
// replaced by the slider's. A solution that moves as the set widens owes more to the assumptions than to the data.

// %%
{
  const badFraction = slider("Share of bad picks", { min: 0, max: 0.3, step: 0.05, value: 0.1 });
  const takeoffSdDeg = slider("Error of take-off (°)", { min: 0, max: 20, step: 5, value: 10 });
  const picks = solved.event.picks.map((pick) => ({ ...pick, takeoffSdDeg }));
  const { ratios } = solved.event;
  const { solutions, acceptable, quality } = fitDoubleCouple(picks, { ...settings, badFraction, ratios });
  const uncertainty = solutions[0] ? `±${solutions[0].uncertaintyDeg.toFixed(0)}°, ` : "";
  const title = `${solved.event.id}: ${uncertainty}quality ${quality}`;
  figure(
    focalSphere({
      source: solutions[0]?.source,
      acceptable: acceptable.filter((_, i) => i % Math.ceil(acceptable.length / 16) === 0),
      picks,
      title,
      size: 300,
    }),
    {
      name: "assumptions",
      basis,
      caption: "The first solved event’s double couple, fitted again under other assumptions.",
    },
  );
}

// %% [markdown]
// ## Mikumo's view, and today's
//
// Mikumo drew the pushes and pulls on a map, where a cone's nodal surface cuts the ground in a hyperbola or an
// ellipse. That needs a depth, and takes the rays to be straight: each pick is drawn where such a ray would meet the
// ground, which need not be where its station stands. He described the curve by its semi-axis $a$ and the distance $c$
// of its centre from the epicentre, and the upward end of the cone's axis by its direction $\varphi_N$ (westward from
// north) and its inclination $\theta$ above the horizontal. Here is a winning cone of quality A or B or, failing that,
// the event that leans most towards a cone.

// %%
const [conical] = [
  ...winners("cone").filter(({ cone }) => cone?.quality === "A" || cone?.quality === "B"),
  ...fits
    .filter(({ cone }) => cone?.solutions.length)
    .sort((a, b) => (a.verdict?.log10BayesFactor ?? 0) - (b.verdict?.log10BayesFactor ?? 0)),
];
const map = conical && mechanismSurfaceMap(conical);
if (map) {
  const row = mechanismRow(conical);
  const lengths =
    row.mikumo_a_km === undefined ? "" : `, $a$ = ${row.mikumo_a_km} km, $c$ = ${row.mikumo_c_km} km`;
  figure(map, {
    name: "surface-map",
    basis,
    caption: `The cone’s nodal ${row.conic}: $\\varphi_N$ = ${row.mikumo_phi_n_deg}°, $\\theta$ = ${row.mikumo_theta_deg}°, $\\alpha$ = ${row.mikumo_alpha_deg}°${lengths}. Its quality is ${row.cone_quality}, and the verdict is “${row.preferred}”.`,
  });
} else prose("There is no map, since it needs a solved event and a column `depth_km`.");

// %% [markdown]
// Today both types are written as **moment tensors**. A cone's is $\pm(\mathbf{e}\mathbf{e}^\mathsf{T} -
// \cos^2\!\alpha\,\mathbf{I})$ for an axis $\mathbf{e}$: a compensated linear vector dipole (CLVD), plus a change of
// volume that vanishes at $\alpha = 54.7°$. The **lune** below maps a tensor's type, whatever its orientation: double
// couples lie at its centre and cones on its edges, with expansion above the middle and contraction below.

// %%
const faults = winners("double-couple").flatMap(
  ({ doubleCouple }) => doubleCouple?.solutions[0].source ?? [],
);
const cones = winners("cone").flatMap(({ cone }) => cone?.solutions[0].source ?? []);
const groups = [
  { label: "Won by the double couple", sources: faults },
  { label: "Won by the cone", sources: cones },
];
figure(sourceTypePlot(groups, { title: simulated ? "Simulated events" : undefined }), {
  name: "source-types",
  basis,
  caption: "The decided events on the lune of source types. All double couples fall on one point.",
});
if (conical?.source && conical.verdict?.preferred === "cone") {
  const { isotropic, clvd } = sourceType(momentTensor(conical.source));
  prose(`The tensor of the cone chosen for the map is ${Math.abs(100 * clvd).toFixed(0)}% CLVD and
    ${Math.abs(100 * isotropic).toFixed(0)}% ${isotropic > 0 ? "expansion" : "contraction"}.`);
}

// %% [markdown]
// ## Is a station wired backwards?
//
// A reversed seismometer disagrees with the solutions event after event, even far from their nodal lines. It takes
// many events to be sure of one. List what you find in a file with a column `station`, and in the cell that reads the
// polarities put `await chooseFile("Reversals", "my-reversals.csv")` in place of `undefined`. A reversal that lasted
// only for a while needs `start_time` and `end_time`, and the picks then need a `time`.

// %%
const stations = stationAgreement(fits.map(({ event, source }) => ({ picks: event.picks, source })));
const flagged = stations.some(({ station, looksReversed }) => station === "S12" && looksReversed);
const truth = ` In the sample S12 is in truth reversed${flagged ? "" : ", but so few events cannot prove it"}.`;
table(stations.filter(({ polarities }) => polarities >= 5).slice(0, 5), {
  name: "stations",
  basis,
  caption: `Of the stations with five picks or more (fewer cannot show a reversal), those that agree least with the solutions. Picks near a nodal line weigh little.${simulated ? truth : ""}`,
  columns: {
    station: "Station",
    polarities: "Picks",
    misfits: "Wrong",
    weightedMisfit: ["Share wrong, by weight", 2],
    looksReversed: "Looks reversed",
  },
});
