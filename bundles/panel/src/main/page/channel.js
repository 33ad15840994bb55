// What the page keeps for one function or sensor of one shield. Nothing passes from one channel to another, so units never mix.

import { Trend } from "./trend.js";

export class Channel {
  trend = new Trend();
  #owner = "";
  /** @type {string[]} The ids of the uses that there were at the trend's last reading. */
  knownUses = [];
  /** @type {number | undefined} The null. */
  offset;
  /** @type {{ low?: number, high?: number }} They apply after the null. */
  limits = {};

  /** @param {string} unit */
  constructor(unit) {
    this.unit = unit;
  }

  /**
   * Starts another trend, unless the present one is this owner's. The gateway remembers the one that is left.
   * @param {string} owner
   */
  follow(owner) {
    if (owner !== this.#owner) {
      this.#owner = owner;
      this.trend = new Trend();
    }
  }

  /** @param {Reading} reading */
  relative({ value }) {
    return value === undefined ? undefined : value - (this.offset ?? 0);
  }

  /**
   * A fault has no verdict, and an overload or an open input never passes.
   * @param {Reading} reading
   * @returns {"PASS" | "LOW" | "HIGH" | ""}
   */
  verdict(reading) {
    const { low, high } = this.limits;
    if (reading.status === "FAULT" || (low === undefined && high === undefined)) {
      return "";
    }
    const value = this.relative(reading);
    if (value === undefined) {
      return reading.negative ? "LOW" : "HIGH";
    }
    if (value > (high ?? Infinity)) {
      return "HIGH";
    }
    return value < (low ?? -Infinity) ? "LOW" : "PASS";
  }
}
