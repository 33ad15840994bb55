// Calibration results as tables, for the screen and for paper.

import { rangeNamed } from "./catalogue.js";
import { byId, element, table } from "./dom.js";
import { onScale, sentenceCase, utc } from "./format.js";

/** The store's note on a calibration that was not saved through this gateway. */
const FOUND = "Found on the board";

const FATES = { UNSAVED: "In use, not saved", SAVED: "Saved on the board", NOT_IN_USE: "Discarded or replaced" };

/** @param {Coefficients | undefined} pair */
const cells = (pair) => (pair ? [String(pair.mult), String(pair.add)] : ["–", "–"]);

/** @param {RunReport} report */
export function runResult(report) {
  const scale = rangeNamed(report.scale)?.scale;
  const shown = (/** @type {number} */ value) => (scale ? onScale(value, scale) : String(value));
  const error = (/** @type {string} */ name, /** @type {number} */ percent) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, `${percent.toFixed(3)} %`));
  return element(
    "div",
    { className: "result" },
    element("h3", {}, report.scale, element("small", {}, `${FATES[report.fate]} · ${utc(report.time)}`)),
    element(
      "dl",
      { className: "errors" },
      error("Error as found", report.errorAsFound),
      error("Error as left", report.errorAsLeft),
    ),
    element("p", { className: "problem" }, report.warning ?? ""),
    table(
      ["Point", "Reference", "As found", "As left"],
      report.rows.map((row) => [sentenceCase(row.point), shown(row.reference), shown(row.asFound), shown(row.asLeft)]),
    ),
    element(
      "p",
      { className: "hint" },
      `MULT and ADD were ${cells(report.before).join(" and ")}, and became ${cells(report.after).join(" and ")}. `,
      "Errors are the largest of the points, as a share of full scale. As left comes from the run's own points, so check it with another value.",
    ),
  );
}

/**
 * Says who made a save. Its runs unfold on demand.
 * @param {SaveReport} report
 */
export function saveReport({ summary, runs }) {
  return [
    element("small", {}, summary),
    ...runs.map((run) => element("details", {}, element("summary", {}, `Run of ${run.scale}`), runResult(run))),
  ];
}

/** @param {Sheet} sheet */
export function coefficientTable(sheet) {
  const rows = sheet.scales.map(({ scale, source, user, factory, calibrated }) => {
    const differs = JSON.stringify(user) !== JSON.stringify(factory);
    const userCells = cells(user).map((text) => (differs ? element("mark", {}, text) : text));
    return [
      scale,
      sentenceCase(source),
      ...userCells,
      ...cells(factory),
      calibrated ? utc(calibrated).slice(0, 10) : "unknown",
    ];
  });
  return table(["Scale", "In use", "User MULT", "User ADD", "Factory MULT", "Factory ADD", "Calibrated"], rows);
}

/** @param {Sheet} sheet */
function dates({ history, scales }) {
  const latest = history.at(-1);
  const entry = latest ? `No. ${latest.number}, ${utc(latest.time)}` : "never";
  const found = history.length === 1 ? "First seen on this gateway" : FOUND;
  return [
    [latest?.note === FOUND ? found : "Last saved", latest?.report ? `${entry}. ${latest.report.summary}` : entry],
    ["Date of calibration", scales.some((row) => row.calibrated) ? "for each scale, in the table below" : "unknown"],
  ];
}

/**
 * Fills the part of the page that only a printer shows.
 * @param {Sheet} sheet
 * @param {string} shield
 * @param {boolean} simulated
 */
export function showReport(sheet, shield, simulated) {
  const latest = sheet.history.at(-1);
  const facts = [
    [
      "Instrument",
      simulated ? "SIMULATED Digilent DMM Shield: this report describes no real board" : "Digilent DMM Shield",
    ],
    ["Name", shield],
    ["Serial number", sheet.serial ?? "unreadable"],
    ...dates(sheet),
    ["Note", latest?.note || "–"],
  ];
  byId("report").replaceChildren(
    element("h1", {}, "Calibration report"),
    element(
      "dl",
      { className: "facts" },
      ...facts.flatMap(([name, fact]) => [element("dt", {}, name), element("dd", {}, fact)]),
    ),
    ...sheet.reports.map(runResult),
    element("h3", {}, "Coefficients on the board"),
    coefficientTable(sheet),
    element(
      "p",
      { className: "signatures" },
      ...["Reference used", "Calibrated by", "Date"].map((name) => element("span", {}, name)),
    ),
  );
}
