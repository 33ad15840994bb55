// The board's calibration: its coefficients, its history, and the ways in and out.

import { button, byId, download, element, fill, input, setText, table, typed } from "./dom.js";
import { utc } from "./format.js";
import { get, reason, send } from "./http.js";
import { attempt, confirmed } from "./prompts.js";
import { coefficientTable, showReport } from "./report.js";

/** @import { Link } from "./link.js" */

export class SheetView {
  /** @type {Sheet | undefined} */
  sheet;
  #link;
  #changed;
  #loadedFor = "";

  /**
   * @param {Link} link
   * @param {() => void} changed
   */
  constructor(link, changed) {
    this.#link = link;
    this.#changed = changed;
    button("export").onclick = () =>
      attempt(async () => {
        const { shield } = link.watch;
        download(`${shield}-calibration`, await (await send("v1/calibration/export", { shield })).text());
      });
    button("print").onclick = () => this.#load().then(() => this.sheet && print());
    button("import").onclick = () => input("import-file").click();
    input("import-file").onchange = () => this.#import();
    button("restore").onclick = async () => {
      const detail = "It replaces the user calibration of all 27 scales. The present one stays in the history.";
      if (await confirmed("Restore the factory calibration?", detail, "Restore")) {
        link.command("calibration/restore-factory");
      }
    };
  }

  /**
   * Reading the sheet uses the bus, so it is read only while it is in view, and again when it may have changed.
   * @param {boolean} inView
   */
  show(inView) {
    const { shield, state, reading } = this.#link.watch;
    const running = state?.step?.outcome === "RUNNING";
    const version =
      inView && this.#link.isUp ? JSON.stringify([shield, state?.step?.number, reading?.calibration]) : "";
    if (!version) {
      this.#loadedFor = "";
      this.#take(undefined);
    } else if (version !== this.#loadedFor && !running) {
      this.#loadedFor = version;
      this.#load();
    }
    const locked = !this.#link.mayCalibrate || running || !!state?.run;
    typed("store-fields", HTMLFieldSetElement).disabled = locked;
    typed("history", HTMLFieldSetElement).disabled = locked;
    button("export").disabled = !this.sheet;
    button("print").disabled = !this.sheet;
  }

  async #load() {
    const version = this.#loadedFor;
    const outcome = await get("calibration", { shield: this.#link.watch.shield }).then(
      (sheet) => ({ sheet, problem: "" }),
      (error) => ({ sheet: undefined, problem: reason(error) }),
    );
    if (version === this.#loadedFor) {
      setText("sheet-problem", outcome.problem);
      this.#take(outcome.sheet);
      this.#changed();
    }
  }

  /** @param {Sheet | undefined} sheet */
  #take(sheet) {
    this.sheet = sheet;
    setText("serial", sheet ? `Board ${sheet.serial ?? "without a readable serial number"}` : "");
    fill("coefficients", sheet?.scales ?? null, () => (sheet ? [coefficientTable(sheet)] : []));
    fill("history", sheet?.history ?? null, () => (sheet ? [this.#history(sheet)] : []));
    byId("report").replaceChildren();
    if (sheet) {
      showReport(sheet, this.#link.watch.shield, !!this.#link.watch.state?.probes);
    }
  }

  /** @param {Sheet} sheet */
  #history(sheet) {
    const rows = [...sheet.history].reverse().map(({ number, time, note }) => {
      const onclick = async () => {
        if (
          await confirmed(`Go back to number ${number}?`, "It is saved on the board again, for all scales.", "Revert")
        ) {
          this.#link.command("calibration/revert", { number });
        }
      };
      const entry = element("span", { className: "entry" }, note, element("small", {}, utc(time)));
      return [
        String(number),
        entry,
        element("button", { type: "button", ariaLabel: `Revert to ${number}`, onclick }, "Revert"),
      ];
    });
    return table(["No.", "Saved", ""], rows);
  }

  async #import() {
    const file = input("import-file").files?.[0];
    input("import-file").value = "";
    if (file && (await confirmed(`Import ${file.name}?`, "Its scales are saved on the board at once.", "Import"))) {
      this.#link.command("calibration/import", file, { force: input("import-force").checked });
      input("import-force").checked = false;
    }
  }
}
