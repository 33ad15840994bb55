// The large reading.

import { FUNCTIONS, rangeLabel, rangeNamed } from "./catalogue.js";
import { byId, setText } from "./dom.js";
import { ago, digits, fixed, onScale, prefixed, symbol } from "./format.js";

/** @import { Watch } from "./watch.js" */

const BLANK = "- - - -";
const WORDS = { OVERLOAD: "OVERLOAD", OPEN: "OPEN", FAULT: "FAULT", OK: "", OVER_RANGE: "" };
const ADVICE = {
  OVERLOAD: "The input is too large for this range.",
  OPEN: "Nothing conducts between the probes.",
  OVER_RANGE: "Past the rated range, where no accuracy is stated.",
  FAULT: "",
  OK: "",
};
const SOURCES = {
  USER: "User calibration",
  FACTORY: "Factory calibration",
  UNSAVED: "Unsaved calibration",
  NONE: "Uncalibrated",
};

/**
 * @param {Watch} watch
 * @param {number} now
 */
export function showReadout(watch, now) {
  const reading = watch.trouble ? undefined : (watch.held?.reading ?? watch.reading);
  const range = rangeNamed(reading?.scale) ?? rangeNamed(watch.state?.run?.scale) ?? watch.range;
  const scale = range?.scale;
  const value = reading && watch.channel?.relative(reading);
  const sensor = watch.use?.sensor;
  const figure = reading && shown(reading, watch);
  const [mode, lamp, note] = condition(watch, now);

  Object.assign(byId("readout").dataset, { mode, status: reading?.status ?? "" });
  setText("lamp", lamp);
  setText("note", note || reading?.error || reading?.problem || (reading ? ADVICE[reading.status] : ""));
  setText("digits", figure?.digits ?? ((reading && WORDS[reading.status]) || BLANK));
  setText("unit", figure?.unit ?? "");
  setText("coupling", value === undefined || sensor ? "" : (range?.function.match(/[AD]C$/)?.[0] ?? ""));
  setText("scale", range ? describe(range, watch, reading) : "");
  setText("uncertainty", value !== undefined && reading ? uncertainty(reading, watch) : "");
  setText("source", reading?.calibration ? SOURCES[reading.calibration] : "");
  byId("source").dataset.source = reading?.calibration ?? "";

  const offset = watch.channel?.offset;
  setText("null-lamp", offset === undefined ? "" : `Null ${prefixed(offset, watch.channel?.unit ?? "")}`);
  const verdict = reading && mode !== "old" ? (watch.channel?.verdict(reading) ?? "") : "";
  setText("verdict", verdict);
  byId("verdict").dataset.verdict = verdict;

  const share =
    reading?.status === "OVERLOAD" ? 1 : Math.abs(reading?.raw ?? reading?.value ?? 0) / (scale?.fullScale ?? 1);
  byId("bar").style.setProperty("--share", String(Math.min(1, share)));
  setText("bar-end", range?.scale ? rangeLabel(range) : "");
}

/**
 * Returns a reading's value after the null, with the digits of its sensor or else of its scale.
 * @param {Reading} reading
 * @param {Watch} watch
 */
function shown(reading, watch) {
  const value = watch.channel?.relative(reading);
  const scale = rangeNamed(reading.scale)?.scale;
  if (value === undefined || !scale) {
    return undefined;
  }
  return reading.decimals === undefined
    ? { digits: digits(value, scale), unit: scale.shownUnit }
    : { digits: fixed(value, reading.decimals), unit: symbol(reading.unit ?? "") };
}

/**
 * Returns the display's mode, its lamp and its note.
 * @param {Watch} watch
 * @param {number} now
 */
function condition(watch, now) {
  const { trouble, held, reading, use } = watch;
  if (trouble) {
    const figure = reading && shown(reading, watch);
    const last = figure ? ` Last value: ${figure.digits} ${figure.unit}, ${ago(now - watch.takenAt)}.` : "";
    return ["lost", "No connection", trouble + last];
  }
  if (held) {
    return ["hold", `Hold · ${ago(now - held.takenAt)}`, ""];
  }
  if (watch.state?.run && !(use?.streaming && watch.isLive(now))) {
    return [reading ? "old" : "idle", "Calibrating", "The meter reads only while a point is measured."];
  }
  if (watch.state?.kept && !reading) {
    return ["idle", "Reserved", "The meter reads again when the circuit is connected."];
  }
  if (!reading) {
    return use
      ? ["idle", "Settling", ""]
      : ["idle", "Idle", watch.state ? "Nothing is measuring. Choose a function to start." : ""];
  }
  if (!watch.isLive(now)) {
    return ["old", `Not live · ${ago(now - watch.takenAt)}`, ""];
  }
  return ["live", reading.status === "OVER_RANGE" ? "Live · over range" : "Live", ""];
}

/**
 * @param {MeterRange} range
 * @param {Watch} watch
 * @param {Reading} [reading]
 */
function describe(range, watch, reading) {
  const sensor = watch.use?.sensor;
  if (sensor) {
    const leads = sensor.leads ? ` · leads ${prefixed(sensor.leads, "Ohm")}` : "";
    const raw = reading?.raw !== undefined && range.scale ? ` · ${onScale(reading.raw, range.scale)}` : "";
    return sensor.name + leads + raw;
  }
  const automatic = range.scale && watch.range && !watch.range.scale && !watch.held;
  return `${FUNCTIONS.get(range.function)} · ${rangeLabel(range)}${automatic ? " · Auto" : ""}`;
}

/**
 * @param {Reading} reading
 * @param {Watch} watch
 */
function uncertainty(reading, watch) {
  if (reading.shownUncertainty) {
    return `${reading.shownUncertainty}, of the meter alone`;
  }
  return reading.uncertainty === undefined
    ? "No stated accuracy"
    : `± ${prefixed(reading.uncertainty, watch.channel?.unit ?? "")}`;
}
