// The trend's keys, and the statistics of the part in view.

import { Chart } from "./chart.js";
import { readingsCsv, spansCsv } from "./csv.js";
import { button, byId, download, setText } from "./dom.js";
import { rounded } from "./format.js";
import { confirmed } from "./prompts.js";
import { statistics } from "./statistics.js";

/** @import { Channel } from "./channel.js" */

const NARROWEST_SECONDS = 1;
const FIRST_SECONDS = 10;

export class TrendView {
  #chart = new Chart((span) => this.#zoom(span && span.to - span.from, span?.to));
  /** @type {Channel | undefined} */
  #channel;
  /** @type {Channel["trend"] | undefined} */
  #trend;
  #shield = "";
  /** @type {number | undefined} Seconds in view, unless all are. */
  #width;
  /** @type {number | undefined} The right edge, unless it follows the latest reading. */
  #end;
  #drawn = "";

  constructor() {
    button("zoom-in").onclick = () => this.#move(0.5, 0);
    button("zoom-out").onclick = () => this.#move(2, 0);
    button("earlier").onclick = () => this.#move(1, -0.5);
    button("later").onclick = () => this.#move(1, 0.5);
    button("zoom-all").onclick = () => this.#zoom();
    button("trend-csv").onclick = () =>
      download(`${this.#shield}-trend`, readingsCsv(this.#channel?.trend.readings() ?? []));
    button("trend-summary").onclick = () =>
      download(`${this.#shield}-summary`, spansCsv(this.#channel?.trend.spans() ?? [], this.#channel?.unit ?? ""));
    button("trend-clear").onclick = async () => {
      const trend = this.#channel?.trend;
      if (
        await confirmed(
          "Clear the trend?",
          "Only this page forgets it. A reload brings back what the gateway remembers.",
          "Clear",
        )
      ) {
        trend?.clear();
        this.#zoom();
      }
    };
  }

  /**
   * @param {string} shield
   * @param {Channel | undefined} channel
   */
  show(shield, channel) {
    this.#shield = shield;
    if (channel?.trend !== this.#trend) {
      this.#channel = channel;
      this.#trend = channel?.trend;
      this.#zoom();
    } else if (this.#drawn !== this.#signature()) {
      this.#draw();
    }
  }

  #signature() {
    return JSON.stringify([this.#channel?.trend.revision, this.#channel?.limits, this.#channel?.offset]);
  }

  #whole() {
    const x = this.#channel?.trend.x ?? [];
    const to = x.at(-1) ?? Date.now() / 1000;
    return { from: Math.min(x[0] ?? to, to - FIRST_SECONDS), to };
  }

  #span() {
    const whole = this.#whole();
    const to = this.#end ?? whole.to;
    return this.#width === undefined ? whole : { from: to - this.#width, to };
  }

  /**
   * @param {number} factor of the width
   * @param {number} shift in widths
   */
  #move(factor, shift) {
    const { from, to } = this.#span();
    const width = (to - from) * factor;
    const follows = this.#end === undefined && shift === 0;
    this.#zoom(width, follows ? undefined : (from + to + width) / 2 + shift * width);
  }

  /**
   * @param {number} [width]
   * @param {number} [end]
   */
  #zoom(width = Infinity, end = Infinity) {
    const whole = this.#whole();
    this.#width = width < whole.to - whole.from ? Math.max(width, NARROWEST_SECONDS) : undefined;
    this.#end = this.#width && end < whole.to ? Math.max(end, whole.from + this.#width) : undefined;
    this.#draw();
  }

  #draw() {
    const channel = this.#channel;
    const span = this.#span();
    const empty = !channel?.trend.x.length;
    this.#drawn = this.#signature();
    this.#chart.show(channel, span);
    byId("plot").classList.toggle("empty", empty);
    button("zoom-all").ariaPressed = String(this.#width === undefined);
    button("trend-csv").disabled = empty;
    button("trend-summary").disabled = empty;
    button("trend-clear").disabled = empty;

    const figures = channel && statistics(channel.trend, span.from, span.to);
    const text = (/** @type {number | undefined} */ value, digits = 6) =>
      channel && figures?.count && value !== undefined ? rounded(value, channel.unit, digits) : "–";
    setText("minimum", text(figures?.minimum));
    setText("maximum", text(figures?.maximum));
    setText("mean", text(figures?.mean));
    setText("deviation", text(figures?.deviation, 3));
    setText("count", String(figures?.count ?? 0));
    setText("gaps", `${figures?.overloads ?? 0} / ${figures?.faults ?? 0}`);
  }
}
