// %% [markdown]
// # Okano and Hirano 1964: a belt of micro-earthquakes
//
// Where are the earthquakes that nobody feels? In 1963 six sensitive stations began to record around Kyoto.
// Within half a year they had located 62 tiny shocks, and nearly all lay in one belt, about 25 km wide,
// between Osaka Bay and Wakasa Bay. How can four arrival times fix a point underground, why do some depths
// come out imaginary, and is the belt in the Earth or only in the network?
//
// K. Okano and I. Hirano (1964). Micro-earthquakes occurring in the vicinity of Kyoto (1). Received
// 10 October 1964. We worked from a transcription that has the text and tables, but neither the figures nor
// the journal's name. Figure, table and § numbers are the paper's.
//
// **Aims.** You will locate an earthquake by algebra alone, see why an epicentre is robust and a depth is
// not, and test a pattern on a map against what chance would give.
//
// **Prerequisites.** Pythagoras, simultaneous equations, logarithms and the idea of least squares; that an
// earthquake sends out a fast P wave and a slower S wave.
//
// **What can be reproduced.** The paper prints its stations and instruments, but neither its arrival times
// nor its 62 locations. So we recompute the network and the method, and redraw the maps from *simulated*
// earthquakes. A belt that we put into a simulation is no evidence of a belt. For evidence we turn to the
// catalogue of the Japan Meteorological Agency (JMA).

// %%
import { acrossBeltKm, atan2Deg, findPeak, findRoot, fitBelt, groupBy, linspace, median } from "shodo";
import { galvanometerResponse, localMagnitude, modulus, readJmaHypocentres, woodAndersonGain } from "shodo";
import { okanoEpicentre, rootMeanSquare, seededRandom, solveOkano, uniformCrust } from "shodo";
import type { LocalPoint, OkanoSolution } from "shodo";
import { cachedDataset } from "shodo/datasets";
import { beltTrials, kyotoCatalogueMap, kyotoStripsMap, panels, realPicksComparison } from "shodo/figures";
import { okanoAmplitudes, okanoCrustSketches, okanoDepthCurves, okanoDepthSection } from "shodo/figures";
import { okanoEpicentreMap, okanoGridMap, okanoRecordingDiagram, okanoResponse } from "shodo/figures";
import { okanoSMinusPHistograms, okanoTrueEpicentreMap } from "shodo/figures";
import { aroundKyoto, exactPArrivals, kyotoBeltMeasurements, mapDistanceKm, okanoBelt } from "shodo/papers";
import { okanoCrust, okanoExercises, okanoGrid, okanoOnRealPicks, okanoSeismographs } from "shodo/papers";
import { okanoStandardErrors, okanoStation, okanoStations, simulateKyotoShocks } from "shodo/papers";
import type { SimulatedShock } from "shodo/papers";
import { attempt, claim, figure, prose, scorecard, table, unavailable } from "shodo/workbook";
import { checkboxes, selector, slider } from "shodo/workbook";

const percent = (share: number) => `${(100 * share).toFixed(0)}%`;

// %% [markdown]
// ## Scorecard
//
// A verdict marked *simulated* tests our invented earthquakes as much as the paper. Where the paper gives no
// number, the statement says what test we set; where we tried two tests, both are here.

// %%
scorecard();

// %% [markdown]
// ## Six stations
//
// An earthquake starts at a point underground, its **focus** or **hypocentre**. The point on the surface
// above is its **epicentre**. To find them we need the stations on a flat map. The paper measures kilometres
// east and north from 35° N, 135° 30′ 10.4″ E, and so do we.

// %%
const stations = okanoStations();
const abuyama = okanoStation("Abuyama");
const network = stations.map((station) => ({ ...station, fromAbuyamaKm: mapDistanceKm(abuyama, station) }));
table(network, {
  covers: ["Table 1"],
  basis: "printed",
  caption: "The stations as printed, with the map coordinates and distances that follow from them.",
  columns: {
    code: "Station",
    latitudeDeg: ["Latitude (° N)", 4],
    longitudeDeg: ["Longitude (° E)", 4],
    elevationKm: ["Elevation (km)", 2],
    eastKm: ["East (km)", 2],
    northKm: ["North (km)", 2],
    fromAbuyamaKm: ["From Abuyama (km)", 1],
  },
});
figure(kyotoStripsMap({ "From bay to bay": okanoBelt() }), {
  name: "network",
  basis: "schematic",
  caption: `The stations, and the belt as we read the paper's words: from the head of Osaka Bay to the middle
    of Wakasa Bay. Kamigamo is on the northern edge of Kyoto. Coast: Natural Earth, without Lake Biwa.`,
});

// %%
{
  const [, nearest, , , , farthest] = [...network].sort((a, b) => a.fromAbuyamaKm - b.fromAbuyamaKm);
  const outside = network.filter(({ fromAbuyamaKm }) => fromAbuyamaKm > 50).map(({ code }) => code);
  for (const [which, printed, computed] of [
    ["stations nearest to and farthest from Abuyama", "Myoken, Iwao", `${nearest.code}, ${farthest.code}`],
    ["stations outside a circle of radius 50 km (here centred on Abuyama)", "Iwao", outside.join(", ")],
  ])
    claim({ statement: `§1: the ${which}`, printed, computed, basis: "printed" });
  for (const [{ code, fromAbuyamaKm }, printed] of [[nearest, 15] as const, [farthest, 55] as const])
    claim({
      statement: `§1: the rough distance from Abuyama to ${code}`,
      printed,
      computed: fromAbuyamaKm,
      tolerance: 2.5,
      unit: "km",
      basis: "printed",
      explanation: "Even to the nearest 5 km, the text disagrees with Table 1. We use the table.",
    });
}

// %% [markdown]
// ## The seismographs
//
// A coil on a pendulum moves past a magnet, and its current turns a **galvanometer**, a second small
// oscillator that carries a pen or a mirror. Each has a natural period $T$ and a damping $h$, where $h = 1$
// is just enough to stop it swinging.

// %%
figure(okanoRecordingDiagram(), {
  covers: ["Fig. 1"],
  basis: "schematic",
  caption: "The two recording systems, drawn from the paper's description.",
});
const seismographs = okanoSeismographs();
table(seismographs, {
  covers: ["Table 2"],
  basis: "printed",
  caption: "Constants of the pendulums (p) and galvanometers (g). UD is vertical; EW and NS are horizontal.",
  columns: {
    station: "Station",
    recorder: "Recorder",
    component: "Component",
    pendulumPeriodS: ["Tp (s)", 2],
    galvanometerPeriodS: ["Tg (s)", 2],
    pendulumDamping: ["hp", 2],
    galvanometerDamping: ["hg", 2],
  },
});

// %% [markdown]
// The **magnification** is the size of the trace over that of the ground's motion. At angular frequency
// $\omega$, with $\omega_p = 2\pi/T_p$ and $\omega_g = 2\pi/T_g$, it is proportional to
//
// $$\frac{\omega^3}{\left|\omega_p^2 - \omega^2 + 2 i h_p \omega_p \omega\right| \,
// \left|\omega_g^2 - \omega^2 + 2 i h_g \omega_g \omega\right|}.$$
//
// Each factor below the line is the resonance of one oscillator, with $i = \sqrt{-1}$. Above it, $\omega^2$
// comes from the ground's acceleration, which drives the pendulum, and one more $\omega$ from the coil, which
// senses velocity. The curve peaks at a fraction of a second, where small, near earthquakes are strong, and
// shuts out the slow noise of the ocean.

// %%
const printedPeaks = [
  { station: "Myoken", magnification: 40_000, periodS: 0.4 },
  { station: "Yagi", magnification: 20_000, periodS: 0.5 },
];
const verticalAt = (name: string) => seismographs.filter(({ station }) => station === name)[0];
figure(panels(printedPeaks.map((peak) => okanoResponse(verticalAt(peak.station), peak))), {
  covers: ["Fig. 2"],
  basis: "computed",
  caption: `The vertical seismographs (Figs. 2a and 2b). The shapes follow from Table 2, if the amplifier
    treats all periods alike; the heights are scaled to the printed maxima.`,
});

// %%
for (const { station, periodS } of printedPeaks) {
  const gain = (T: number) => modulus(galvanometerResponse(verticalAt(station), 1 / T));
  const peakS = findPeak(gain, 0.05, 3);
  claim({
    statement: `§1, Fig. 2: the period of greatest magnification at ${station}`,
    printed: periodS,
    computed: peakS,
    tolerance: 0.05,
    unit: "s",
    basis: "computed",
    explanation: `A narrow miss on a broad peak: at the printed period the magnification is
      ${percent(gain(periodS) / gain(peakS))} of its maximum.`,
  });
}

// %% [markdown]
// ## Four equations for four unknowns
//
// Suppose that P waves travel everywhere at one velocity $V$. A wave leaves the focus $(X, Y, Z)$ at the
// **origin time** $t$, and reaches station $i$, at $(X_i, Y_i, Z_i)$, at time $t_i$. Here $X$ is east, $Y$
// north and $Z$ depth. Distance is velocity times time, so
//
// $$(X_i - X)^2 + (Y_i - Y)^2 + (Z_i - Z)^2 = V^2 (t_i - t)^2 .$$
//
// Four stations give four equations. Suppose that they stand at one level, and measure places and times from
// the first station's. Its equation is then $X^2 + Y^2 + Z^2 = V^2 t^2$. Subtract that from each of the other
// three, and every square of an unknown cancels:
//
// $$X_i X + Y_i Y - V^2 t_i \, t = \tfrac12 \left(X_i^2 + Y_i^2 - V^2 t_i^2\right).$$
//
// These three linear equations give $X$, $Y$ and $t$, and the first then gives $Z^2 = V^2 t^2 - X^2 - Y^2$.
// It is a **closed form**: a formula, with no guessing or searching. Let us invent a focus, work out its
// arrival times at four stations, and see whether the algebra finds it again.

// %%
const testFocus = { eastKm: 10, northKm: 2, depthKm: 8 };
const fourStations = ["Abuyama", "Kyohoku", "Kamigamo", "Iwao"].map(okanoStation);
const levelStations = fourStations.map((station) => ({ ...station, elevationKm: 0 }));
const testArrivals = exactPArrivals(testFocus, levelStations, uniformCrust(5.5));
const determinant = ([[a, b, c], [d, e, f], [g, h, i]]: number[][]) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);

function locateByHand(V: number) {
  const [first, ...others] = testArrivals;
  const rows = others.map(({ eastKm, northKm, timeS }) => {
    const [x, y, t] = [eastKm - first.eastKm, northKm - first.northKm, timeS - first.timeS];
    return [x, y, -V * V * t, (x * x + y * y - V * V * t * t) / 2];
  });
  // Cramer's rule: put the right-hand side in the place of each column in turn.
  const withRightSide = (k: number) => rows.map((row) => row.map((value, j) => (j === k ? row[3] : value)));
  const [X, Y, t] = [0, 1, 2].map((k) => determinant(withRightSide(k)) / determinant(rows));
  return { V, east: first.eastKm + X, north: first.northKm + Y, depthSquared: (V * t) ** 2 - X * X - Y * Y };
}

// %%
const velocities = [5, 5.5, 6];
const byHand = velocities.map((V) => ({ ...locateByHand(V), kind: solveOkano(testArrivals, V).kind }));
table(byHand, {
  name: "four-equations",
  basis: "computed",
  caption: `A focus ${testFocus.eastKm} km east, ${testFocus.northKm} km north and ${testFocus.depthKm} km
    deep, in rock of 5.5 km/s, located with three assumed velocities.`,
  columns: {
    V: ["Assumed V (km/s)", 1],
    east: ["East (km)", 2],
    north: ["North (km)", 2],
    depthSquared: ["Z² (km²)", 1],
    kind: "The library's solveOkano",
  },
});

// %% [markdown]
// With the right velocity the focus comes back exactly. With a wrong one the epicentre moves a little and
// $Z^2$ a great deal, because it is a small difference of large squares. It can even turn negative: the
// paper's **imaginary depth**. No point underground fits such times, so it would be wrong to round the depth
// to zero.
//
// From here on we use the library's `solveOkano`. With four stations it keeps their true elevations, and is
// left with a quadratic in $Z$. It rejects a root that lies in the air or starts after an arrival, and
// answers `ambiguous` if both survive. With more stations it solves the linear equations by least squares, as
// the authors did on the KDC-I, an early computer.
//
// ## Which way does the depth move?
//
// The real crust is not uniform. Explosions had shown about 5.5 km/s near the surface and 6.0 km/s below, so
// the authors located every shock three times, with 5.0, 5.5 and 6.0 km/s.

// %%
figure(okanoCrustSketches([5, 10]), {
  covers: ["Fig. 4"],
  basis: "schematic",
  caption: `Two crusts with the paper's velocities, and rays from a focus to three stations. Its text gives no
    thicknesses, so these are assumptions. We use the left one unless we say otherwise.`,
});

/** The depth found from exact times through the layers, for a focus under the middle of the network. */
function depthFound(depthKm: number, V: number, crust = okanoCrust()) {
  const solution = solveOkano(exactPArrivals({ ...testFocus, depthKm }, stations, crust), V);
  return solution.kind === "located" ? solution.depthKm : undefined;
}

// %%
{
  const upperLayerKm = slider("Thickness of the upper layer (km)", { min: 1, max: 30, step: 1, value: 5 });
  const found = (depthKm: number, V: number) => depthFound(depthKm, V, okanoCrust(upperLayerKm));
  figure(okanoDepthCurves(linspace(1, 35, 35), velocities, found), {
    name: "depth-bias",
    basis: "computed",
    caption: `Calculated against true depth, from exact times at all six stations. Above the grey line a focus
      is put too deep. A curve is missing where the depth is imaginary.`,
  });
}

// %% [markdown]
// The lower the velocity, the deeper the focus. A wave from a deep focus comes up steeply and reaches all the
// stations at nearly the same time. If we assume too slow a rock, the observed times look too nearly equal,
// and the equations explain that by sinking the focus. The paper twice says the opposite, although its own
// results agree with ours: its deepest focus came from the lowest velocity, and its imaginary depths from the
// highest.

// %%
{
  const [slow, middle, fast] = velocities.map((V) => depthFound(15, V) ?? NaN);
  claim({
    statement: "§2: as the assumed velocity rises, the calculated foci become",
    printed: "deeper",
    computed: fast > slow ? "deeper" : "shallower",
    basis: "computed",
    explanation: `A focus 15 km deep is found at ${slow.toFixed(1)}, ${middle.toFixed(1)} and
      ${fast.toFixed(1)} km with 5.0, 5.5 and 6.0 km/s.`,
  });
  claim({
    statement: "§2: a focus in the lower layer is deeper than 5.5 km/s puts it, and shallower than 6.0 does",
    printed: true,
    computed: middle < 15 && 15 < fast,
    basis: "computed",
    explanation: "For that same focus the two velocities do bracket the truth, but the other way round.",
  });
  claim({
    statement: "§2: too high a velocity makes a depth imaginary (here 6.0 km/s, for our test focus)",
    printed: true,
    computed: solveOkano(exactPArrivals(testFocus, stations, uniformCrust(5.5)), 6).kind === "imaginary",
    basis: "computed",
  });
}

// %% [markdown]
// The authors also argue that their deepest focus is really shallower, and that 5.5 km/s must be right for a
// focus in the upper layer. The second argument overlooks the **head wave**, which dives to the fast layer,
// runs along its top, and can reach a distant station before the direct wave. Whether it does depends on the
// thickness that we assumed, so we try both crusts on a focus 4 km deep.

// %%
{
  const trueDepthKm = findRoot((depthKm) => (depthFound(depthKm, 5) ?? NaN) - 40, 5, 60);
  prose(`Under the middle of the network, 40 km at 5.0 km/s means a true ${trueDepthKm.toFixed(0)} km.`);
  claim({
    statement: "§2: the deepest focus, about 40 km with 5.0 km/s, is really shallower",
    printed: true,
    computed: trueDepthKm < 40,
    basis: "computed",
  });
  const [thin, thick] = [5, 10].map((layerKm) => {
    const foundKm = depthFound(4, 5.5, okanoCrust(layerKm)) ?? NaN;
    const statement = `§2: 5.5 km/s gives true depths in the upper layer (${layerKm} km thick; to 0.5 km)`;
    return { statement, printed: true, computed: Math.abs(foundKm - 4) < 0.5, foundKm };
  });
  const explanation = `Early head waves sink the focus to ${thin.foundKm.toFixed(1)} km.`;
  claim({ ...thin, basis: "computed", explanation });
  claim({ ...thick, basis: "computed" });
}

// %% [markdown]
// ## A simulated half-year
//
// To redraw the paper's figures we invent earthquakes within 80 km of the network, ten times rarer for each
// step in magnitude. They are denser in a belt, whose position, contrast and depths come from JMA's catalogue
// for 1990–94. Their waves cross the layered crust. A station reads a shock if it would move the pen by half
// a millimetre, with a timing error of 0.03 s; these settings are our guesses. We stop when 62 shocks have
// been read at four stations or more, and keep a longer run for statistics.
//
// The first thing to look at needs no locating. S falls behind P by about a second for every 8 km, so the
// **S−P time** at one station tells how far away the shock was.

// %%
const isLocatable = (shock: SimulatedShock) => shock.readings.length >= 4;
const detected = simulateKyotoShocks({ seed: 1964 });
const shocks = detected.filter(isLocatable);
const longRun = simulateKyotoShocks({ seed: 1, count: 30 * shocks.length });
figure(okanoSMinusPHistograms(detected.flatMap(({ readings }) => readings)), {
  covers: ["Fig. 3"],
  basis: "simulated",
  caption: `Simulated S−P times under 8 s. Short times are common at the five stations in or beside the belt,
    and rare at Iwao, well outside it.`,
});

const nearTimesAt = (name: string) =>
  longRun
    .flatMap(({ readings }) => readings)
    .flatMap(({ station, sMinusPS }) => (station === name && sMinusPS < 8 ? sMinusPS : []));
function commonestS(name: string) {
  const bins = [...groupBy(nearTimesAt(name), (seconds) => Math.floor(2 * seconds) / 2 + 0.25)];
  return bins.sort((a, b) => b[1].length - a[1].length)[0][0];
}

// %%
{
  const commonest = (name: string, from: number, to: number, explanation: string) => {
    const statement = `§2, Fig. 3: the commonest S−P time at ${name} is ${from} to ${to} s`;
    const range = { printed: (from + to) / 2, tolerance: (to - from) / 2, unit: "s" };
    claim({ statement, ...range, computed: commonestS(name), basis: "simulated", explanation });
  };
  commonest("Abuyama", 1, 2, "So short a time needs a cluster close to Abuyama, which our belt lacks.");
  commonest("Iwao", 5, 5.5, "Our counts step up just after that time, then stay nearly level: no true peak.");
  claim({
    statement: "§2: Abuyama records three times as many near shocks as Iwao (30 and 10 a month)",
    printed: 3,
    computed: nearTimesAt("Abuyama").length / nearTimesAt("Iwao").length,
    tolerance: 0.5,
    unit: "×",
    basis: "simulated",
    explanation: "The sense is right. But our stations are equally sensitive, and have no cluster near them.",
  });
}

// %% [markdown]
// ## The epicentres
//
// Now locate each simulated shock with each velocity. Unlike the authors, we know the right answers.

// %%
const solutions = velocities.map((V) => shocks.map(({ readings }) => solveOkano(readings, V)));
const titles = velocities.map((V) => `Simulated, V = ${V.toFixed(1)} km/s`);
{
  const maps = solutions.map((found, i) =>
    okanoEpicentreMap(found, shocks, { title: titles[i], width: 285, hideLegend: i < 2 }),
  );
  figure(panels([...maps, okanoTrueEpicentreMap(shocks, 285)], { columns: 2 }), {
    covers: ["Fig. 5", "Fig. 6", "Fig. 7"],
    basis: "simulated",
    caption: `The same ${shocks.length} simulated shocks located with three velocities, and where they really
      were. The belt, which we put in, survives every velocity; the long shifts are outside the network.`,
  });
}

const many = longRun.filter(isLocatable);
const fociOf = (found: OkanoSolution[]) => found.flatMap((one) => (one.kind === "located" ? one : []));
const gapKm = (a?: LocalPoint, b?: LocalPoint) => (a && b ? [mapDistanceKm(a, b)] : []);

// %%
const tally = velocities.map((V) => {
  const found = many.map(({ readings }) => solveOkano(readings, V));
  const depths = fociOf(found).map(({ depthKm }) => depthKm);
  const epicentres = found.map(okanoEpicentre);
  const errorKm = median(epicentres.flatMap((epicentre, i) => gapKm(epicentre, many[i])));
  const [real, imaginary] = [depths.length, found.filter(({ kind }) => kind === "imaginary").length];
  const other = many.length - real - imaginary;
  return { V, real, imaginary, other, depthKm: median(depths), errorKm, epicentres };
});
table(tally, {
  name: "three-velocities",
  basis: "simulated",
  caption: `The long run of ${many.length} simulated shocks. Their true median depth is
    ${median(many.map(({ depthKm }) => depthKm)).toFixed(1)} km, in the lower layer, so 6.0 km/s does best.`,
  columns: {
    V: ["V (km/s)", 1],
    real: "Real depth",
    imaginary: "Imaginary",
    other: "Ambiguous or no root",
    depthKm: ["Median depth (km)", 1],
    errorKm: ["Median epicentre error (km)", 1],
  },
});

// %%
{
  const [slow, middle, fast] = tally;
  const shiftKm = median(slow.epicentres.flatMap((epicentre, i) => gapKm(epicentre, fast.epicentres[i])));
  prose(`From the lowest velocity to the highest, a typical epicentre moves ${shiftKm.toFixed(1)} km,
    while the median depth changes by ${(slow.depthKm - fast.depthKm).toFixed(0)} km.`);
  claim({
    statement: "§2, Figs. 5–7: velocity barely moves epicentres (median shift under 1/5 of the belt's width)",
    printed: true,
    computed: shiftKm < 25 / 5,
    basis: "simulated",
  });
  claim({
    statement: "§2, Fig. 9: each rise in velocity leaves fewer real depths",
    printed: true,
    computed: slow.real > middle.real && middle.real > fast.real,
    basis: "simulated",
    explanation: `The counts are ${slow.real}, ${middle.real} and ${fast.real}. The fall at 6.0 km/s is there,
      but far too low a velocity also spoils some solutions, nearly all from only four or five stations.`,
  });
}

// %% [markdown]
// Try it yourself. The shocks inside the network hardly move. Those outside slide toward or away from it,
// because from far off all the stations lie in one direction.

// %%
{
  const V = slider("Assumed velocity (km/s)", { min: 4.5, max: 7, step: 0.05, value: 5.8 });
  const timingErrorS = slider("Timing error (s)", { min: 0, max: 0.3, step: 0.01, value: 0.03 });
  const random = seededRandom(1);
  const found = shocks.map((shock) => {
    const exact = exactPArrivals(shock, shock.readings, okanoCrust());
    const misread = exact.map((one) => ({ ...one, timeS: random.normal(one.timeS, timingErrorS) }));
    return solveOkano(misread, V);
  });
  figure(okanoEpicentreMap(found, shocks, { title: `Simulated, V = ${V.toFixed(2)} km/s` }), {
    name: "try-a-velocity",
    basis: "simulated",
    caption: `Each line joins an epicentre to its true place. Of ${found.length} depths,
      ${found.filter(({ kind }) => kind === "imaginary").length} are imaginary.`,
  });
}

// %% [markdown]
// ## The depths
//
// The authors projected their foci on to a vertical plane at right angles to the line from Abuyama to Myoken.
// That plane runs from south-west to north-east, so we see the belt from its side.

// %%
const myoken = okanoStation("Myoken");
const sightLine = {
  ...abuyama,
  strikeDeg: atan2Deg(myoken.eastKm - abuyama.eastKm, myoken.northKm - abuyama.northKm),
};
{
  const sections = solutions
    .map(fociOf)
    .map((foci, i) => okanoDepthSection(foci, sightLine, `${titles[i]}: ${foci.length} foci`));
  const truth = okanoDepthSection(shocks, sightLine, "Simulated, true places");
  figure(panels([...sections, truth], { columns: 2 }), {
    covers: ["Fig. 9"],
    basis: "simulated",
    caption: `Too low a velocity bends our flat layer of foci into an arch, a structure that is not there.
      Imaginary depths cannot be drawn, and a few foci fall outside the frame.`,
  });
}

// %% [markdown]
// The authors saw many deep foci under Yagi and few under Iwao. Could the network alone do that? In our
// simulations the true depths are alike everywhere, so any contrast is an artefact. We count the foci that
// 5.5 km/s puts below 20 km, within 10 km of each station along the section, both in the long run and in one
// with no belt at all.

// %%
const evenRun = simulateKyotoShocks({ seed: 2, count: 80 * shocks.length, spread: "even" });
const locateAll = (run: SimulatedShock[]) =>
  run.filter(isLocatable).map(({ readings }) => ({ readings, solution: solveOkano(readings, 5.5) }));
const located = { belt: locateAll(longRun), even: locateAll(evenRun) };
{
  const [yagi, iwao] = ["Yagi", "Iwao"].map((name) => acrossBeltKm(sightLine, okanoStation(name)));
  const [belt, even] = [located.belt, located.even].map((run) => {
    const deep = fociOf(run.map(({ solution }) => solution)).filter(({ depthKm }) => depthKm > 20);
    const countUnder = (km: number) =>
      deep.filter((focus) => Math.abs(acrossBeltKm(sightLine, focus) - km) < 10).length;
    return (countUnder(yagi) / countUnder(iwao)).toFixed(1);
  });
  prose(`Yagi gets ${belt} times as many as Iwao with the belt, and ${even} times as many without it.
    Geometry leans the paper's way, but too weakly to turn many into few. With only ${shocks.length} shocks,
    though, chance or a single cluster could do the rest.`);
}

// %% [markdown]
// ## How small is a micro-earthquake?
//
// Richter defined the **magnitude** $M$ as the logarithm of the largest trace, in micrometres, that a
// standard Wood-Anderson seismograph would write 100 km away. The authors put their traces at 10 to 1000 µm
// at that distance, which is $M$ 1 to 3 by definition; without their amplitudes we cannot check it. For other
// distances $R$ from the focus (in km) we use today's standard,
//
// $$M = \log_{10} A + 1.11 \log_{10} R + 0.00189\,R - 2.09,$$
//
// where $A$ is the horizontal ground motion in nanometres: the trace over the instrument's magnification,
// `woodAndersonGain`. The authors measured vertical motion, and found the horizontal to be two to five times
// as large. We take the geometric mean of the two.

// %%
{
  const readings = shocks.flatMap((shock) => shock.readings);
  const distancesKm = readings.map(({ hypocentralDistanceKm }) => hypocentralDistanceKm);
  const horizontalNm = readings.map(({ verticalNm }) => verticalNm * Math.sqrt(2 * 5));
  const tracesUm = horizontalNm.map((nm) => (nm * woodAndersonGain) / 1000);
  figure(okanoAmplitudes(distancesKm, tracesUm), {
    covers: ["Fig. 10"],
    basis: "simulated",
    caption: `Simulated amplitudes, as a Wood-Anderson seismograph would write them. Follow a curve to the
      dotted line at 100 km to read a magnitude. The level floor is our detection limit: only the larger
      shocks are seen from afar.`,
  });
}

// %% [markdown]
// ## Is the belt real?
//
// For support the authors plotted the larger earthquakes that JMA had located in 1951–60. We can do so too,
// and measure what they judged by eye: `fitBelt` turns and slides a strip 25 km wide until it holds as many
// epicentres as it can. Its **strike** is its direction, in degrees east of north.

// %%
{
  const files = await cachedDataset("jma-1951-1960");
  if (files) {
    // The warnings only count felt reports that were never located.
    const felt = aroundKyoto(files.flatMap((file) => readJmaHypocentres(file, { warn: () => {} })));
    const belt = fitBelt(felt, 25);
    figure(kyotoCatalogueMap(felt, belt, { title: "Felt earthquakes, 1951–60" }), {
      covers: ["Fig. 8"],
      basis: "real",
      caption: `The ${felt.length} felt earthquakes that have a location, larger symbols for larger magnitudes
        (an unknown one is drawn as 3). The best strip holds ${percent(belt.share)}. JMA has since relocated
        many, so these are not the positions that the authors saw. Data: Japan Meteorological Agency, The
        Seismological Bulletin of Japan (our selection).`,
    });
  } else {
    const reason = `It needs JMA's catalogue, which is not bundled. Run \`shodo fetch jma-1951-1960\`, then
      run this workbook again with \`shodo run\` or in Jupyter. Our measurements of it follow.`;
    unavailable(["Fig. 8"], reason);
  }
}

// %%
const [felt1950s, small1990s] = kyotoBeltMeasurements();
table([felt1950s, small1990s], {
  name: "jma-belts",
  basis: "real",
  caption: `The best strip 25 km wide in 34.4–35.8° N, 135.0–136.3° E, for those felt shocks and for the small
    ones of a later period. Our measurements of the Japan Meteorological Agency's catalogue.`,
  columns: {
    period: "Period",
    eventCount: "Events",
    strikeDeg: "Strike (°)",
    share: ["Share of events", 2],
    areaShare: ["Share of area", 2],
    medianDepthKm: ["Median depth (km)", 0],
    deepKm: ["90% shallower than (km)", 0],
  },
});
const fitted = { "Fitted to 1951–60": felt1950s, "Fitted to 1990–94": small1990s };
figure(kyotoStripsMap({ "From bay to bay": okanoBelt(), ...fitted }), {
  name: "three-belts",
  basis: "real",
  caption: "Both fitted strips reach Wakasa Bay at its eastern end, not its middle.",
});

// %% [markdown]
// A strip fitted to some epicentres is bound to flatter them. A fair test takes the strip from elsewhere, and
// asks whether the shocks of the 1950s prefer it. If $n$ independent shocks fell anywhere, the share in a
// strip that covers a fraction $p$ of the area would be $p$, give or take a **standard error** of
// $\sqrt{p(1-p)/n}$. We ask for an excess of three standard errors.
//
// We lack the authors' map, so we must choose the strip. We tried the one from bay to bay first, and turned
// to that of 1990–94 only after seeing the result. So both count.

// %%
{
  const test = (strip: string, share: number, p: number) => {
    const excess = (share - p) / Math.sqrt((p * (1 - p)) / felt1950s.eventCount);
    prose(`The strip ${strip} holds ${percent(share)} of the shocks of 1951–60 on ${percent(p)} of the area:
      an excess of ${excess.toFixed(1)} standard errors.`);
    const statement = `§2, Fig. 8: larger earthquakes favour the belt (strip ${strip}; 3 standard errors)`;
    return { statement, printed: true, computed: excess > 3, basis: "real" } as const;
  };
  claim({
    ...test("from bay to bay", felt1950s.paperShare, felt1950s.paperAreaShare),
    explanation: "Too small an excess to rule out chance. But the bays are wide, and the line is our guess.",
  });
  claim(test("of 1990–94", felt1950s.modernBeltShare, small1990s.areaShare));
}

// %% [markdown]
// So the two periods share a belt, but we cannot show that it is the one the authors drew. Both excesses are
// generous, too, since shocks come in clusters and are felt where people live.
//
// How wide is it? A belt has no sharp edges. We take the width at which the best strip's share of the events
// most exceeds its share of the area. That maximum is broad, so neither verdict below is a strong one.

// %%
{
  const width = { printed: 25, tolerance: 2.5, unit: "km", basis: "real" } as const;
  claim({ statement: "§2: the belt's width (1990–94)", computed: small1990s.bestWidthKm, ...width });
  claim({
    statement: "§2: the belt's width (1951–60, felt)",
    computed: felt1950s.bestWidthKm,
    ...width,
    explanation: `These ${felt1950s.eventCount} shocks fix a width poorly, and are larger than the paper's.`,
  });
  claim({
    statement: "Abstract: most foci lie in the crust (here, nine in ten above 30 km in both periods)",
    printed: true,
    computed: felt1950s.deepKm < 30 && small1990s.deepKm < 30,
    basis: "real",
  });
}

// %% [markdown]
// ## What the authors could not do
//
// ### Map the errors
//
// Put a focus 12 km under each point of the map. Two things can go wrong. **Random error** comes from misread
// times: we nudge each arrival in turn, and add the squares of the effects. **Bias** comes from the wrong
// crust, and would remain with perfect clocks.

// %%
{
  const grid = okanoGrid(6).map((cell) => ({ ...cell, depthKm: 12 }));
  const random = grid.map((focus) => okanoStandardErrors(focus, stations, 0.03));
  const biased = grid.map((focus) => solveOkano(exactPArrivals(focus, stations, okanoCrust()), 5.5));
  const shifts = biased.map(okanoEpicentre).map((found, i) => found && mapDistanceKm(found, grid[i]));
  const sinkings = biased.map((found) => (found.kind === "located" ? found.depthKm - 12 : undefined));
  const maps = Object.entries({
    "Random error of epicentre": random.map((error) => error?.epicentreKm),
    "Random error of depth": random.map((error) => error?.depthKm),
    "Bias of epicentre": shifts,
    "Bias of depth (too deep)": sinkings,
  }).map(([title, values], i) => okanoGridMap(grid, values, { title, hideColourBar: i !== 2 }));
  figure(panels(maps, { columns: 2 }), {
    name: "error-maps",
    basis: "computed",
    caption: `Above: root-mean-square error from timing errors of 0.03 s. Below: the bias from assuming
      5.5 km/s in the layered crust. All four maps share one logarithmic scale, and dark is good. Triangles
      are stations, with Iwao alone in the east.`,
  });
}

// %% [markdown]
// For depth, the wrong crust does far more harm than the clocks. Now switch stations off. Iwao, which
// recorded the fewest shocks, is the one to try first: the other five lie roughly on a circle, and from a
// ring of stations a deeper, earlier shock looks much like a shallower, later one.

// %%
{
  const names = stations.map(({ code }) => code);
  const working = checkboxes("Working stations", names).map(okanoStation);
  const timingErrorS = slider("Timing error (s)", { min: 0.01, max: 0.3, step: 0.01, value: 0.03 });
  const quantity = selector("Error of", ["depth", "epicentre"]);
  if (working.length < 4) prose("Four unknowns need four stations. Switch more on.");
  else {
    const grid = okanoGrid(12).map((cell) => ({ ...cell, depthKm: 12 }));
    const values = grid.map((focus) => okanoStandardErrors(focus, working, timingErrorS)?.[`${quantity}Km`]);
    const title = `Random error of ${quantity}`;
    figure(okanoGridMap(grid, values, { title, stations: working, width: 340 }), {
      name: "working-stations",
      basis: "computed",
      caption: `A focus 12 km deep, read at ${working.length} stations. The errors are scaled up from tiny
        nudges, so they are only rough once they approach the depth.`,
    });
  }
}

// %% [markdown]
// ### Would evenly spread earthquakes have looked like a belt?
//
// A network hears best what is close, so its map is always crowded in the middle. To see how far that can
// mislead, we take the run with no belt, cut it into catalogues of the paper's size, and fit a strip to each.
// The answer depends on the network's **reach**, which we set by keeping only shocks with S−P under some
// limit at four stations. The paper counts its shocks up to 8 s, but does not say whether it located more
// distant ones.

// %%
function catalogues(run: typeof located.even, reachS: number, most: number) {
  const kept = run.filter(({ readings }) => readings.filter(({ sMinusPS }) => sMinusPS < reachS).length >= 4);
  const epicentres = kept.flatMap(({ solution }) => okanoEpicentre(solution) ?? []);
  const size = shocks.length;
  const length = Math.min(most, Math.floor(epicentres.length / size));
  return Array.from({ length }, (_, i) => epicentres.slice(i * size, (i + 1) * size));
}
const bestStrips = (run: typeof located.even, reachS: number, most = 100) =>
  catalogues(run, reachS, most).map((one) => fitBelt(one, 25));
const falseBelts = bestStrips(located.even, 8);
const trueBelts = bestStrips(located.belt, 8);

// %%
{
  const [first] = catalogues(located.even, 8, 1);
  const map = kyotoCatalogueMap(first, falseBelts[0], { title: "Simulated with no belt", width: 270 });
  figure(panels([map, beltTrials({ "No belt": falseBelts, "With the belt": trueBelts })]), {
    name: "false-belts",
    basis: "simulated",
    caption: `Left: the first catalogue with no belt, located with a reach of 8 s. Right: the best strip of
      every catalogue. False belts point in any direction; true ones agree, and hold more.`,
  });
  const typical = (fits: typeof falseBelts) => percent(median(fits.map(({ share }) => share)));
  const most = percent(Math.max(...falseBelts.map(({ share }) => share)));
  prose(`With no belt at all, the best strip typically holds ${typical(falseBelts)} of the epicentres, which
    would tempt any eye. But in ${falseBelts.length} catalogues it never held more than ${most}, while with
    the belt it typically holds ${typical(trueBelts)}. So a strip with nearly all the shocks is more than this
    network would invent, *if* it reached that far and shocks came singly, not in clusters. With a reach of
    5 s, a false belt typically holds ${typical(bestStrips(located.even, 5))}. The authors were right to look
    for support in JMA's catalogue, which comes from other stations.`);
}

// %%
{
  const reachS = slider("Reach: greatest S−P (s)", { min: 4, max: 12, step: 0.5, value: 5 });
  const cases = {
    "No belt": bestStrips(located.even, reachS, 10),
    "With the belt": bestStrips(located.belt, reachS, 10),
  };
  figure(beltTrials(cases), {
    name: "reach",
    basis: "simulated",
    caption: "The shorter the reach, the more a false belt looks like a true one.",
  });
}

// %% [markdown]
// ### Try the method on real picks
//
// A **pick** is an arrival time read from a seismogram. A modern locator, such as our `locate`, takes every P
// and S pick, traces rays through layers, sets wrong picks aside and searches for the best fit. We ran it on
// three public sets of picks, and measured how far from its answers the paper's closed form lands, given only
// the first four or six P picks. To tell the cost of the algebra from that of having few picks and one
// velocity, we also gave the modern search just those six picks and that velocity.
//
// The picks are from NCSN and NCEDC (Calaveras fault, California; Waldhauser 2001), networks IV and YR
// (central Italy; Zhang et al. 2022) and Victoria University of Wellington (Whataroa, New Zealand;
// Chamberlain et al. 2018).

// %%
{
  const V = Number(selector("Assumed velocity (km/s)", ["5.0", "5.5", "6.0"], "5.5"));
  const rows = okanoOnRealPicks().filter(({ velocityKmS }) => velocityKmS === V);
  const caption = "Median differences from the modern solution, which has errors of its own.";
  figure(realPicksComparison(rows), { name: "real-picks", basis: "real", caption });
  table(rows, {
    name: "real-picks-table",
    basis: "real",
    caption: `Our measurements of the three sets of picks. The search withholds a depth that the picks do not
      resolve, so each method's median depth is over different events.`,
    columns: {
      dataset: "Picks",
      method: "Method",
      eventCount: "Events",
      locatedCount: "With a depth",
      imaginaryCount: "Imaginary",
      medianEpicentreKm: ["Epicentre, median (km)", 1],
      worstTenthEpicentreKm: ["Epicentre, 90% within (km)", 1],
      medianDepthKm: ["Depth, median (km)", 1],
    },
  });
}

// %%
{
  const six = okanoOnRealPicks().filter(
    ({ method, velocityKmS }) => method === "closed form, first 6 P" && velocityKmS === 5.5,
  );
  const range = (values: number[]) =>
    `${Math.min(...values).toFixed(1)} to ${Math.max(...values).toFixed(1)} km`;
  prose(`With six picks and 5.5 km/s, the closed form's median difference is
    ${range(six.map((row) => row.medianEpicentreKm))} in epicentre and
    ${range(six.map((row) => row.medianDepthKm))} in depth. The search does about as well on the same picks.
    So here the algebra costs little: the difference comes from more stations, S waves and a better crust.`);
  claim({
    statement: "§2: depths are less reliable than epicentres (here on each of three sets of real picks)",
    printed: true,
    computed: six.every((row) => row.medianDepthKm > row.medianEpicentreKm),
    basis: "real",
  });
}

// %% [markdown]
// ## What is thought today
//
// The authors noticed that their belt seems to follow a steep change in gravity, and suspected a structure in
// the crust. The activity has proved lasting. The Tamba highlands, north-west of Kyoto and north of Osaka,
// are known for their steady micro-earthquakes. They lie within the Niigata–Kobe zone, where satellite
// positioning shows the crust shortening much faster than on either side; the Kobe earthquake of 1995 broke
// faults at that zone's south-western end. The small shocks keep to the upper crust, since deeper rock is
// warm enough to flow. The paper's deepest foci were very likely put too deep, as its authors suspected.
//
// The closed form lives on. A satellite receiver solves the same four equations for its position and its
// clock, and `shodo locate` uses them for one of its starting points. To locate your own earthquakes, see the
// hypocentres notebook.
//
// ## Exercises
//
// ### Exercise 1. How far from Iwao?
//
// The commonest S−P time at Iwao was 5 to 5.5 s. How far away, in km, is a focus that gives 5.25 s, if P
// travels at 5.5 km/s and is 1.73 times as fast as S?

// %% tags=["exercise"]
{
  const distanceKm = undefined; // your calculation
  attempt(okanoExercises.distance, distanceKm);
}

// %% [markdown] tags=["solution"]
// Over a distance $R$ the delay is $R/V_S - R/V_P$, so $R$ is the delay divided by $1/V_S - 1/V_P$.

// %% tags=["solution"]
{
  const distanceKm = 5.25 / (1.73 / 5.5 - 1 / 5.5);
  attempt(okanoExercises.distance, distanceKm);
}

// %% [markdown]
// ### Exercise 2. A magnitude from smoked paper
//
// Myoken's vertical seismograph, which magnifies 40,000 times, writes a trace of 4 mm for a shock 30 km away.
// Take the horizontal motion to be three times the vertical. What is the magnitude?

// %% tags=["exercise"]
{
  const magnitude = undefined; // your calculation
  attempt(okanoExercises.magnitude, magnitude);
}

// %% [markdown] tags=["solution"]
// Divide the trace by the magnification to get the ground's motion, in nanometres, and triple it.

// %% tags=["solution"]
{
  const magnitude = localMagnitude((3 * 4e6) / 40_000, 30);
  attempt(okanoExercises.magnitude, magnitude);
}

// %% [markdown]
// ### Exercise 3. The edge of the imaginary
//
// `testFocus` lies in uniform rock of 5.5 km/s, and all six `stations` time it exactly. At what assumed
// velocity does its depth turn imaginary? Give it to 0.01 km/s.

// %% tags=["exercise"]
{
  const velocityKmS = undefined; // your calculation
  attempt(okanoExercises.imaginary, velocityKmS);
}

// %% [markdown] tags=["solution"]
// Turn the kind of answer into a sign, and find where the sign changes.

// %% tags=["solution"]
{
  const arrivals = exactPArrivals(testFocus, stations, uniformCrust(5.5));
  const velocityKmS = findRoot((V) => (solveOkano(arrivals, V).kind === "imaginary" ? 1 : -1), 5.5, 7);
  attempt(okanoExercises.imaginary, velocityKmS);
}

// %% [markdown]
// ### Exercise 4. Let the earthquake measure the velocity
//
// Four times leave nothing over with which to check the velocity, but six do.
// `okanoExercises.velocity.arrivals()` gives six exact, simulated arrivals from an unknown focus in uniform
// rock. Find the rock's velocity, to 0.05 km/s.

// %% tags=["exercise"]
{
  const velocityKmS = undefined; // your calculation
  attempt(okanoExercises.velocity, velocityKmS);
}

// %% [markdown] tags=["solution"]
// A **residual** is an observed time less the predicted one. Only near the right velocity are all six small.
// They do not quite vanish, because least squares puts the stations at one level.

// %% tags=["solution"]
{
  const arrivals = okanoExercises.velocity.arrivals();
  const misfitS = (V: number) => {
    const focus = solveOkano(arrivals, V);
    if (focus.kind !== "located") return Infinity;
    const predicted = exactPArrivals(focus, arrivals, uniformCrust(V));
    return rootMeanSquare(arrivals.map(({ timeS }, i) => timeS - focus.timeS - predicted[i].timeS));
  };
  const velocityKmS = findPeak((V) => -misfitS(V), 5, 7);
  attempt(okanoExercises.velocity, velocityKmS);
}

// %% [markdown]
// ### Exercise 5. Where should the seventh station go?
//
// The paper ends by planning more stations. You may build one, 0.3 km above sea level, anywhere on the error
// maps. Choose its `{ eastKm, northKm }` to make the median random error of depth as small as you can, for
// foci 12 km under those cells of `okanoGrid(15)` that lie in the strip `small1990s`. Guess first, then
// search. Would your site also reduce the bias?

// %% tags=["exercise"]
{
  const site = undefined; // { eastKm: …, northKm: … }
  attempt(okanoExercises.seventhStation, site);
}

// %% [markdown] tags=["solution"]
// Depth trades off against origin time, and the way to part them is to have both near and far stations. The
// belt has near ones, and Iwao far to the east; it lacks a distant one to the west or north-west, and any
// such site does nearly as well as the best. But a distant station's ray spends longest in rock of the wrong
// velocity, so most of these sites make the bias worse.

// %% tags=["solution"]
{
  const foci = okanoGrid(15).filter((cell) => Math.abs(acrossBeltKm(small1990s, cell)) <= 12.5);
  const trials = okanoGrid(24).map((site) => {
    const seven = [...stations, { ...site, elevationKm: 0.3 }];
    const errors = foci.map(
      (cell) => okanoStandardErrors({ ...cell, depthKm: 12 }, seven, 0.03)?.depthKm ?? 99,
    );
    return { site, errorKm: median(errors) };
  });
  const [{ site }] = trials.sort((a, b) => a.errorKm - b.errorKm);
  prose(`The best site tried is ${site.eastKm} km east and ${site.northKm} km north.`);
  attempt(okanoExercises.seventhStation, site);
}
