// The shield's health, and the notice that a calibration is due.

import { byId, element, fill, setText, table } from "./dom.js";
import { sentenceCase, utc } from "./format.js";

/** @import { Watch } from "./watch.js" */

/** @param {number | undefined} time */
const day = (time) => (time === undefined ? "Unknown" : utc(time).slice(0, 10));

/** @param {Watch} watch */
export function showHealth({ health, trouble }) {
  // An old "no fault" must not stand beside a lost connection.
  const known = trouble ? undefined : health;
  const due = known?.scales.filter((scale) => scale.in_use && scale.calibration_validity === "DUE") ?? [];
  const names = due.map((scale) => `${scale.scale} since ${day(scale.calibration_due)}`);
  byId("due").hidden = due.length === 0;
  setText("due", `Due for calibration: ${names.join(", ")}.`);
  byId("health").hidden = !known;
  if (known) {
    setText("health-fault", known.fault ? `Faulty since ${utc(known.fault_since ?? 0)}: ${known.fault}` : "No fault");
    byId("health-fault").className = known.faulty ? "problem" : "outcome";
    const rows = facts(known);
    fill("health-facts", rows, () =>
      rows.flatMap(([name, text]) => [element("dt", {}, name), element("dd", {}, text)]),
    );
    fill("health-scales", known.scales, () => scales(known));
  }
}

/** @param {Health} health */
function facts(health) {
  const { last_reading: read, check_verdict: verdict, calibration_interval_days: days } = health;
  return [
    ["Last good reading", read === undefined ? "None yet" : utc(read)],
    ["Faults", String(health.faults)],
    ["Retried reads", String(health.retries)],
    ["Lost conversions", String(health.lost_conversions)],
    ["Dropped readings", String(health.dropped_readings)],
    ["Relay operations", String(health.relay_operations ?? "Unknown")],
    ["Last check", verdict ? `${sentenceCase(verdict)}, ${day(health.check_time)}` : "None known"],
    ...(verdict && verdict !== "SOUND" ? [["It found", health.check_summary ?? ""]] : []),
    ["Calibration interval", days === undefined ? "None" : `${days} ${days === 1 ? "day" : "days"}`],
  ];
}

/** @param {Health} health */
function scales(health) {
  const rows = health.scales
    .filter((scale) => scale.in_use || scale.calibration_date !== undefined)
    .map((scale) => [
      scale.scale,
      day(scale.calibration_date),
      scale.calibration_validity
        ? element(
            "span",
            { className: scale.calibration_validity === "DUE" ? "problem" : "" },
            day(scale.calibration_due),
          )
        : "",
    ]);
  const rest = rows.length > 0 ? "The other scales have no known calibration date." : "No calibration date is known.";
  return [
    ...(rows.length > 0 ? [table(["Scale", "Calibrated", "Due"], rows)] : []),
    ...(rows.length < health.scales.length ? [element("p", { className: "hint" }, rest)] : []),
  ];
}
