// The board's calibration: its coefficients, its history, and the ways in and out.

import { ArchiveView } from "./archive.js";
import { button, byId, download, element, fill, input, setText, table, typed } from "./dom.js";
import { utc } from "./format.js";
import { get, reason, send } from "./http.js";
import { attempt, confirmed } from "./prompts.js";
import { coefficientTable, saveReport, showReport } from "./report.js";

/** @import { Link } from "./link.js" */

const RETRY_MS = 2000;

/** @param {Sheet | undefined} sheet */
export function unsavedScales(sheet) {
  return sheet?.scales.filter((row) => row.unsaved).map((row) => row.scale) ?? [];
}

/**
 * Asks about gains that look like a slip, if there are any.
 * @param {GainChange[] | undefined} changes
 */
async function acceptsGains(changes = []) {
  const gains = changes.length === 1 ? "a gain that is" : `${changes.length} gains that are`;
  const detail = changes.map(({ sentence }) => sentence).join("\n\n");
  return changes.length === 0 || confirmed(`Save ${gains} far from the factory's?`, detail, "Save anyway");
}

export class SheetView {
  /** @type {Sheet | undefined} */
  sheet;
  #link;
  #changed;
  #archive;
  #loadedFor = "";
  #retryAt = Infinity;

  /**
   * @param {Link} link
   * @param {() => void} changed
   */
  constructor(link, changed) {
    this.#link = link;
    this.#changed = changed;
    this.#archive = new ArchiveView(link, () => this.#load());
    button("export").onclick = () =>
      attempt(async () => {
        const { shield } = link.watch;
        download(`${shield}-calibration`, await (await send("v1/calibration/export", { shield })).text());
      });
    button("print").onclick = () => this.#load().then(() => this.sheet && print());
    button("import").onclick = () => input("import-file").click();
    input("import-file").onchange = () => this.#import();
    button("restore").onclick = () => {
      const detail = "It replaces the user calibration of all 27 scales. The one on the board stays in the history.";
      this.#change("restore-factory", {}, ["Restore the factory calibration?", detail + this.#loss(), "Restore"]);
    };
  }

  /** @param {string} note */
  save(note) {
    this.#change("save", { note }, undefined, this.sheet?.gainChanges);
  }

  discard() {
    const detail = `The meter goes back to those on the board.${this.#loss()}`;
    this.#change("discard", {}, ["Discard the new coefficients?", detail, "Discard"]);
  }

  /**
   * Reading the sheet uses the bus, so it is read only while it is in view, and again when it may have changed.
   * @param {boolean} inView
   */
  show(inView) {
    const { shield, state } = this.#link.watch;
    const running = state?.step?.outcome === "RUNNING";
    const version = inView && this.#link.isUp ? JSON.stringify([shield, state?.step?.number, state?.fingerprint]) : "";
    if (!version) {
      this.#loadedFor = "";
      this.#take(undefined);
    } else if ((version !== this.#loadedFor || performance.now() > this.#retryAt) && !running) {
      this.#loadedFor = version;
      this.#load();
    }
    const locked = !this.#link.mayCalibrate || !this.sheet || running || !!state?.run || !!state?.check;
    typed("store-fields", HTMLFieldSetElement).disabled = locked;
    typed("history", HTMLFieldSetElement).disabled = locked;
    this.#archive.show();
    button("export").disabled = !this.sheet;
    button("print").disabled = !this.sheet;
  }

  async #load() {
    const version = this.#loadedFor;
    this.#retryAt = Infinity;
    const outcome = await get("calibration", { shield: this.#link.watch.shield, details: "true" }).then(
      (sheet) => ({ sheet, problem: "" }),
      (error) => ({ sheet: undefined, problem: reason(error) }),
    );
    if (version === this.#loadedFor) {
      this.#retryAt = outcome.sheet ? Infinity : performance.now() + RETRY_MS;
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
    const rows = [...sheet.history].reverse().map(({ number, time, note, report, gainChanges }) => {
      const onclick = () => {
        const detail = `It is saved on the board again, for all scales.${this.#loss()}`;
        this.#change("revert", { number }, [`Go back to number ${number}?`, detail, "Revert"], gainChanges);
      };
      const entry = element(
        "div",
        { className: "entry" },
        note,
        element("small", {}, utc(time)),
        ...(report ? saveReport(report) : []),
      );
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
    const shown = this.sheet;
    const detail = `Its scales are saved on the board at once.${this.#loss(" if the file holds their scale")}`;
    const query = { shield: this.#link.watch.shield, force: input("import-force").checked };
    if (file && shown && (await confirmed(`Import ${file.name}?`, detail, "Import"))) {
      await attempt(async () => {
        const { gainChanges } = await (await send("v1/calibration/preview", query, file)).json();
        if (await acceptsGains(gainChanges)) {
          input("import-force").checked = false;
          await this.#link.command("calibration/import", file, { ...query, fingerprint: shown.fingerprint });
        }
      });
    }
  }

  #loss(condition = "") {
    const scales = unsavedScales(this.sheet).join(", ");
    return scales && ` Unsaved coefficients will be lost for good${condition}: ${scales}.`;
  }

  /**
   * Asks for a change to the sheet as it is now, whatever it becomes while the question is open.
   * @param {string} step
   * @param {object} body
   * @param {Parameters<typeof confirmed>} [question]
   * @param {GainChange[]} [gainChanges]
   */
  async #change(step, body, question, gainChanges) {
    const shown = this.sheet;
    if (shown && (!question || (await confirmed(...question))) && (await acceptsGains(gainChanges))) {
      this.#link.command(`calibration/${step}`, body, { fingerprint: shown.fingerprint });
    }
  }
}
