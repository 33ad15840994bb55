// One function's readings over time, in bounded memory.

export const CAPACITY = 100_000;

/** The oldest readings go in batches, since moving the rest up takes time. */
const BATCH = 1000;

/** A pause this much longer than the one before it is drawn as a gap. */
const PAUSE_FACTOR = 5;
const SHORTEST_GAP_SECONDS = 2.5;

/** @typedef {Omit<Reading, "time" | "sequence" | "value">} Circumstances */

export class Trend {
  /** @type {number[]} Seconds for the chart: always rising, even if the gateway's clock is set back. */
  x = [];
  /** @type {(number | null)[]} Null is a gap. */
  y = [];
  /** @type {number[]} */
  #times = [];
  /** @type {number[]} */
  #sequences = [];
  /** @type {(Circumstances | null)[]} Shared by neighbours. Null in a row that only marks a gap. */
  #circumstances = [];
  #clockShift = 0;
  #lastPause = Number.POSITIVE_INFINITY;
  #source = "";
  #broken = false;
  /** Changes whenever the content does. */
  revision = 0;

  /** Ends the line: the next reading starts another. */
  interrupt() {
    this.#broken = true;
  }

  /**
   * @param {string} source the use that took the reading
   * @param {Reading} reading
   * @param {boolean} mayBeOld if not, an earlier time means that the clock was set back
   */
  add(source, reading, mayBeOld = true) {
    const { time, sequence, value, ...circumstances } = reading;
    const last = this.x.at(-1);
    const continues = source === this.#source;
    const lastSequence = this.#sequences.at(-1) ?? 0;
    if (last !== undefined) {
      const pause = time / 1000 + this.#clockShift - last;
      // On turning to a use, the page gets readings again that it has had.
      if (continues ? sequence <= lastSequence : mayBeOld && pause <= 0) {
        return;
      }
      if (pause <= 0) {
        this.#clockShift += 0.001 - pause;
      }
      const consecutive = continues && !this.#broken && sequence === lastSequence + 1;
      if (!consecutive || pause < 0 || pause > Math.max(SHORTEST_GAP_SECONDS, PAUSE_FACTOR * this.#lastPause)) {
        this.#push(last + 0.0001, null, 0, 0, null);
      }
      this.#lastPause = pause;
    }
    const before = this.#circumstances.at(-1);
    const shared = before && JSON.stringify(before) === JSON.stringify(circumstances) ? before : circumstances;
    this.#push(time / 1000 + this.#clockShift, value ?? null, time, sequence, shared);
    this.#source = source;
    this.#broken = false;
  }

  clear() {
    this.#drop(this.x.length);
    this.#clockShift = 0;
  }

  /**
   * @param {number} row
   * @returns {Reading["status"] | undefined}
   */
  status(row) {
    return this.#circumstances[row]?.status;
  }

  /** @returns {Reading[]} */
  readings() {
    return this.#circumstances.flatMap((circumstances, row) =>
      circumstances
        ? [
            {
              ...circumstances,
              time: this.#times[row],
              sequence: this.#sequences[row],
              value: this.y[row] ?? undefined,
            },
          ]
        : [],
    );
  }

  /**
   * @param {number} x
   * @param {number | null} y
   * @param {number} time
   * @param {number} sequence
   * @param {Circumstances | null} circumstances
   */
  #push(x, y, time, sequence, circumstances) {
    this.x.push(x);
    this.y.push(y);
    this.#times.push(time);
    this.#sequences.push(sequence);
    this.#circumstances.push(circumstances);
    this.#drop(this.x.length > CAPACITY + BATCH ? this.x.length - CAPACITY : 0);
  }

  /** @param {number} rows */
  #drop(rows) {
    for (const column of rows ? [this.x, this.y, this.#times, this.#sequences, this.#circumstances] : []) {
      column.splice(0, rows);
    }
    this.revision++;
  }
}
