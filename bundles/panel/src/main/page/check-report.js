// What a check has found.

import { element, table } from "./dom.js";
import { sentenceCase, utc } from "./format.js";

const VERDICTS = { SOUND: "Sound", INCOMPLETE: "Incomplete", FAULTY: "Faulty" };

/** @param {string} word such as PASSED or DIFFERS */
export const mark = (word) => element("span", { className: `mark ${word.toLowerCase()}` }, sentenceCase(word));

/** @param {CheckReport} report */
export function findings(report) {
  const board = `${report.simulated ? "Simulated board" : "Board"} ${report.serial ?? "without a readable serial number"}`;
  return [
    element(
      "div",
      { id: "check-verdict", className: report.verdict.toLowerCase() },
      element("strong", {}, VERDICTS[report.verdict]),
      element("p", {}, report.summary),
      element("small", {}, `${board} · ${utc(report.time)}`),
    ),
    ...clocks(report),
    element("h3", {}, "What we assumed of the board"),
    element(
      "ul",
      { id: "check-assumptions", className: "marked" },
      ...report.assumptions.map(({ title, assumed, found, agreement }) =>
        element(
          "li",
          {},
          mark(agreement),
          element("span", { className: "entry" }, `${title}: ${found}`, element("small", {}, `Assumed: ${assumed}`)),
        ),
      ),
    ),
  ];
}

/** @param {CheckReport} report */
function clocks({ clocks: trials, recommended_half_period_us: recommended }) {
  const advice =
    recommended === undefined
      ? "No clock can be recommended."
      : `Recommended half-period: ${recommended} µs. Set it as clock.half.period.us in Kura, or with --half-period.`;
  const rows = trials.map((trial) => [`${trial.half_period_us} µs`, String(trial.bits), String(trial.errors)]);
  return [
    element("h3", {}, "Bus clock"),
    element("p", { id: "check-clock" }, advice),
    ...(rows.length > 0 ? [table(["Half-period", "Bits", "Errors"], rows)] : []),
  ];
}
