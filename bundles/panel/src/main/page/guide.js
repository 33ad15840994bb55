// The guided calibration: choose a scale, take its points, see the result, then save or discard it.

import { catalogue, rangeNamed } from "./catalogue.js";
import { button, byId, element, fill, input, onSubmit, select, setText, typed } from "./dom.js";
import { onScale, sentenceCase } from "./format.js";
import { runResult } from "./report.js";
import { unsavedScales } from "./sheet.js";

/** @import { Link } from "./link.js" */
/** @import { SheetView } from "./sheet.js" */

/** @type {Point | undefined} A point that the user wants to take out of turn, or again. */
let chosen;
let lastStep = 0;
/** @type {{ after?: number } | undefined} Set from a submission until its step has ended. */
let awaitsFocus;

/**
 * @param {Link} link
 * @param {SheetView} sheetView
 */
export function wireGuide(link, sheetView) {
  byId("guide").onsubmit = () => {
    awaitsFocus = { after: link.watch.state?.step?.number };
  };
  onSubmit("guide-start", () => link.command("calibration/start", { scale: select("guide-scale").value, keep: true }));
  button("guide-read").onclick = () => link.command("calibration/read", { scale: select("guide-scale").value });
  onSubmit("guide-point", () => {
    const point = nextPoint(link)?.point;
    link.command("calibration/point", { point, reference: point === "ZERO" ? undefined : input("reference").value });
  });
  onSubmit("guide-save", () => sheetView.save(input("save-note").value));
  button("guide-simulate").onclick = () => simulate(link);
  button("guide-finish").onclick = () => link.command("calibration/finish");
  button("guide-cancel").onclick = () => link.command("calibration/cancel");
  button("discard").onclick = () => sheetView.discard();
}

/**
 * @param {Link} link
 * @param {Sheet | undefined} sheet
 */
export function showGuide(link, sheet) {
  const { run, step, kept, check, functions = [] } = link.watch.state ?? {};
  const running = step?.outcome === "RUNNING";
  const unsaved = unsavedScales(sheet);
  if (step && step.outcome === "DONE" && step.number !== lastStep) {
    lastStep = step.number;
    chosen = undefined;
    input("reference").value = "";
  }

  typed("guide-fields", HTMLFieldSetElement).disabled = !link.mayCalibrate || running || !!check;
  button("guide-cancel").disabled = !link.mayCalibrate;
  byId("guide-cancel").hidden = !run;
  byId("guide-start").hidden = !!run;
  byId("guide-read").hidden = kept?.purpose !== "CALIBRATION";
  byId("guide-run").hidden = !run;
  byId("guide-save").hidden = !!run || unsaved.length === 0;
  byId("guide-denied").hidden = link.permission === "CALIBRATE";
  setText("guide-title", run ? `Calibrating ${run.scale}` : "Calibrate a scale");
  setText("unsaved", `In use, but not yet on the board: ${unsaved.join(", ")}.`);

  fill("guide-scale", [functions, catalogue.ranges.length], () =>
    catalogue.ranges
      .filter((range) => range.scale)
      .map(({ name, function: needs }) =>
        element(
          "option",
          { disabled: !functions.includes(needs), selected: name === "VoltageDC5" && functions.includes(needs) },
          name,
        ),
      ),
  );
  const latest = run ? undefined : sheet?.reports.at(-1);
  fill("guide-result", latest ?? null, () => (latest ? [runResult(latest)] : []));

  Object.assign(typed("progress", HTMLProgressElement), { hidden: !running, value: step?.progress ?? 0 });
  // A check's steps have their own view, and a finished run's warning is part of its result.
  const shownElsewhere = step?.name === "check" || (step?.name === "finish" && step.outcome === "DONE");
  setText("step-message", shownElsewhere ? "" : (step?.message ?? ""));
  byId("step-message").className = step?.outcome === "FAILED" ? "problem" : "outcome";
  if (run) {
    showRun(link, run);
  }
  if (awaitsFocus && !running && step?.number !== awaitsFocus.after) {
    awaitsFocus = undefined;
    refocus();
  }
}

/** A step disables the control that began it, which leaves the keyboard nowhere. */
function refocus() {
  const next = [...byId("guide").querySelectorAll("#reference, #guide-run .primary")].find((node) =>
    node.checkVisibility(),
  );
  if (next instanceof HTMLElement && !document.activeElement?.matches(":enabled:not([hidden] *)")) {
    next.focus();
  }
}

/**
 * @param {Link} link
 * @param {Run} run
 */
function showRun(link, run) {
  const scale = rangeNamed(run.scale)?.scale;
  const next = nextPoint(link);
  fill("points", [run, next?.point], () =>
    (scale?.points ?? []).map(({ point }) => {
      const taken = run.points.find((result) => result.point === point);
      const onclick = () => {
        chosen = point;
        showRun(link, run);
      };
      const detail = taken && scale ? `✓ ${onScale(taken.reference, scale)}` : "to do";
      const key = element(
        "button",
        { type: "button", ariaPressed: String(point === next?.point), onclick },
        sentenceCase(point),
        element("small", {}, detail),
      );
      return element("li", {}, key);
    }),
  );
  setText(
    "instruction",
    next?.connect ?? "All points are taken. Finishing puts the new coefficients to use, but saves nothing yet.",
  );
  byId("guide-point").hidden = !next;
  byId("guide-finish").hidden = run.points.length !== scale?.points.length;
  byId("reference-field").hidden = next?.point === "ZERO";
  byId("guide-simulate").hidden = !link.watch.state?.probes;
  input("reference").placeholder = next && scale ? `like ${onScale(next.suggestion, scale)}` : "";
}

/** @param {Link} link */
function nextPoint(link) {
  const run = link.watch.state?.run;
  return rangeNamed(run?.scale)?.scale?.points.find(({ point }) =>
    chosen ? point === chosen : !run?.points.some((result) => result.point === point),
  );
}

/**
 * Does to a simulated shield what the instruction asks of a person.
 * @param {Link} link
 */
function simulate(link) {
  const range = rangeNamed(link.watch.state?.run?.scale);
  const next = nextPoint(link);
  if (range?.scale && next) {
    input("reference").value = onScale(next.suggestion, range.scale);
    const shortedLeads = next.point === "ZERO" && range.unit === "Ohm";
    link.command("probes", {
      input: shortedLeads ? `${link.watch.state?.leadResistance} Ohm` : input("reference").value,
    });
  }
}
