// %% [markdown]
// # Mikumo 1959: are small earthquakes cones?
//
// When an earthquake begins, the ground at each station first jerks either up or down. Slip on a fault sorts
// those ups and downs into four quadrants. At Wakayama, Takeshi Mikumo found that they fitted a cone better,
// as if the source had swollen or shrunk along one line. Do his numbers hold, and could six stations have told
// the difference?
//
// T. Mikumo (1959), A consideration on generation mechanism of local earthquakes. *Memoirs of the College of
// Science, University of Kyoto*, Series A, 29(2), 221–240.
// [hdl.handle.net/2433/257432](https://hdl.handle.net/2433/257432)
//
// **Aims.** You will turn a curve on a map into a source, predict P and S amplitudes at a free surface, rebuild
// a lost map from a table of distances, and judge how much a good fit is worth.
//
// **Prerequisites.** Trigonometry, conic sections, least squares, and what P and S waves are. Moment tensors
// are introduced where they are needed.
//
// We work from transcriptions of the paper's text and tables, without its figures. Ours are redrawn from its
// numbers and captions, and a lone odd value may be misprinted or mistranscribed. Figure, table, equation
// and § numbers are the paper's.

// %%
import { acosDeg, atan2Deg, cosDeg, geomspace, linspace, seededRandom, sinDeg, sum } from "shodo";
import { correlation, mean, median, rankCorrelation, rootMeanSquare, standardDeviation } from "shodo";
import { correlationPValue, normalityPValue, rayleighPValue } from "shodo";
import { asymptoteAngleDeg, coneFromAsymptotes, coneFromHyperbola, coneFromSemiAxis } from "shodo";
import { cavityNodalCone, coneWavesAt, fromMikumoCone, quadrantAmplitudes, surfaceConic } from "shodo";
import { sourceRadiation, sourceType, surfaceResponseToP, surfaceResponseToSV } from "shodo";
import { compareSourceTypes, randomCone, randomDoubleCouple, randomRays, simulateFirstMotions } from "shodo";
import { amplitudeRatioPlot, band, colours, curve, focalSphere, panels, plot } from "shodo/figures";
import { coneAngleHistograms, coneAnglesByDepth, coneSectionSketch, conicPlan } from "shodo/figures";
import { groundCoefficientPlot, orientationRose, rayAnglesSketch, rotationScorePlot } from "shodo/figures";
import { sourceTypePlot, sourceVerdictPlot, stationsNeededPlot } from "shodo/figures";
import { wakayamaAxesMap, wakayamaMapChart, wakayamaShockMap } from "shodo/figures";
import { groundCoefficients, mikumoExercises, mikumoPRatios, mikumoSPRatios } from "shodo/papers";
import { mikumoShock, mikumoTable1, mikumoTable2, northridgeSourceTypes } from "shodo/papers";
import { recoverWakayamaMap, turnWakayamaMap, wakayamaAlignmentDeg, wakayamaMapScatter } from "shodo/papers";
import { wakayamaPlaces, wakayamaPRatios, wakayamaRivals, wakayamaShocks } from "shodo/papers";
import type { MikumoRatio, WakayamaMap } from "shodo/papers";
import { attempt, claim, figure, prose, scorecard, table, unavailable } from "shodo/workbook";
import { selector, slider } from "shodo/workbook";

// %%
const count = <Row>(rows: readonly Row[], test: (row: Row) => boolean) => rows.filter(test).length;
const percent = (share: number) => `${Math.round(100 * share)}%`;
const signed = (value: number, decimals: number) => value.toFixed(decimals).replace("-", "−");
/** The names of the tests that came out true: the cells to mark in a table. */
const flagged = (tests: Record<string, boolean>) => Object.keys(tests).filter((key) => tests[key]);

// %% [markdown]
// ## Scorecard
//
// The symbols are defined as the essay reaches them. The scorecard asks whether the paper's numbers follow
// from its data; whether the sources really were cones is a separate question, which we take up at the end.

// %%
scorecard();

// %% [markdown]
// ## Quadrants or a cone?
//
// The first swing of the P wave, the *first motion*, is a **push** (away from the source, so up at the surface)
// or a **pull**. Imagine a small *focal sphere* around the *focus*, where the earthquake starts, and shade the
// directions in which a push leaves. Between push and pull lies a *node*, along which no P wave leaves at all.
//
// In the 1950s Japanese seismology had two candidates. In the **quadrant type**, today's *double couple*, the
// nodes are two perpendicular planes. In the **conical type** the node is a double cone, with one sign inside
// it and the other outside. Ishimoto took cones for the mark of intruding magma, and Inouye, in another of
// these workbooks, worked out a source that could make them. Mikumo set out to choose between the two, with
// six stations amid the swarm of small earthquakes, or *shocks*, at Wakayama, south of Osaka.

// %%
{
  const sphere = { hemisphere: "upper", size: 230, legend: "none" } as const;
  const fault = { strikeDeg: 135, dipDeg: 85, rakeDeg: 150 };
  const cone = { azimuthDeg: 90, plungeDeg: 20, halfAngleDeg: 60, inside: "push" } as const;
  const quadrants = focalSphere({ source: fault, title: "Quadrant type", ...sphere });
  figure(panels([quadrants, focalSphere({ source: cone, title: "Conical type", ...sphere })]), {
    name: "two-types",
    basis: "computed",
    caption: `The upper half of the focal sphere, seen from above, with push shaded. T and P mark the
      directions of the strongest push and pull, and A the cone's axis. The patterns agree over most of the
      sphere, and only a station where they differ can tell them apart.`,
  });
}

// %% [markdown]
// A cone's *half-angle* $\alpha$ runs from its axis to its side. Along a ray at the angle $\eta$ to the axis,
// the amplitudes of P and S are (Eq. 13)
//
// $$P \propto \cos^2\eta - \cos^2\alpha, \qquad S \propto \sin\eta\cos\eta.$$
//
// For the quadrants he uses Honda's formulas (Eq. 21), in which $\Theta$ and $\Phi$ are a ray's angle from a
// pole and its longitude about that pole:
//
// $$P \propto \sin 2\Theta\cos\Phi, \qquad S \propto \cos 2\Theta\cos\Phi.$$
//
// He calls the pole the line in which the two nodal planes meet. A double couple sends neither P nor S along
// that line, so both formulas should vanish at $\Theta = 0$.

// %%
claim({
  statement: "§6: the pole of Eq. 21 is the line in which the two nodal planes meet",
  printed: true,
  computed: Math.hypot(quadrantAmplitudes(0, 0).p, quadrantAmplitudes(0, 0).s) < 1e-9,
  basis: "computed",
  explanation: `Eq. 21 has its nodes at Θ = 90° and Φ = 90°, so its pole is the normal of one plane, where S
    is strongest. The paper prints no quadrant solution, so we cannot tell whether this touched Table 2.`,
});

// %% [markdown]
// ## From a cone to a curve on the map
//
// Mikumo takes the crust to be uniform, so rays are straight, and the node on the ground is where the cone cuts
// a plane: a conic section. Let $h$ be the depth of the focus and $\theta$ the *inclination* of the axis above
// the horizontal. Measure $x$ from the *epicentre*, the point above the focus, towards the upward end of the
// axis, and $y$ across it. A station at $(x, y)$ lies at the *hypocentral distance*
// $\Delta = \sqrt{x^2 + y^2 + h^2}$, and (Eq. 14)
//
// $$\cos\eta = \frac{x\cos\theta + h\sin\theta}{\Delta}.$$

// %%
figure(coneSectionSketch(), {
  covers: ["Fig. 2"],
  basis: "schematic",
  caption: `A vertical section through the axis. When $\\theta < \\alpha$, both halves of the double cone
    reach the ground, at two *vertices*. These lie $a$ either side of a centre, which is $c$ from the
    epicentre.`,
});
figure(rayAnglesSketch(), {
  covers: ["Fig. 5"],
  basis: "schematic",
  caption: `The ray to a station makes the angle $\\eta$ with the axis, and the *angle of incidence* $i$ with
    the vertical.`,
});

// %% [markdown]
// Setting $\cos^2\eta = \cos^2\alpha$ gives, for $\theta < \alpha$, a hyperbola (Eqs. 4–6):
//
// $$\frac{(x + c)^2}{a^2} - \frac{y^2}{b^2} = 1, \qquad a = \frac{h\sin 2\alpha}{D}, \quad
// b^2 = \frac{2h^2\sin^2\alpha}{D}, \quad c = \frac{h\sin 2\theta}{D},$$
//
// where $D = \cos 2\theta - \cos 2\alpha$. Its asymptotes make the angle $\varphi$ with the $x$ axis, and
// $\tan\varphi = b/a$. For $\theta > \alpha$ only one half of the cone reaches the ground, and the same lengths,
// with $|D|$, describe an ellipse centred at $x = +c$. Let us check the algebra against the P wave itself.

// %%
// A cone whose axis rises to the east, so that x is east and y is north.
const eastward = (halfAngleDeg: number, inclinationDeg: number) =>
  ({ orientationDeg: 270, halfAngleDeg, inclinationDeg, inside: "push" }) as const;
const conicOf = (alpha: number, theta: number) => surfaceConic(fromMikumoCone(eastward(alpha, theta)), 6);
{
  const { aKm = 0, bKm = 0, cKm = 0 } = conicOf(60, 25);
  const onHyperbola = (t: number) => ({ eastKm: aKm * Math.cosh(t) - cKm, northKm: bKm * Math.sinh(t) });
  const p = linspace(-2, 2, 9).map((t) => coneWavesAt(eastward(60, 25), 6, onHyperbola(t)).p);
  claim({
    statement: "§5: the P amplitude of Eq. 16 is zero along the hyperbola of Eqs. 4–5",
    printed: true,
    computed: p.every((amplitude) => Math.abs(amplitude) < 1e-12),
    basis: "computed",
  });
}

// %%
{
  const plan = (halfAngleDeg: number, inclinationDeg: number) =>
    conicPlan({ halfAngleDeg, inclinationDeg }, 6, { size: 250 });
  figure(panels([plan(60, 25), plan(40, 62), plan(40, 40), plan(55, 90)], { columns: 2 }), {
    covers: ["Fig. 3", "Fig. 4"],
    basis: "computed",
    caption: `Nodal curves of a focus 6 km deep, with the inside of the cone shaded and the epicentre
      marked +. The paper draws the first two, and mentions the others.`,
  });
  claim({
    statement: "§4: the curves for $\\theta$ below, at and above $\\alpha$, and for $\\theta = 90°$",
    printed: "hyperbola, parabola, ellipse, circle",
    computed: [20, 40, 60, 90].map((theta) => conicOf(40, theta).kind).join(", "),
    basis: "computed",
  });
}

// %% [markdown]
// Raise $\theta$ towards $\alpha$ and watch one branch leave the map. Then change the depth: which of $a$,
// $c$ and $\varphi$ stays the same?

// %%
{
  const halfAngleDeg = slider("Half-angle α (°)", { min: 10, max: 85, step: 1, value: 64 });
  const inclinationDeg = slider("Inclination θ (°)", { min: 0, max: 90, step: 1, value: 20 });
  const depthKm = slider("Depth h (km)", { min: 1, max: 15, step: 0.5, value: 8 });
  figure(conicPlan({ halfAngleDeg, inclinationDeg }, depthKm, { reachKm: 18, size: 320 }), {
    name: "conic-explorer",
    basis: "computed",
    caption: "The nodal curve of any cone, with the inside shaded and the epicentre marked +.",
  });
}

// %% [markdown]
// ## From the curve back to the cone: Table 1
//
// Mikumo worked the other way. For each shock he drew the extreme hyperbolas that still kept push from pull,
// took their mean, and turned it into a cone. With the depth known, any two of $a$, $c$ and $\varphi$ will do:
//
// | Route | Measured | Formulas |
// | --- | --- | --- |
// | (a) | $\varphi$, $c$ | $\tan\theta = (c/h)\sin^2\varphi$, then $\cos\alpha = \cos\varphi\cos\theta$ (Eqs. 7, 8) |
// | (b) | $\varphi$, $a$ | $\tan\alpha = (a/h)\tan^2\varphi$, then $\cos\theta = \cos\alpha/\cos\varphi$ (Eqs. 9, 8′) |
// | (c) | $a$, $c$ | $\tan 2\alpha = \dfrac{2p}{p^2 - q^2 - 1}$, $\tan 2\theta = \dfrac{2q}{p^2 - q^2 + 1}$ (Eqs. 11, 12) |
//
// Here $p = a/h$ and $q = c/h$. He used route (c). There is a trap in it: $2\alpha$ usually lies beyond 90°, so
// the arctangent must be the two-argument one. Here is one shock by hand.

// %%
{
  const { shock, depthKm, aKm, cKm, halfAngleDeg, inclinationDeg } = mikumoShock(137);
  const [p, q] = [aKm / depthKm, cKm / depthKm];
  const alpha = atan2Deg(2 * p, p ** 2 - q ** 2 - 1) / 2;
  const theta = atan2Deg(2 * q, p ** 2 - q ** 2 + 1) / 2;
  prose(`No. ${shock} has $h$ = ${depthKm} km, $a$ = ${aKm.toFixed(1)} km and $c$ = ${cKm.toFixed(1)} km,
    which give $\\alpha$ = ${alpha.toFixed(1)}° and $\\theta$ = ${theta.toFixed(1)}°. Mikumo prints
    ${halfAngleDeg}° and ${inclinationDeg}°. \`coneFromHyperbola\` does the same for the rest.`);
}

// %%
const table1 = mikumoTable1().map((row) => {
  const cone = coneFromHyperbola(row.depthKm, row.aKm, row.cKm);
  return { ...row, alpha: cone.halfAngleDeg, theta: cone.inclinationDeg, phi: asymptoteAngleDeg(cone) };
});
type Shock = (typeof table1)[number];
const closeDeg = 1.5; // only for marking; the claims below use the printed errors
const differing = (row: Shock) =>
  flagged({
    phi: Math.abs(row.phi - row.asymptoteDeg) > closeDeg,
    alpha: Math.abs(row.alpha - row.halfAngleDeg) > closeDeg,
    theta: Math.abs(row.theta - row.inclinationDeg) > closeDeg,
  });
const asPrinted = (row: Shock, key: keyof Shock["errors"]) => {
  const [error, decimals] = [row.errors[key], key.endsWith("Km") ? 1 : 0];
  return [row[key].toFixed(decimals), error < 0 ? "∓" : "±", Math.abs(error).toFixed(decimals)].join("\xa0");
};
const printedRows = table1.map((row) => {
  const keys = ["orientationDeg", "aKm", "cKm", "asymptoteDeg", "halfAngleDeg", "inclinationDeg"] as const;
  const [north, a, c, phi0, alpha0, theta0] = keys.map((key) => asPrinted(row, key));
  return { ...row, north, a, c, phi0, alpha0, theta0 };
});

// %%
table(printedRows, {
  covers: ["Table 1"],
  basis: "computed",
  caption: `The cones as printed, and as computed from $h$, $a$ and $c$; angles more than ${closeDeg}° from
    print are marked. $\\varphi_N$ is the direction of the axis from north. The errors span the two extreme
    curves; ∓ means that $c$ falls as $a$ rises, or $\\theta$ as $\\alpha$ does.`,
  columns: {
    shock: "No.",
    depthKm: ["h (km)", 1],
    north: "φN (°)",
    a: "a (km)",
    c: "c (km)",
    phi0: "φ printed (°)",
    phi: ["φ computed (°)", 1],
    alpha0: "α printed (°)",
    alpha: ["α computed (°)", 1],
    theta0: "θ printed (°)",
    theta: ["θ computed (°)", 1],
  },
  mark: (row) => differing(row),
});

// %% [markdown]
// Means of extremes need not obey these curved formulas to the last digit, so we ask only that each angle
// come back within its printed error. That is a lenient test where the error is large.

// %%
const fits = (row: Shock, key: keyof Shock["errors"], value: number) =>
  Math.abs(value - row[key]) <= Math.abs(row.errors[key]);
const alphasFitting = count(table1, (row) => fits(row, "halfAngleDeg", row.alpha));
{
  const all = { printed: table1.length, tolerance: 0, unit: "shocks", basis: "computed" } as const;
  const says = (equation: number, angle: string) =>
    `Table 1: Eq. ${equation} gives $\\${angle}$ within its printed error`;
  const odd = table1.filter((row) => !fits(row, "inclinationDeg", row.theta));
  const list = odd.map((row) => `No. ${row.shock} gives ${row.theta.toFixed(1)}° for ${row.inclinationDeg}°`);
  const explanation = `${list.join("; ")}. No. 151 looks like one digit misprinted or mistranscribed; none
    changes a conclusion.`;
  const phisFitting = count(table1, (row) => fits(row, "asymptoteDeg", row.phi));
  claim({ statement: says(11, "alpha"), computed: alphasFitting, ...all });
  claim({ statement: says(12, "theta"), computed: table1.length - odd.length, explanation, ...all });
  claim({ statement: says(8, "varphi"), computed: phisFitting, ...all });
  const small = count(
    table1,
    ({ errors }) => Math.max(errors.halfAngleDeg, Math.abs(errors.inclinationDeg)) <= 10,
  );
  const statement = "§4: for most shocks the errors of $\\alpha$ and $\\theta$ are 10° or less";
  claim({ statement, printed: true, computed: small > table1.length / 2, basis: "printed" });
}

// %% [markdown]
// The text before Eq. 9 measures $a$ from the epicentre to the nearer vertex, not from the centre as Eq. 4
// does. Our formulas would then need $a + c$ in its place. The table can tell us which he meant.

// %%
{
  const alphaIfSo = (row: Shock) => coneFromHyperbola(row.depthKm, row.aKm + row.cKm, row.cKm).halfAngleDeg;
  const fitting = count(table1, (row) => fits(row, "halfAngleDeg", alphaIfSo(row)));
  claim({
    statement: "§4, route (b): the point from which $a$ is measured to the nearer vertex",
    printed: "epicentre",
    computed: fitting >= alphasFitting ? "epicentre" : "hyperbola's centre",
    basis: "computed",
    explanation: `A slip of wording. Read so, only ${fitting} of the half-angles fall within their errors;
      Eq. 4 and Table 1 both measure $a$ from the centre.`,
  });
}

// %% [markdown]
// On exact measurements the three routes agree. On rounded ones they need not, and Table 1 prints all three of
// $a$, $c$ and $\varphi$, so we can compare them.

// %%
{
  const { aKm = 0, cKm = 0, asymptoteDeg = 0 } = conicOf(60, 25);
  const cones = [
    coneFromAsymptotes(6, asymptoteDeg, cKm),
    coneFromSemiAxis(6, asymptoteDeg, aKm),
    coneFromHyperbola(6, aKm, cKm),
  ];
  claim({
    statement: "§4, Eqs. 7–12: each route gives back the cone that made an exact hyperbola",
    printed: true,
    computed: cones.every(
      (cone) => cone && Math.hypot(cone.halfAngleDeg - 60, cone.inclinationDeg - 25) < 1e-6,
    ),
    basis: "computed",
  });
}

// %%
{
  const routes = {
    "(a)": (row: Shock) => coneFromAsymptotes(row.depthKm, row.asymptoteDeg, row.cKm),
    "(b)": (row: Shock) => coneFromSemiAxis(row.depthKm, row.asymptoteDeg, row.aKm),
    "(c)": (row: Shock) => coneFromHyperbola(row.depthKm, row.aKm, row.cKm),
  };
  const rows = Object.entries(routes).map(([route, solve]) => {
    const solved = table1.flatMap((row) => [solve(row)].flatMap((cone) => (cone ? [{ row, cone }] : [])));
    const off = (key: "halfAngleDeg" | "inclinationDeg") =>
      median(solved.map(({ row, cone }) => Math.abs(cone[key] - row[key])));
    return { route, n: solved.length, alpha: off("halfAngleDeg"), theta: off("inclinationDeg") };
  });
  const close = count(table1, (row) => differing(row).every((key) => key === "phi"));
  table(rows, {
    name: "three-routes",
    basis: "computed",
    caption: `Each route's median distance from the printed angles. By his own, (c), ${close} of the
      ${table1.length} cones come back within ${closeDeg}° in both. Route (b) finds $\\theta$ from a cosine
      close to 1, which magnifies every error and sometimes leaves no solution.`,
    columns: { route: "Route", n: "Shocks solved", alpha: ["α off by (°)", 1], theta: ["θ off by (°)", 1] },
  });
}

// %% [markdown]
// ## What the cones have in common
//
// In §7 Mikumo looks for order among his cones, by eye. We add a test to each of his remarks. A *p-value* is
// the chance of a pattern at least this strong arising by accident; we take one below 0.05 as a sign of
// order. With so few shocks only a strong pattern would show, so "no relation" means that none was detected.
// The Jarque–Bera test asks whether a histogram's lopsidedness and tails are those of a normal curve.

// %%
const [alphas, thetas] = [table1.map((row) => row.halfAngleDeg), table1.map((row) => row.inclinationDeg)];
const depths = table1.map((row) => row.depthKm);
const [alphaWithDepth, thetaWithDepth] = [alphas, thetas].map((angles) => {
  const r = correlation(depths, angles);
  const p = correlationPValue(r, angles.length);
  return { p, text: `${signed(r, 2)} (p = ${p.toFixed(2)})` };
});
const inSixties = count(alphas, (alpha) => alpha >= 60 && alpha <= 70);
figure(coneAngleHistograms(table1), {
  covers: ["Fig. 12", "Fig. 13"],
  basis: "printed",
  caption: `The half-angle averages ${mean(alphas).toFixed(1)}°, and ${inSixties} of ${alphas.length} lie
    from 60° to 70°, both included. No axis is steeper than ${Math.max(...thetas)}°.`,
});
figure(coneAnglesByDepth(table1), {
  covers: ["Fig. 14"],
  basis: "printed",
  caption: `Both angles against depth, with the printed errors. Neither shows a trend: the correlation is
    ${alphaWithDepth.text} for $\\alpha$ and ${thetaWithDepth.text} for $\\theta$.`,
});

// %%
{
  const half = table1.length / 2;
  const remarks = {
    "§2: most foci are 4 to 10 km deep": count(depths, (h) => h >= 4 && h <= 10) > half,
    "§7, Fig. 12: most half-angles lie from 60° to 70°": inSixties > half,
    "§7, Fig. 12: the half-angles look normally distributed (Jarque–Bera test)":
      normalityPValue(alphas) > 0.05,
    "§7, Fig. 13: every inclination lies from 0° to 40°": thetas.every((theta) => theta >= 0 && theta <= 40),
    "§7: no nodal curve is an ellipse": table1.every(
      (row) => conicOf(row.halfAngleDeg, row.inclinationDeg).kind === "hyperbola",
    ),
    "§7, Fig. 14: $\\alpha$ shows no relation to depth": alphaWithDepth.p > 0.05,
    "§7, Fig. 14: $\\theta$ shows no relation to depth": thetaWithDepth.p > 0.05,
  };
  for (const [statement, computed] of Object.entries(remarks))
    claim({ statement, printed: true, computed, basis: "printed" });
}

// %% [markdown]
// ## What the ground does to a wave: Table 2, first half
//
// Signs alone could not decide between the two types, as Mikumo says himself, so he turned to amplitudes. A
// seismometer does not feel the arriving wave alone: it stands on a free surface, where that wave and its
// reflections add up. For a wave of unit amplitude at the angle of incidence $i$, the ground moves vertically by
// $f_P(i)$ if it is P, and by $f_S(i)$ if it is SV, the part of S that swings in the vertical plane of the ray.
// The horizontal motion under P is $g_P(i)$. The paper does not give its Poisson's ratio; we take ¼, so that
// the speeds of P and S are in the ratio $V_P/V_S = \sqrt 3$.

// %%
const criticalDeg = 90 - acosDeg(1 / Math.sqrt(3)); // sin i = VS/VP
{
  const angles = [...linspace(0, criticalDeg, 100), ...linspace(criticalDeg, 90, 150)];
  const layers = [
    curve(angles, (i) => surfaceResponseToP(i).vertical, { label: "fP: P, vertical" }),
    curve(angles, (i) => surfaceResponseToP(i).horizontal, { label: "gP: P, horizontal", dash: "dashed" }),
    curve(angles, (i) => surfaceResponseToSV(i).vertical, { label: "fS: SV, vertical", dash: "dotted" }),
  ];
  const alt = "The vertical response to P falls from 2 to 0; that to SV has a notch at the critical angle.";
  const axes = { x: "Angle of incidence i (°)", y: "Ground motion / incident amplitude" };
  figure(plot({ alt, ...axes, layers, height: 240 }), {
    name: "free-surface",
    basis: "computed",
    caption: `The free surface doubles a P wave that comes from straight below. The notch in $f_S$ is at the
      *critical angle*, ${criticalDeg.toFixed(1)}°. Beyond it SV reflects no travelling P wave and the motion
      shifts in phase; the curve gives its size.`,
  });
}

// %% [markdown]
// Table 2 lists the six stations by their initials: Idakiso, Wakanoura, Fuyuno, Kainan, Nokami and Yoro. Our
// transcriptions put its shock numbers on the wrong rows. Since $h = \Delta\cos i$, each row betrays its own
// depth, and we regrouped them by Table 1's depths; so the check of $i$ below is not wholly independent. One
// more thing has to be inferred: at Nokami the column headed $f_P$ holds $g_P$, so P must have been read there
// on a horizontal instrument.
//
// Every printed input is rounded, so each result could lie anywhere in a small range. We measure how far the
// printed result falls outside that range.

// %%
const outside = (printed: number, range: number[], halfDigit: number) =>
  Math.max(0, Math.min(...range) - halfDigit - printed, printed - Math.max(...range) - halfDigit);
const table2 = mikumoTable2().map((row) => {
  const { depthKm } = mikumoShock(row.shock);
  const incidence = (slipKm: number) =>
    acosDeg(Math.min(1, (depthKm + slipKm) / (row.hypocentralKm - slipKm)));
  const fP = (i: number) => surfaceResponseToP(i)[row.component];
  const fS = (i: number) => surfaceResponseToSV(i).vertical;
  // About the printed angle, so that each column is tested on its own.
  const angles = linspace(row.incidenceDeg - 0.5, row.incidenceDeg + 0.5, 41);
  const gaps = {
    i: outside(row.incidenceDeg, [-0.05, 0.05].map(incidence), 0.5),
    ourFP: outside(row.fP, angles.map(fP), 0.005),
    ourFS: row.fS === undefined ? 0 : outside(row.fS, angles.map(fS), 0.005),
  };
  const ourFS = row.fS === undefined ? undefined : fS(row.incidenceDeg);
  return { ...row, depthKm, gaps, i: incidence(0), ourFP: fP(row.incidenceDeg), ourFS };
});

// %%
table(table2, {
  covers: ["Table 2"],
  name: "table-2-surface",
  basis: "computed",
  caption: "Angles of incidence and surface factors, marked where rounding cannot explain the difference.",
  columns: {
    shock: "No.",
    station: "Station",
    hypocentralKm: ["Δ (km)", 1],
    incidenceDeg: "i printed (°)",
    i: ["i computed (°)", 1],
    fP: ["fP printed", 2],
    ourFP: ["fP computed", 2],
    fS: ["fS printed", 2],
    ourFS: ["fS computed", 2],
  },
  mark: ({ gaps }) => flagged({ i: gaps.i > 0, ourFP: gaps.ourFP > 0, ourFS: gaps.ourFS > 0 }),
});

// %%
{
  const missing = (key: "i" | "ourFP" | "ourFS", by: number) => table2.filter(({ gaps }) => gaps[key] > by);
  const named = (rows: typeof table2) => rows.map((row) => `${row.shock} ${row.station}`).join(" and ");
  const column = (key: "i" | "ourFP" | "ourFS", what: string, explanation: string) => {
    const printed = count(table2, (row) => row[key] !== undefined);
    const counts = { printed, computed: printed - missing(key, 0).length, tolerance: 0, unit: "rows" };
    claim({ statement: `Table 2: ${what}, to within rounding`, ...counts, basis: "computed", explanation });
  };
  const slipsOfP = `Only ${named(missing("ourFP", 0.01))} lie more than 0.01 outside the range of rounding.
    The first looks like one wrong digit; the second fits the angle that we compute, not the printed one.`;
  const excess = table2.flatMap(({ i, fS, ourFS }) =>
    fS && ourFS && i > criticalDeg ? [fS / ourFS - 1] : [],
  );
  const slipsOfS = `Beyond the critical angle his values, taken from earlier papers, run
    ${percent(median(excess))} above ours. Only ${named(missing("ourFS", 0.05))}, on the wall of the notch,
    lies more than 0.05 outside the range of rounding.`;
  column("i", "$\\cos i = h/\\Delta$", `${named(missing("i", 0))} seem misprinted or mistranscribed.`);
  column("ourFP", "$f_P$ is the free surface's response to P", slipsOfP);
  column("ourFS", "$f_S$ is the free surface's response to SV", slipsOfS);
}

// %%
{
  const nokami = table2.filter(({ station }) => station === "N");
  const misfit = (component: "vertical" | "horizontal") =>
    rootMeanSquare(nokami.map((row) => surfaceResponseToP(row.incidenceDeg)[component] - row.fP));
  claim({
    statement: "§5 calls Nokami's P amplitude horizontal, $A_{PH}$: the component that its $f_P$ column fits",
    printed: "horizontal",
    computed: misfit("horizontal") < misfit("vertical") ? "horizontal" : "vertical",
    basis: "computed",
  });
}

// %% [markdown]
// ## Recovering the lost map
//
// To go further we need $x$ for every station, and the paper prints no coordinates. But Table 2 is a web of
// distances. Each row says that
//
// $$\Delta^2 = (E_\text{station} - E_\text{shock})^2 + (N_\text{station} - N_\text{shock})^2 + h^2,$$
//
// where $E$ and $N$ are kilometres east and north, and there are more rows than unknown coordinates. We start
// from rough positions of the six places after which the stations are named (our own estimates, in whole
// kilometres), search a grid for each epicentre, and refine everything together by least squares. Distances
// cannot tell a map from its mirror image, or say where north is; the rough positions settle both, by the
// turn that best lays our stations on them. **No first motion or amplitude is used.**

// %%
const places = wakayamaPlaces();
const map = recoverWakayamaMap(table2, places);
const unknowns = 2 * (map.stations.length + map.epicentres.length) - 3; // less a shift and a turn
const mirrored = map.epicentres.filter(({ mirror }) => mirror).map(({ shock }) => shock);
figure(wakayamaMapChart(map, places), {
  name: "recovered-map",
  basis: "recovered",
  caption: `${table2.length} distances fix ${unknowns} unknowns, with a root-mean-square (RMS) misfit of
    ${rootMeanSquare(map.residualsKm).toFixed(2)} km, about the size of their rounding. Nos.
    ${mirrored.join(" and ")} have only two stations, and so a *mirror pair* of possible epicentres each; we
    use the one nearer to the network's centre.`,
});
claim({
  statement: "§2: all stations lie within about 10 km of Kainan",
  printed: true,
  computed: map.stations.every(({ eastKm, northKm }) => Math.hypot(eastKm, northKm) <= 10),
  basis: "recovered",
});

// %% [markdown]
// How well is this map determined? For its *shape*, we add fresh errors of the size that the misfits imply, and
// fit it again many times. For its *north*, we shake the rough positions by as much as they miss our stations,
// and align it again.

// %%
const scatter = wakayamaMapScatter(map, table2, { trials: 60, seed: 1 });
const northErrorDeg = (() => {
  const random = seededRandom(2);
  const misses = (["eastKm", "northKm"] as const).flatMap((key) =>
    map.stations.map((station, i) => station[key] - places[i][key]),
  );
  const shake = (km: number) => km + random.normal(0, rootMeanSquare(misses));
  const shaken = () => places.map((at) => ({ ...at, eastKm: shake(at.eastKm), northKm: shake(at.northKm) }));
  return standardDeviation(Array.from({ length: 300 }, () => wakayamaAlignmentDeg(map.stations, shaken())));
})();
const stationRows = map.stations.map((station, i) => ({ ...station, km: scatter.stationsKm[i] }));
table(stationRows, {
  name: "recovered-stations",
  basis: "recovered",
  caption: `The stations relative to Kainan, and the RMS move of each in ${scatter.refits.length} refits with
    errors of ${scatter.distanceErrorKm.toFixed(2)} km. No epicentre moves by more than
    ${Math.max(...scatter.epicentresKm).toFixed(2)} km RMS. So the shape is firm, but north is known only to
    about ±${northErrorDeg.toFixed(0)}°.`,
  columns: { place: "Station", eastKm: ["East (km)", 1], northKm: ["North (km)", 1], km: ["Move (km)", 2] },
});

// %% [markdown]
// Now comes a real test. Put each cone of Table 1 at its epicentre, point its axis along $\varphi_N$, and
// compare its signs with the first motions in Table 2. The paper leaves two things unsaid: whether push or pull
// is inside, which we choose for each shock, and which way $\varphi_N$ runs from north. We try both ways, and
// every possible turn of the map.

// %%
const shocks = wakayamaShocks(map);
const score = (onMap: WakayamaMap, sense?: "clockwise") =>
  sum(wakayamaShocks(onMap, sense).map(({ matches }) => matches));
const turns = [...linspace(-180, -16, 83), ...linspace(-15, 15, 61), ...linspace(16, 180, 83)];
const anticlockwise = turns.map((turn) => score(turnWakayamaMap(map, turn)));
const clockwise = turns.map((turn) => score(turnWakayamaMap(map, turn), "clockwise"));
// Each shock has (readings + |pushes − pulls|) / 2 of its commoner sign.
const noCone = sum(
  shocks.map(({ readings }) => (readings.length + Math.abs(sum(readings.map((row) => row.polarity)))) / 2),
);
figure(rotationScorePlot({ turns, anticlockwise, clockwise, noCone, northErrorDeg }), {
  name: "score-against-rotation",
  basis: "recovered",
  caption: `How many of the ${table2.length} first motions the cones give as the map is turned, all round and
    close up. Only one narrow peak rises well above the ${noCone} that need no cone at all (dotted), got by
    giving every station the commoner sign of its shock.`,
});

// %%
{
  const statement = "§2, Fig. 1: the cones of Table 1 part the pushes of Table 2 from its pulls";
  const signs = { printed: table2.length, computed: score(map), tolerance: 0, unit: "signs" };
  claim({ statement, ...signs, basis: "recovered" });
  const near = turns.filter((_, i) => anticlockwise[i] >= table2.length - 2);
  const typical = median(anticlockwise.filter((_, i) => Math.abs(turns[i]) > 15));
  const aboutKainan = wakayamaAlignmentDeg(map.stations, places, "K");
  prose(`With $\\varphi_N$ counted **anticlockwise**, the cones give ${score(map)} of ${table2.length} signs
    on a map that was made without them. The score stays within two of that only for turns from
    ${signed(near[0], 1)}° to ${signed(Math.max(...near), 1)}°. A typical wrong turn scores ${typical}, and
    clockwise $\\varphi_N$ never beats ${Math.max(...clockwise)}.

    A perfect score takes some luck. Had we aligned the map about Kainan instead of about the stations'
    centre, it would have turned by ${signed(aboutKainan, 1)}° and scored
    ${score(turnWakayamaMap(map, aboutKainan))}, and the refits above score from
    ${Math.min(...scatter.refits.map((refit) => score(refit)))} upward. The evidence is the one peak, within
    the error of our north. It shows that we have found Mikumo's map. It does not show that the sources are
    cones, since he drew the cones to fit these very signs.`);
}

// %%
{
  const mixed = shocks.filter(
    ({ readings }) => readings.length >= 4 && new Set(readings.map((row) => row.polarity)).size === 2,
  );
  const maps = mixed.map((shock) => wakayamaShockMap(shock, { size: 170, reachKm: 17, legend: "none" }));
  figure(panels(maps, { columns: 3 }), {
    covers: ["Fig. 1"],
    basis: "recovered",
    caption: `Push (filled) and pull (open) about the epicentre (+), with the inside of the cone shaded. We do
      not know which shocks the paper drew; these are all that have both signs among four stations or more.`,
  });
}

// %% [markdown]
// Several stations lie almost on a node, which is why a few degrees matter. Look at any shock, and turn the
// map under it.

// %%
{
  const numbers = shocks.map(({ shock }) => String(shock));
  const number = selector("Shock", numbers, "217");
  const turnDeg = slider("Turn of the map, anticlockwise (°)", { min: -45, max: 45, step: 1, value: 0 });
  const turned = wakayamaShocks(turnWakayamaMap(map, turnDeg));
  const [chosen] = turned.filter(({ shock }) => String(shock) === number);
  figure(wakayamaShockMap(chosen), {
    name: "any-shock",
    basis: "recovered",
    caption: `This cone gives ${chosen.matches} of its ${chosen.readings.length} signs; all the cones together
      give ${sum(turned.map(({ matches }) => matches))} of ${table2.length}.`,
  });
}

// %% [markdown]
// Now take Mikumo's place. Here is No. 218, with his cone to start from. How far can you move each slider before
// a station falls on the wrong side? Can you find a quite different cone with no misfit?

// %%
{
  const [start] = shocks.filter(({ shock }) => shock === 218);
  const angle = (label: string, min: number, max: number, value: number) =>
    slider(`${label} (°)`, { min, max, step: 1, value });
  const cone = {
    halfAngleDeg: angle("Half-angle α", 10, 85, start.cone.halfAngleDeg),
    inclinationDeg: angle("Inclination θ", 0, 90, start.cone.inclinationDeg),
    orientationDeg: angle("Direction φN", 0, 359, start.cone.orientationDeg),
    inside: selector("Inside", ["push", "pull"], start.cone.inside),
  };
  const depthKm = slider("Depth h (km)", { min: 1, max: 15, step: 0.1, value: start.depthKm });
  const wrong = start.readings.filter((row) => coneWavesAt(cone, depthKm, row).p * row.polarity <= 0);
  const title = `No. ${start.shock}: ${wrong.length} of ${start.readings.length} misfit`;
  figure(wakayamaShockMap({ ...start, cone, depthKm }, { title }), {
    name: "fit-a-cone",
    basis: "recovered",
    caption: `Your cone. On the wrong side: ${wrong.map(({ station }) => station).join(", ") || "none"}.`,
  });
}

// %% [markdown]
// If one regional stress drove all these shocks, their axes should line up. Rayleigh's test adds the
// directions as unit vectors, and asks whether the sum is longer than chance would make it. Doubling the angles
// first asks the same of lines with no head or tail.

// %%
{
  const directions = table1.map((row) => row.orientationDeg);
  const [asArrows, asLines] = [1, 2].map((times) => rayleighPValue(directions.map((angle) => times * angle)));
  figure(panels([wakayamaAxesMap(shocks, map.stations), orientationRose(directions)]), {
    covers: ["Fig. 15"],
    basis: "recovered",
    caption: `Arrows point to the upward end of each axis; ? marks one of a mirror pair. No direction stands
      out from chance: Rayleigh's test gives p = ${asArrows.toFixed(2)} for arrows and
      ${asLines.toFixed(2)} for lines.`,
  });
  const statement = "§7, Fig. 15: the axes have no preferred direction";
  claim({ statement, printed: true, computed: Math.min(asArrows, asLines) > 0.05, basis: "printed" });
}

// %%
{
  const pushes = (some: typeof shocks) => count(some, ({ cone }) => cone.inside === "push");
  const firm = shocks.filter(({ shock }) => !mirrored.includes(shock));
  prose(`§7 counts 16 cones with push inside and 12 with pull, but does not say which. Of the ${shocks.length}
    on our map, ${pushes(shocks)} have push inside; of the ${firm.length} with one certain epicentre,
    ${pushes(firm)}. That is compatible with his count, but too few to check it, so we make no claim of it.`);
}

// %% [markdown]
// ## The amplitudes: Table 2, second half
//
// With the map we can recompute the theoretical amplitudes. A wave weakens as $1/\Delta$, so the vertical P
// motion and the ratio of S to P are (Eqs. 16, 18 and 20)
//
// $$A_{PV} = \frac{2A_{P0}}{\Delta}\, f_P\,(\cos^2\eta - \cos^2\alpha), \qquad
// \frac{A_{SV}}{A_{PV}} = k\,\frac{f_S}{f_P}\,\frac{\sin\eta\cos\eta}{\cos^2\eta - \cos^2\alpha}.$$
//
// $A_{P0}$ is the size of the shock, and $k$, the strength of S against P at the source, is a constant that
// the paper does not give. We leave out the 2 and set $k = 1$, and see what the table says to that.
// `coneWavesAt` gives the terms in $\eta$, over $\Delta$.

// %%
const amplitudes = shocks.flatMap(({ cone, depthKm, readings }) =>
  readings.map((row) => {
    const { p, s, incidenceDeg } = coneWavesAt(cone, depthKm, row);
    const ourP = surfaceResponseToP(incidenceDeg)[row.component] * p;
    const ourS = surfaceResponseToSV(incidenceDeg).vertical * s;
    return { ...row, ourP: 100 * ourP, ourSP: row.spCone === undefined ? undefined : Math.abs(ourS / ourP) };
  }),
);
const withTheory = amplitudes.flatMap(({ pCone, ...row }) =>
  pCone === undefined ? [] : [{ ...row, pCone }],
);
const farApart = (ours?: number, printed?: number) =>
  ours !== undefined && printed !== undefined && !(ours / printed >= 0.5 && ours / printed <= 2);
const amplitudeRows = amplitudes.map((row) => ({
  ...row,
  flags: (row.note ? "†" : "") + (mirrored.includes(row.shock) ? "‡" : ""),
  sp: row.spKind === "maximum" ? `(${row.spObserved})` : row.spObserved?.toString(),
}));

// %%
table(amplitudeRows, {
  covers: ["Table 2"],
  name: "table-2-amplitudes",
  basis: "recovered",
  caption: `Amplitudes for the cone (C) and the quadrants (Q); ours are marked where more than a factor of 2
    from print. Theoretical P is $100A_{PV}/A_{P0}$, per km. P (Q) is headed $A_{SV}$ in our transcriptions,
    but has the signs of P. The Q columns cannot be recomputed, because their solutions are not printed.
    Brackets: from the largest swings, not the first. †: doubtful or repaired. ‡: one of a mirror pair.`,
  columns: {
    shock: "No.",
    station: "Station",
    pCone: ["P (C) printed", 2],
    ourP: ["P (C) computed", 2],
    pQuadrant: ["P (Q) printed", 2],
    pObservedMm: ["P observed (mm)", 2],
    spCone: ["S/P (C) printed", 2],
    ourSP: ["S/P (C) computed", 2],
    spQuadrant: ["S/P (Q) printed", 2],
    sp: "S/P observed",
    flags: "Note",
  },
  mark: (row) => flagged({ ourP: farApart(row.ourP, row.pCone), ourSP: farApart(row.ourSP, row.spCone) }),
});

// %%
{
  claim({
    statement: "Eq. 16: the factor before $A_{P0}$ that Table 2's P amplitudes imply (median)",
    printed: 2,
    computed: median(withTheory.map((row) => row.pCone / row.ourP)),
    tolerance: 0.5,
    basis: "recovered",
    explanation: "The table leaves out the 2. It cancels from every ratio, so no conclusion depends on it.",
  });
  const impliedK = amplitudes.flatMap(({ ourSP, spCone }) => (ourSP && spCone ? [spCone / ourSP] : []));
  const [ours, his] = [withTheory.map((row) => row.ourP), withTheory.map((row) => row.pCone)];
  prose(`${count(withTheory, (row) => !farApart(row.ourP, row.pCone))} of the ${his.length} printed P
    amplitudes come back within a factor of 2, and in much the same order (rank correlation
    ${rankCorrelation(ours, his).toFixed(2)}). The S/P column implies $k$ = ${median(impliedK).toFixed(2)}.
    Most of the marked rows lie near a node, where a tenth of a kilometre matters. Two shocks are off at
    every station.`);
}

// %%
{
  const overPrint = ({ cone, depthKm, readings }: (typeof shocks)[number]) => {
    const ratios = readings.flatMap((row) =>
      row.pCone ? [(100 * row.fP * coneWavesAt(cone, depthKm, row).p) / row.pCone] : [],
    );
    return `${Math.min(...ratios).toFixed(1)} to ${Math.max(...ratios).toFixed(1)}`;
  };
  const [far] = shocks.filter(({ shock }) => shock === 247);
  const turnDeg = mikumoShock(247).errors.orientationDeg;
  const turned = { ...far, cone: { ...far.cone, orientationDeg: far.cone.orientationDeg - turnDeg } };
  const flipped = { ...map, epicentres: map.epicentres.map((place) => ({ ...place, ...place.mirror })) };
  const [used, other] = [...shocks, ...wakayamaShocks(flipped)].filter(({ shock }) => shock === 253);
  prose(`Our P amplitudes for No. 247 are ${overPrint(far)} of print; turn its cone by its printed error of
    ${turnDeg}°, and they are ${overPrint(turned)}. For No. 253 they are ${overPrint(used)}, but
    ${overPrint(other)} from its other epicentre, which is therefore probably the true one. We leave the map
    as it is, so that it owes nothing to the amplitudes.`);
}

// %% [markdown]
// ## Theory against observation
//
// The size of a shock is unknown, but it cancels when we divide each station's amplitude by that at a standard
// station (Eq. 19), so all the shocks can share one plot. If the theory is right and the stations are alike,
// the points lie on the line of equality. Mikumo's lay on a line less steep than 45°. On our logarithmic axes
// such a line runs parallel to equality, below it.

// %%
const logErrors = (ratios: MikumoRatio[]) => ratios.map((row) => Math.log(row.theoretical / row.observed));
/** The median factor by which theory misses, either way. */
const missFactor = (errors: number[]) => Math.exp(median(errors.map(Math.abs)));
/** The median of theory over observation: the gradient of the points on linear axes. */
const gradientOf = (ratios: MikumoRatio[]) => Math.exp(median(logErrors(ratios)));
{
  const [toW, toN] = ["W", "N"].map((standard) => mikumoPRatios(table2, "pCone", standard));
  const factor = gradientOf(toW);
  const left = amplitudeRatioPlot(toW, { quantity: "P ratio", title: "Relative to Wakanoura", factor });
  figure(panels([left, amplitudeRatioPlot(toN, { quantity: "P ratio", title: "Relative to Nokami" })]), {
    covers: ["Fig. 6", "Fig. 7"],
    basis: "printed",
    caption: `The cone's P amplitudes, without their signs. Relative to Wakanoura, theory is typically
      ${factor.toFixed(2)} of observation (dashed). Relative to Nokami most points are near equality, but
      Wakanoura's stand above it. Both say that Wakanoura reads low.`,
  });
  const statement = "§5, Fig. 6: the points follow a line less steep than 45°";
  claim({ statement, printed: true, computed: factor < 1, basis: "printed" });
}

// %% [markdown]
// Mikumo put this down to the ground: Wakanoura stood on a hill of hard schist, which shakes less. We can
// estimate every station's *ground coefficient*, the factor by which it reads high or low, with no standard
// station, by fitting
//
// $$\log\left|\frac{\text{observed}}{\text{theoretical}}\right|
// = \text{a term for the shock} + \text{a term for the station}.$$

// %%
const overTheory = withTheory.map((row) => ({ ...row, ratio: row.pObservedMm / row.pCone }));
const withInterval = (fit: { coefficient: number; low: number; high: number }) =>
  `${fit.coefficient.toFixed(2)} (95% confidence interval ${fit.low.toFixed(2)} to ${fit.high.toFixed(2)})`;
{
  const ground = groundCoefficients(overTheory);
  const [w] = ground.filter(({ station }) => station === "W");
  figure(groundCoefficientPlot(ground, { value: 1 / 3, label: "Mikumo's estimate for W" }), {
    name: "ground-coefficients",
    basis: "printed",
    caption: `Each station against the geometric mean of the others. Wakanoura's coefficient is
      ${withInterval(w)}. It is low by a factor of ${(1 / w.coefficient).toFixed(3)}, which rounds to Mikumo's
      3 only by a hair; but a third is well inside the interval.`,
  });
  const statement = "§5: Wakanoura reads about a third of the others: the factor by which it is low";
  claim({ statement, printed: 3, computed: 1 / w.coefficient, tolerance: 0.5, basis: "printed" });
}

// %%
{
  const five = groundCoefficients(overTheory.filter(({ station }) => station !== "W"));
  const apart = five.filter(({ low, high }) => low > 1 || high < 1);
  claim({
    statement: "§5: the other five ground coefficients are nearly equal (each 95% interval holds 1)",
    printed: true,
    computed: apart.length === 0,
    basis: "printed",
    explanation: `In the figure, Wakanoura's low readings lift all the others. Fitted again without it,
      ${apart.map((row) => `station ${row.station} reads ${withInterval(row)}`).join(", and ")}. The evidence
      is weak: among five equal stations, some interval would miss 1 about ${percent(1 - 0.95 ** 5)} of the
      time.`,
  });
}

// %% [markdown]
// The theoretical ratios are only as good as the cones. We move each cone through its printed errors, turning
// $\varphi_N$ and moving $\alpha$ and $\theta$ together as their ± and ∓ pair them, and keep the extremes.

// %%
{
  const ratios = wakayamaPRatios(shocks, "W");
  const unbounded = count(ratios, ({ range }) => range?.[0] === 0 || range?.[1] === Infinity);
  figure(amplitudeRatioPlot(ratios, { quantity: "P ratio to W", domain: [0.005, 100], size: 380 }), {
    covers: ["Fig. 8"],
    basis: "recovered",
    caption: `The ratios recomputed on our map, with Table 1's errors carried through. For ${unbounded} of the
      ${ratios.length}, a node can reach one of the two stations, and the bar runs off the plot. So most of
      these predictions are far less certain than the tight line of Fig. 6 suggests.`,
  });
}

// %% [markdown]
// The ratio of S to P at one station is a cleaner test, since the ground coefficient cancels too, if it is the
// same for both waves. Mikumo left out ratios near a node as too uncertain. For some of the shocks he also drew
// quadrants, and worked out their amplitudes by Honda's formulas. He judges the two types by their *scatter*,
// which we measure about each type's own median line, so that a constant factor counts against neither.

// %%
const spCone = mikumoSPRatios(table2, "spCone");
const withQuadrants = table2.filter((row) => row.spQuadrant !== undefined);
const spQuadrant = mikumoSPRatios(withQuadrants, "spQuadrant");
const scatterOf = (ratios: MikumoRatio[]) =>
  missFactor(logErrors(ratios).map((error) => error - Math.log(gradientOf(ratios))));
const [coneMiss, quadrantMiss] = [spCone, spQuadrant].map((ratios) => missFactor(logErrors(ratios)));
const [coneScatter, quadrantScatter] = [mikumoSPRatios(withQuadrants, "spCone"), spQuadrant].map(scatterOf);
{
  const panel = (ratios: MikumoRatio[], title: string) =>
    amplitudeRatioPlot(ratios, { quantity: "S/P", title, domain: [0.005, 50] });
  figure(panels([panel(spCone, "Cone, all readings"), panel(spQuadrant, "Quadrants")]), {
    covers: ["Fig. 9", "Fig. 11"],
    basis: "printed",
    caption: `The cone misses equality by a median factor of ${coneMiss.toFixed(1)}, and the quadrants by
      ${quadrantMiss.toFixed(1)}. On the ${spQuadrant.length} readings that have both predictions, they
      scatter by factors of ${coneScatter.toFixed(1)} and ${quadrantScatter.toFixed(1)}. (The paper's
      Fig. 9 has theory along the bottom.)`,
  });
}

// %%
const bothTypes = table2.filter((row) => row.pQuadrant !== undefined);
const pAlike = (["pCone", "pQuadrant"] as const).map((theory) => mikumoPRatios(bothTypes, theory, "W"));
const [pConeScatter, pQuadrantScatter] = pAlike.map(scatterOf);
{
  const charts = ["Cone, same readings", "Quadrants"].map((title, i) =>
    amplitudeRatioPlot(pAlike[i], { quantity: "P ratio to W", title, factor: gradientOf(pAlike[i]) }),
  );
  figure(panels(charts), {
    covers: ["Fig. 10"],
    basis: "printed",
    caption: `P amplitudes relative to Wakanoura. About the dashed medians, the cone scatters by a factor of
      ${pConeScatter.toFixed(1)} and the quadrants by ${pQuadrantScatter.toFixed(1)}.`,
  });
  const statement = "§5, Fig. 9: S/P agrees fairly well with the cone's (we ask for a median factor under 2)";
  claim({ statement, printed: true, computed: coneMiss < 2, basis: "printed" });
  const tighter = (statement: string, cone: number, quadrant: number) =>
    claim({ statement, printed: "cone", computed: cone < quadrant ? "cone" : "quadrant", basis: "printed" });
  tighter("§6, Figs. 9 and 11: the type whose S/P ratios scatter less", coneScatter, quadrantScatter);
  tighter("§6, Figs. 6 and 10: the type whose P ratios scatter less", pConeScatter, pQuadrantScatter);
}

// %% [markdown]
// On the printed numbers, then, the cone wins, just as he says. But his ratios have $k = 1$, and $k$ is not
// free. A small source radiates each wave in proportion to the inverse cube of its speed, so
// $k = (V_P/V_S)^3$. Move $k$ there: the scatter stays the same, but what becomes of the agreement? Some of the
// gap can be excused. Eq. 20 treats all of S as SV, S fades faster than P on its way, and a large source
// sends less of it.

// %%
{
  const k = slider("k", { min: 0.2, max: 6, step: 0.1, value: 1 });
  const ratios = spCone.map((row) => ({ ...row, theoretical: k * row.theoretical }));
  figure(amplitudeRatioPlot(ratios, { quantity: "S/P", domain: [0.001, 200], size: 300 }), {
    name: "choose-k",
    basis: "printed",
    caption: `With $k$ = ${k.toFixed(1)} the cone misses by a median factor of
      ${missFactor(logErrors(ratios)).toFixed(1)}. A small source has $k$ =
      ${(Math.sqrt(3) ** 3).toFixed(1)}.`,
  });
}

// %% [markdown]
// ## What would make a cone?
//
// In §7 Mikumo argues for an elongated source. In an earlier paper he had found that the arrivals fall into an
// early and a late group, a time $\delta T$ apart; the stations inside the cone are the early ones, as if the
// source reached out towards them. Usami had calculated the waves of an elongated, spheroidal cavity, and found
// cones in three cases:
//
// | Length over width | Wavelength over the spheroid's length between its geometrical foci | $\alpha$ |
// | --- | --- | --- |
// | 3 | $\pi/3$ | 66° |
// | infinite (a line) | $\pi$ | 42° |
// | infinite | infinite | 55° |
//
// From the last two Mikumo guessed that $\alpha$ grows with wavelength. He tested this in Fig. 16, taking the
// period of the first motion, $2t_0$, for the wavelength and $\delta T$ for the source's length, and saw $\alpha$
// rise. He closes by asking for the general relation between half-angle and wavelength.
//
// For a *spherical* cavity we can supply it, from the exact solution of Inouye's problem. The pressure on the
// wall is $P_2 + mP_0$, in Legendre polynomials: $P_2 = (3\cos^2\eta - 1)/2$ pushes at the poles and pulls at
// the equator, $P_0 = 1$ pushes everywhere, and $m$ sets the mix.

// %%
unavailable(["Fig. 16"], "It plots α against 2t₀/δT, and the paper prints neither t₀ nor δT.");
{
  // Inouye's ha is the cavity's circumference over the wavelength, which is here in diameters.
  const halfAngle = (mix: number) => (length: number) =>
    cavityNodalCone({ ha: Math.PI / length, mix })?.halfAngleDeg;
  const dashes = ["solid", "dashed", "dotted"] as const;
  const curves = [0.1, -0.1, -0.25].map((mix, i) =>
    curve(geomspace(0.3, 30, 300), halfAngle(mix), { label: `m = ${signed(mix, 2)}`, dash: dashes[i] }),
  );
  const usual = band([0.3, 30], [60, 60], [70, 70], { label: "Most of Table 1", colour: colours.grey });
  const x = { label: "P wavelength / diameter of the cavity", log: true };
  const y = { label: "Half-angle α (°)", domain: [0, 90] as [number, number] };
  const alt = "The half-angle is steady for long waves, and swings or vanishes for waves of a few diameters.";
  figure(plot({ alt, x, y, layers: [usual, ...curves] }), {
    name: "half-angle-against-wavelength",
    basis: "computed",
    caption: `In place of Fig. 16, the nodal cone of Inouye's cavity. The half-angle does depend on
      wavelength, but it may rise or fall, and for long waves it measures the mix of pressures, not the size
      of the source. In a gap, the part of the wave in phase with that of $P_0$ has one sign everywhere.`,
  });
}

// %% [markdown]
// ## What Mikumo could not do
//
// ### Each cone as a moment tensor
//
// Today any small source is written as a *moment tensor* $M$, a symmetric 3 × 3 matrix that sends
// $P \propto \gamma^\mathsf{T} M \gamma$ along the unit vector $\gamma$. A cone about the unit vector $e$ is
//
// $$M = \pm\left(e\,e^\mathsf{T} - \cos^2\alpha\; I\right),$$
//
// with $I$ the identity. Its trace, $\pm(1 - 3\cos^2\alpha)$, measures a change of volume: the *isotropic* part.
// What is left is a *compensated linear vector dipole* (CLVD), which stretches along one line and narrows across
// it. A *source-type plot* places every tensor by its kind alone, whatever its size and direction: swelling
// upward, collapse downward, the double couple at the centre, and a pure CLVD at either side.

// %%
{
  const senses = ["push", "pull"] as const;
  const known = senses.map((inside) => ({
    label: `With ${inside} inside`,
    sources: shocks.filter(({ cone }) => cone.inside === inside).map(({ cone }) => fromMikumoCone(cone)),
    colour: colours[inside],
  }));
  const unplaced = table1.filter((row) => shocks.every(({ shock }) => shock !== row.shock));
  const sources = senses.flatMap((inside) => unplaced.map((row) => fromMikumoCone({ ...row, inside })));
  const unknown = { label: "Sense unknown (drawn both ways)", sources, colour: colours.grey, open: true };
  const tensors = table1.map((row) => sourceType(fromMikumoCone({ ...row, inside: "push" })));
  const volume = tensors.map(({ isotropic }) => Math.abs(isotropic));
  figure(sourceTypePlot([unknown, ...known]), {
    name: "source-types",
    basis: "recovered",
    caption: `Mikumo's cones as moment tensors. Any cone lies on the edge, with no double-couple part at all.
      The isotropic part is a median ${percent(median(volume))} of the tensor, and reaches
      ${percent(Math.max(...volume))}: some shocks would have to swell, and their neighbours collapse.`,
  });
}

// %% [markdown]
// ### A fair contest at Wakayama
//
// Mikumo compared one cone with one set of quadrants, both drawn by hand. A computer can try thousands of each
// type at random. For each shock we keep the *rivals* that give all its signs, and see how well they predict
// S/P by his own formula, with $k = 1$: first rivals picked blindly, then the best one.

// %%
const draws = 5000;
const contest = (() => {
  const random = seededRandom(3);
  const candidates = {
    Cones: Array.from({ length: draws }, () => randomCone(random.uniform(0, 90), random)),
    "Double couples": Array.from({ length: draws }, () => randomDoubleCouple(random)),
  };
  const total = (errors: number[]) => sum(errors.map(Math.abs));
  const blindPicks = (set: number[][]) => Array.from({ length: 50 }, () => set[random.integer(set.length)]);
  return Object.entries(candidates).map(([type, sources]) => {
    const fitting = wakayamaRivals(shocks, sources).filter((rivals) => rivals.length > 0);
    const errors = fitting.map((rivals) => rivals.map((rival) => rival.logErrors));
    const best = errors.flatMap((set) => set.reduce((a, b) => (total(b) < total(a) ? b : a)));
    const blind = errors.flatMap(blindPicks).flat();
    return { type, fitted: fitting.length, blind: missFactor(blind), best: missFactor(best) };
  });
})();

// %%
{
  table(contest, {
    name: "fair-contest",
    basis: "recovered",
    caption: `From ${draws} random sources of each type: how many of the ${shocks.length} shocks have a rival,
      and the median factor by which the rivals miss the observed S/P (1 is perfect).`,
    columns: { type: "Type", fitted: "Shocks fitted", blind: ["Blind pick", 1], best: ["Best rival", 1] },
  });
  const verdicts = shocks.map(({ readings }) => compareSourceTypes(readings, { gridDeg: 10 }).preferred);
  const ours = amplitudes.flatMap(({ ourSP, spObserved: seen }) => (ourSP && seen ? [ourSP / seen] : []));
  prose(`The two types do equally well. Mikumo's cones miss by a factor of ${coneMiss.toFixed(1)}
    (${missFactor(ours.map(Math.log)).toFixed(1)} as we recompute them), which beats a blind pick; he also had
    readings from other observatories, which he does not print. His quadrants, at ${quadrantMiss.toFixed(1)},
    do not beat one. So his amplitudes favour *those* cones over *those* quadrants, and not one type over the
    other. Nor is the best rival impressive: three free angles are being tuned to a handful of ratios. On the
    signs alone, the test of the next section leaves ${count(verdicts, (verdict) => verdict === "undecided")}
    of the ${shocks.length} shocks undecided.`);
}

// %% [markdown]
// ### How many stations would it take?
//
// `compareSourceTypes` averages the probability of a set of signs over all double couples, and over all cones.
// The ratio of the two is the *Bayes factor*, and a type is named only if it wins by 30 to 1. We give it
// **simulated** first motions from a known source, on rays spread evenly at random, with one sign in ten
// wrong. To keep this page quick, its grid of sources is 15° apart, not the usual 5°, and there are few trials.

// %%
const [stationCounts, trials] = [[6, 12, 25, 50, 100, 200], 60];
const simulated = (() => {
  const [random, wakayamaDeg] = [seededRandom(4), Math.round(mean(alphas))];
  const truths = [
    { label: "Double couple", type: "double-couple", draw: () => randomDoubleCouple(random) },
    { label: `Cone, α = ${wakayamaDeg}°`, type: "cone", draw: () => randomCone(wakayamaDeg, random) },
  ];
  return truths.map(({ label, type, draw }) => {
    const verdict = (stations: number) => {
      const picks = simulateFirstMotions(draw(), randomRays(stations, random), { badFraction: 0.1, random });
      return compareSourceTypes(picks, { gridDeg: 15 }).preferred;
    };
    const verdicts = stationCounts.map((n) => Array.from({ length: trials }, () => verdict(n)));
    const share = (test: (verdict: string) => boolean) => verdicts.map((set) => count(set, test) / trials);
    return { label, right: share((v) => v === type), wrong: share((v) => v !== type && v !== "undecided") };
  });
})();

// %%
{
  const enough = stationCounts.find((_, i) => simulated.every(({ right }) => right[i] >= 0.8));
  figure(stationsNeededPlot(stationCounts, simulated), {
    name: "stations-needed",
    basis: "simulated",
    caption: `Verdicts on ${trials} simulated shocks for each point, whose standard error is up to
      ${percent(0.5 / Math.sqrt(trials))}; shocks not named are undecided. With ${stationCounts[0]} stations
      the right type is named ${percent(mean(simulated.map(({ right }) => right[0])))} of the time. Of the
      sizes tried, ${enough ?? "none"} is the first to name both types four times in five.`,
  });
}

// %% [markdown]
// ### A dense network: Northridge
//
// Networks with dozens of stations near a shock now exist. We ran the same test, on its usual grid, on
// aftershocks of the 1994 Northridge earthquake in California, and also counted the clear (*impulsive*) first
// motions that the best source of each type gets wrong. This cell reads our stored results.

// %%
{
  const events = northridgeSourceTypes();
  const total = (of: (event: (typeof events)[number]) => number) => sum(events.map(of));
  const verdicts = (type: string) => count(events, ({ preferred }) => preferred === type);
  figure(sourceVerdictPlot(events), {
    name: "northridge",
    basis: "real",
    caption: `${events.length} Northridge aftershocks, with ${total((event) => event.polarities)} first
      motions. Points above 1 lean towards the double couple, and those beyond a dashed line are decided.
      Data: Southern California Seismic Network and SCEDC, by way of Hardebeck and Shearer (2002).`,
  });
  prose(`The test names a double couple for ${verdicts("double-couple")} of these shocks and a cone for
    ${verdicts("cone")}, and ${count(events, (event) => event.log10BayesFactor > 0)} of the ${events.length}
    lean towards the double couple. The best double couples miss
    ${total((event) => event.doubleCoupleMisfits)} of the ${total((event) => event.impulsive)} impulsive
    signs, and the best cones ${total((event) => event.coneMisfits)}.

    **Taken together, they favour the double couple.** Yet with a
    median of ${median(events.map((event) => event.polarities))} first motions each, ${verdicts("undecided")}
    are undecided on their own. With six, it is no surprise that Mikumo found cones that fitted.`);
}

// %% [markdown]
// To put the same question to your own first motions, use `shodo mechanism` or the first-motions notebook.
//
// ## What is thought today
//
// Within a few years of this paper, theory showed that slip on a fault is exactly equivalent to a double couple,
// and denser networks have found that nearly all earthquakes, small ones included, are close to one. The
// Wakayama swarm goes on. It is now described as
// [faulting under east–west compression](https://doi.org/10.1186/s40623-018-0788-6), probably
// [helped by fluids from the sinking plate below](https://doi.org/10.1186/s40623-023-01807-6).
//
// Cones did not vanish. Sources with large CLVD and isotropic parts are found at volcanoes, in geothermal fields
// and in mines, and the source-type plot is how explosions are told from earthquakes. Ishimoto's and Mikumo's
// question is still asked of every odd event.
//
// Mikumo's geometry and nearly all his arithmetic stand, and so does his finding that Wakanoura reads low.
// Turning to S/P ratios when signs are too few, as he did, is now routine. His conclusion does not follow: the
// cones were drawn to fit the signs, six signs cannot tell the types apart, other double couples fit the S/P
// ratios as well as cones do, and that fit rests on a $k$ far below that of a small source. He warned of the
// thin data himself, in §6.

// %% [markdown]
// ## Exercises
//
// ### Exercise 1. An ellipse
//
// A shock 5 km deep gives push inside an ellipse. The ends of its long axis lie 2 km west and 14 km east of the
// epicentre. Find the cone's half-angle in degrees, by trigonometry.

// %% tags=["exercise"]
{
  const halfAngleDeg = undefined; // your calculation
  attempt(mikumoExercises.ellipse, halfAngleDeg);
}

// %% [markdown] tags=["solution"]
// The rays to the two ends are opposite sides of the cone. Measured from the eastward horizontal, they rise at
// $\theta + \alpha$ and $\theta - \alpha$, so $\alpha$ is half their difference.

// %% tags=["solution"]
{
  const halfAngleDeg = (atan2Deg(5, -2) - atan2Deg(5, 14)) / 2;
  attempt(mikumoExercises.ellipse, halfAngleDeg);
}

// %% [markdown]
// ### Exercise 2. How much does a cone swell?
//
// A source swells if its P amplitude, $\cos^2\eta - \cos^2\alpha$, is positive on average over the focal
// sphere. Find that average, to three decimals, for a typical Wakayama cone: $\alpha$ = 64°, with push inside.
// How is it related to the trace of the moment tensor? Which half-angle keeps the volume, and where does it
// fall in Fig. 12?

// %% tags=["exercise"]
{
  const average = undefined; // your calculation
  attempt(mikumoExercises.volume, average);
}

// %% [markdown] tags=["solution"]
// Weight each ring by its area, $\sin\eta$. The mean of $\cos^2\eta$ is then ⅓, so the average is
// $1/3 - \cos^2\alpha$, a third of the trace. It vanishes where $\tan\alpha = \sqrt 2$, the pure CLVD, near the
// narrow end of Mikumo's cones.

// %% tags=["solution"]
{
  const rings = linspace(0.5, 179.5, 180);
  const outflow = sum(rings.map((eta) => (cosDeg(eta) ** 2 - cosDeg(64) ** 2) * sinDeg(eta)));
  attempt(mikumoExercises.volume, outflow / sum(rings.map(sinDeg)));
}

// %% [markdown]
// ### Exercise 3. Is Wakanoura really quiet?
//
// Near a node the theoretical amplitude is tiny and unreliable, and a few such readings could make a station look
// odd. Drop every row of `overTheory` whose printed `pCone` is smaller than 1 in size, and fit the ground
// coefficients again. What is Wakanoura's now, to three decimals? Does its interval still exclude 1?

// %% tags=["exercise"]
{
  const coefficient = undefined; // your calculation
  attempt(mikumoExercises.ground, coefficient);
}

// %% [markdown] tags=["solution"]
// The coefficient moves a little, and stays far below 1. A result that survives the removal of the worst data
// deserves more trust.

// %% tags=["solution"]
{
  const fitted = groundCoefficients(overTheory.filter((row) => Math.abs(row.pCone) >= 1));
  const [w] = fitted.filter(({ station }) => station === "W");
  prose(`It is now ${withInterval(w)}.`);
  attempt(mikumoExercises.ground, w.coefficient);
}

// %% [markdown]
// ### Exercise 4. The best disguise
//
// Suppose that every Wakayama shock was a double couple. Which cone would have passed for it best? Put a cone,
// with push inside, along a double couple's T axis (its direction of strongest push), and find the share of the
// focal sphere on which their signs differ. What is the least share, from 0 to 1, over all half-angles?
//
// Then go further, with no check to guide you. How likely is it that none of six stations lies where the signs
// differ? Simulate double couples on the rays in `shocks`, find the cones that fit their signs, and see whether
// their half-angles crowd together as those of Fig. 12 do. Could that histogram come from the method alone?

// %% tags=["exercise"]
{
  const leastShare = undefined; // your calculation
  attempt(mikumoExercises.disguise, leastShare);
}

// %% [markdown] tags=["solution"]
// Widening the cone helps as long as the ring that it takes in is mostly push for the double couple. That ends
// where $\tan\alpha = \sqrt 2$: the cone that keeps its volume, as a double couple does. So faults read as
// cones could also give a crowd of half-angles, and a peak in Fig. 12 need not mean a special source. Mikumo's
// cones are wider than this on average; whether his few stations could do that is for your simulation to say.

// %% tags=["solution"]
{
  const rays = randomRays(4000, seededRandom(5));
  const thrust = rays.map((ray) => sourceRadiation({ strikeDeg: 0, dipDeg: 45, rakeDeg: 90 }, ray).p);
  // T is vertical, so η is the take-off angle.
  const share = (alpha: number) =>
    mean(rays.map((ray, i) => Number((cosDeg(ray.takeoffDeg) ** 2 - cosDeg(alpha) ** 2) * thrust[i] < 0)));
  const leastShare = Math.min(...linspace(30, 80, 26).map(share));
  prose(`Six stations scattered at random all see the same signs from both ${percent((1 - leastShare) ** 6)}
    of the time, even before the cone is turned to suit them.`);
  attempt(mikumoExercises.disguise, leastShare);
}
