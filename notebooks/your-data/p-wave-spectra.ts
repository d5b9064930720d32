// %% [markdown]
// # P-wave spectra of your own records
//
// Kishimoto (1964) sorted earthquakes by the spectra of their P waves into group A, mostly deep, and group B, mostly
// shallow. Which is yours? Bring a vertical record of a distant P wave and its response. This notebook finds the onset,
// turns the record into what his long-period Press-Ewing seismograph would have written, measures the spectrum as the
// paper does, and says how far the answer can be trusted.
//
// The workbook *kishimoto-1964* explains the method. `shodo spectrum` does the same work from the command line.

// %%
import {
  analyseRecord,
  averageByEvent,
  eventResultRow,
  parseTime,
  readRecords,
  recordResultRow,
  type RecordSettings,
} from "shodo";
import { fetchDataset } from "shodo/datasets";
import { eventSpectraFigure, pWavePanel, recordFigure } from "shodo/figures";
import { sampleSeismogramFiles } from "shodo/papers";
import { chooseFiles, figure, prose, selector, slider, table } from "shodo/workbook";

// %% [markdown]
// ## Choose the records
//
// As it stands, the notebook runs on simulated records, which show how it works and nothing about the Earth. Change
// the first line below to `"fiji-2011"` (a deep earthquake) or `"illapel-2015"` (a great shallow one) to download
// real ones, in Jupyter or with `shodo run`: the live page cannot download.
//
// For your own, drop the records and their responses on the control in the live page, or put their paths in place of
// `defaults`: `["ANMO.mseed", "ANMO.xml"]`. Cut each record to about two minutes before P and one after, or longer. Each
// file is recognised by its content:
//
// | File | Formats |
// | --- | --- |
// | Record | miniSEED, SAC, SLIST, TSPAIR, K-NET, WIN, or a table of time and amplitude |
// | Response | StationXML, RESP or SAC pole-zero |
// | List of records, if you have many | a table with `waveform_file`, `response_file`, `event_id`, and `onset_time` or `origin_time`, `depth_km` and `distance_deg` |

// %%
const example: string = "simulated"; // or "fiji-2011", or "illapel-2015"

const defaults = example === "simulated" ? sampleSeismogramFiles() : await fetchDataset(example);
const files = await chooseFiles("Records and responses", defaults);

// %% [markdown]
// ## Say what the files leave out
//
// Two things must be known of each record, and neither is guessed. Put what the files lack in `yours`, below. It applies
// to every record, so onsets that differ belong in a list of records.
//
// - **The instrument:** a response file; or `units: "nm/s"`, if the record is ground motion already; or the four
//   constants of a galvanometer `seismograph`, for a digitised paper record.
// - **The onset:** `onsetTime`, if you have read it; or `nearTime`, within 10 s, for the picker to start from; or the
//   earthquake's `originTime`, `depthKm` and `distanceDeg`, from which P is predicted. A SAC header or a list may hold
//   these already. A time is `parseTime("2011-09-15T19:42:54Z")`, or plain seconds along the record.

// %%
const yours: RecordSettings = {}; // for example { nearTime: 120, units: "m" }

const ofExamples: Record<string, RecordSettings> = {
  // These records were corrected by their provider, who states no unit. One-sided pulses imply displacement.
  "fiji-2011": { eventId: "Fiji 2011", units: "m" },
  "illapel-2015": { eventId: "Illapel 2015", originTime: parseTime("2015-09-16T22:54:32.9Z"), depthKm: 22.4 },
};
const isExample = files[0].name.includes(example);
const basis = files[0].name.startsWith("simulated") ? "simulated" : "real";
const records = readRecords(files, { ...(isExample && ofExamples[example]), ...yours });

// %% [markdown]
// ## Measure each record
//
// The spectrum's phase falls with angular frequency, and the **slope** of that fall is roughly the delay from the onset
// to the main pulse. It is small in group A and large in group B. The **refined group** (A′, B′ or C′; the tables drop
// the prime) also heeds a strong later arrival: one of the opposite sign makes B′, and one of the same sign C′. A record
// is **undecided** if it is faulty, if its signal-to-noise ratio (SNR) is too low, or if its slope lies within its
// error of the boundary. Where a reason names `--onset`, `--near` or `--units`, set `onsetTime`, `nearTime` or `units`.

// %%
import { analysisSpans, groupThresholds } from "shodo";

prose(`The boundary is at a slope of ${groupThresholds.slopeS} s. The window is the ${analysisSpans.usual.lengthS} s
  after the onset, or ${analysisSpans.long.lengthS} s for the long span.`);

// %%
const results = records.map((record) => analyseRecord(record));
table(results.map(recordResultRow), {
  name: "records",
  basis,
  caption: "The result for each trace.",
  columns: {
    id: "Trace",
    onset: "Onset",
    polarity: "First motion",
    snr: ["SNR", 1],
    slope_s: ["Slope (s)", 1],
    slope_error_s: ["± (s)", 1],
    group: "Group",
    refined_group: "Refined",
    reason: "Why undecided",
    notes: "Notes",
  },
});

// %% [markdown]
// ## Check the onsets
//
// An onset a second early adds a second to the slope, and a late one takes up to as much away, so look at every pick.
// The grey band should cover the first break from the noise. Where the noise spectrum reaches a trough of the P wave's,
// the phase may slip by a whole turn, and the error grows to match. For a shallow source, see whether the later arrival
// comes with pP or sP, the echoes from the surface above it.

// %%
const measured = records.flatMap((record, i) => {
  const { measurement } = results[i];
  return measurement ? [{ name: `${i + 1}. ${record.id}`, record, result: results[i], measurement }] : [];
});
const names = measured.map(({ name }) => name);

// %%
if (measured.length > 0) {
  const { name, result } = measured[names.indexOf(selector("Trace", names))];
  figure(recordFigure(result), {
    name: "panel",
    basis,
    caption: `Trace ${name.replace(/[^\p{L}\p{N}. -]/gu, " ")}: above, its onset and its noise; below, the
      Press-Ewing record and its spectrum. The weight tapers the window. Any marks of P, pP and sP are predicted, in the
      Earth model iasp91.`,
  });
}

// %% [markdown]
// Move the onset yourself, and watch the slope follow. A jump of five seconds or so is a phase slip.

// %%
if (measured.length > 0) {
  const { record, measurement } = measured[names.indexOf(selector("Trace to move", names))];
  const shiftS = slider("Move the onset (s)", { min: -3, max: 3, step: 0.1, value: 0 });
  const { onsetTime, polarity } = measurement;
  const moved = analyseRecord({ ...record, onsetTime: onsetTime + shiftS, polarity });
  if (moved.measurement) {
    const title = `${record.id}${basis === "simulated" ? " (simulated)" : ""}`;
    figure(pWavePanel([moved.measurement], { title, phaseOnly: true }), {
      name: "moved-onset",
      basis,
      caption: `With the onset moved by ${shiftS.toFixed(1)} s, the group is ${moved.group}.`,
    });
  } else prose(`The window no longer fits: ${moved.reason}.`);
}

// %% [markdown]
// ## Average by earthquake
//
// Kishimoto classified earthquakes, not records. The mean takes in each usable record from 30° to 90° away, or at
// an unknown distance. Records belong together if they share an `eventId` or an origin time.

// %%
const events = averageByEvent(results);
table(events.map(eventResultRow), {
  name: "earthquakes",
  basis,
  caption: "The mean for each earthquake. δ is the fall in phase from 1 to 15 cycles a minute.",
  columns: {
    event_id: "Earthquake",
    depth_km: ["Depth (km)", 0],
    n_used: "Records used",
    slope_s: ["Slope (s)", 1],
    slope_error_s: ["± (s)", 1],
    delta_deg: ["δ (°)", 0],
    peak_period_s: ["Peak period (s)", 0],
    group: "Group",
    refined_group: "Refined",
    reason: "Why undecided",
  },
});

// %%
{
  const averaged = events.filter(({ used }) => used.length > 1);
  const eventIds = averaged.map(({ eventId }) => eventId);
  if (averaged.length > 0) {
    figure(eventSpectraFigure(averaged[eventIds.indexOf(selector("Earthquake", eventIds))]), {
      name: "mean-spectra",
      basis,
      caption: "An earthquake's spectra at each station, and their mean.",
    });
  }
}

// %% [markdown]
// ## Before you quote a group
//
// - The paper prints no boundary between its groups. The one used here is Shodo's own, so quote the slope and its error too.
// - A great earthquake lasts longer than the window. Where `results` is made, try
//   `analyseRecord(record, { span: analysisSpans.long })`: if the slope changes by seconds, it describes the window more
//   than the source.
// - A group describes the shape of a P wave. It does not by itself tell a depth or a mechanism.
