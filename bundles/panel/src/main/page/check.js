// The guided check of a board: one step after another, each of which can be skipped or taken again.

import { findings, mark } from "./check-report.js";
import { button, byId, download, element, fill, setText, typed } from "./dom.js";
import { get, reason, send } from "./http.js";
import { attempt } from "./prompts.js";

/** @import { Link } from "./link.js" */

const RETRY_MS = 2000;
const UNATTENDED = "This step needs nothing connected, and moves no relay.";

export class CheckView {
  /** @type {CheckSheet | undefined} */
  #sheet;
  /** @type {string | undefined} A step that the user wants to take out of turn, or again. */
  #chosen;
  /** The step whose instruction is shown, and which the keys act on. */
  #shown = "";
  #link;
  #changed;
  #problem = "";
  #askedFor = "";
  #loadedFor = "";
  #retryAt = Infinity;
  #awaitsFocus = false;

  /**
   * @param {Link} link
   * @param {() => void} changed
   */
  constructor(link, changed) {
    this.#link = link;
    this.#changed = changed;
    button("check-start").onclick = () => this.#send("start");
    button("check-take").onclick = () => this.#send("take", { step: this.#shown });
    button("check-skip").onclick = () => this.#send("skip", { step: this.#shown });
    button("check-download").onclick = () =>
      attempt(async () => {
        const { shield } = link.watch;
        download(`${shield}-check`, await (await send("v1/check/report", { shield })).text(), "txt");
      });
  }

  /** @param {boolean} inView */
  show(inView) {
    const { shield, state, trouble } = this.#link.watch;
    const { check, step, run, kept, probes } = state ?? {};
    const running = step?.outcome === "RUNNING";
    const version = inView && this.#link.isUp ? JSON.stringify([shield, step?.number, running, check]) : "";
    this.#follow(version);

    const busy = running || !version || version !== this.#loadedFor;
    const calibrating = !!run || kept?.purpose === "CALIBRATION";
    const current = check && this.#sheet?.steps.find((each) => each.step === (this.#chosen ?? check.next));
    this.#shown = current?.step ?? "";
    typed("check-fields", HTMLFieldSetElement).disabled = !this.#link.mayCalibrate || busy || calibrating;
    byId("check-denied").hidden = this.#link.permission === "CALIBRATE";
    byId("check-waits").hidden = !calibrating;
    byId("check-intro").hidden = !!check;
    byId("check-step").hidden = !current;
    byId("check-simulated").hidden = !probes || !current?.instruction;
    setText("check-step-title", current?.title ?? "");
    setText("check-instruction", current?.instruction ?? UNATTENDED);
    setText("check-problem", trouble ? `No connection. ${trouble}` : this.#problem);
    setText("check-failure", step?.name === "check" && step.outcome === "FAILED" ? step.message : "");
    Object.assign(typed("check-progress", HTMLProgressElement), {
      hidden: !running || !check,
      value: step?.progress ?? 0,
    });
    this.#showSteps(!!check && this.#link.mayCalibrate && !running);

    // Half-way, the report would only say that not every step was taken.
    const report = check?.next && this.#sheet?.report?.verdict !== "FAULTY" ? undefined : this.#sheet?.report;
    byId("check-result").hidden = !report;
    setText("check-summary", report?.summary ?? "");
    fill("check-findings", report ?? null, () => (report ? findings(report) : []));
    if (this.#awaitsFocus && !busy && current) {
      this.#awaitsFocus = false;
      button("check-take").focus({ preventScroll: true });
    }
  }

  /** @param {boolean} choosable */
  #showSteps(choosable) {
    const { steps = [], report } = this.#sheet ?? {};
    fill("check-steps", [steps, report?.steps, this.#shown, choosable], () =>
      steps.map(({ step, title }) => {
        const result = report?.steps.find((each) => each.step === step);
        const onclick = () => {
          this.#chosen = step;
          this.#awaitsFocus = true;
          this.#changed();
          byId("check-step").scrollIntoView({ block: "nearest" });
        };
        return element(
          "li",
          { ariaCurrent: step === this.#shown ? "step" : null },
          mark(result?.outcome ?? "TO_DO"),
          element("span", { className: "entry" }, title, element("small", {}, result?.finding ?? "")),
          element(
            "button",
            { type: "button", ariaLabel: `Go to: ${title}`, hidden: !choosable || step === this.#shown, onclick },
            result ? "Again" : "Go to",
          ),
        );
      }),
    );
  }

  /**
   * The findings are asked for only while they are in view, and again when they may have changed.
   * @param {string} version
   */
  async #follow(version) {
    if (version === this.#askedFor && performance.now() < this.#retryAt) {
      return;
    }
    this.#askedFor = version;
    this.#retryAt = Infinity;
    if (!version) {
      this.#sheet = undefined;
      this.#loadedFor = "";
      return;
    }
    const outcome = await get("check", { shield: this.#link.watch.shield }).then(
      (sheet) => ({ sheet, problem: "" }),
      (error) => ({ sheet: undefined, problem: reason(error) }),
    );
    if (version === this.#askedFor) {
      this.#retryAt = outcome.sheet ? Infinity : performance.now() + RETRY_MS;
      this.#sheet = outcome.sheet;
      this.#loadedFor = version;
      this.#chosen = this.#link.watch.state?.step?.outcome === "RUNNING" ? this.#chosen : undefined;
      this.#problem = outcome.problem;
      this.#changed();
    }
  }

  /**
   * @param {string} route
   * @param {object} [body]
   */
  async #send(route, body) {
    // Locks the keys until the outcome is known, so that a double click cannot act on the next step.
    const loadedFor = this.#loadedFor;
    this.#loadedFor = "";
    this.#awaitsFocus = true;
    this.#changed();
    if (!(await this.#link.command(`check/${route}`, body))) {
      this.#loadedFor ||= loadedFor;
    }
  }
}
