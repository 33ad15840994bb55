// One use's readings over time, in bounded memory: the spans that the gateway remembers, and then single readings.

export const CAPACITY = 100_000;

/** The oldest readings go in batches, since moving the rest up takes time. */
const BATCH = 1000;

/** A pause this much longer than the usual one is drawn as a gap, as the gateway does for its spans. */
const PAUSE_FACTOR = 1.75;
const SHORTEST_GAP_SECONDS = 2.5;

/** Between rows that belong to one moment. */
const TICK_SECONDS = 0.00001;

/** @typedef {Omit<Reading, "time" | "sequence" | "value">} Circumstances */

export class Trend {
  /** @type {number[]} Seconds for the chart: always rising, even if the gateway's clock is set back. */
  x = [];
  /** @type {(number | null)[]} Null breaks the line. */
  y = [];
  /** @type {number[]} */
  #times = [];
  /** @type {number[]} */
  #sequences = [];
  /** @type {(Circumstances | TrendSpan | null)[]} Neighbours share circumstances. Null in a row that is only drawn. */
  #contents = [];
  #clockShift = 0;
  #pauses = [Infinity, Infinity];
  #source = "";
  #broken = false;
  /** Changes whenever the content does. */
  revision = 0;

  /** Ends the line: the next reading starts another. */
  interrupt() {
    this.#broken = true;
  }

  /**
   * Takes what the gateway remembers of a use. If the trend is already following that use, this replaces it.
   * @param {string} source the use
   * @param {Remembered} remembered
   * @param {boolean} mayBeOld as for {@link add}
   */
  recall(source, { spans, readings }, mayBeOld) {
    if (source === this.#source) {
      this.clear();
    }
    for (const span of spans) {
      const x = this.#place(span.from, mayBeOld && source !== this.#source);
      if (x !== undefined) {
        this.#addSpan(x, span, span.gap || source !== this.#source);
        this.#source = source;
      }
    }
    for (const { at, ...reading } of readings) {
      this.add(source, reading, mayBeOld, at);
    }
  }

  /**
   * @param {string} source the use that took the reading
   * @param {Reading} reading
   * @param {boolean} mayBeOld if not, an earlier time means that the clock was set back
   * @param {number} at its time by the gateway's clock as it is now
   */
  add(source, reading, mayBeOld = true, at = reading.time) {
    const { time, sequence, value, ...circumstances } = reading;
    const last = this.x.at(-1);
    const continues = source === this.#source;
    const lastSequence = this.#sequences.at(-1) ?? 0;
    const pause = at / 1000 + this.#clockShift - (last ?? -Infinity);
    // On turning to a use, the page gets readings again that it has had.
    const x = continues && sequence <= lastSequence ? undefined : this.#place(at, mayBeOld && !continues);
    if (x === undefined) {
      return;
    }
    if (last !== undefined) {
      const consecutive = continues && !this.#broken && (lastSequence === 0 || sequence === lastSequence + 1);
      const longest = Math.max(SHORTEST_GAP_SECONDS, PAUSE_FACTOR * Math.min(...this.#pauses));
      if (!consecutive || pause < -TICK_SECONDS * 10 || pause > longest) {
        this.#push(last, null);
      }
      this.#pauses = [this.#pauses[1], pause];
    }
    const before = this.#contents.at(-1);
    const shared = before && JSON.stringify(before) === JSON.stringify(circumstances) ? before : circumstances;
    this.#push(x, value ?? null, shared, time, sequence);
    this.#source = source;
    this.#broken = false;
  }

  clear() {
    this.#drop(this.x.length);
    this.#clockShift = 0;
  }

  /**
   * Returns what a row stands for, a single reading too, as a span. A row that is only drawn has none.
   * @param {number} row
   * @returns {TrendSpan | undefined}
   */
  span(row) {
    const content = this.#contents[row];
    if (!content || "from" in content) {
      return content ?? undefined;
    }
    const value = this.y[row] ?? undefined;
    const values = value === undefined ? 0 : 1;
    const faults = content.status === "FAULT" ? 1 : 0;
    const time = Math.round(1000 * (this.x[row] - this.#clockShift));
    const gap = row > 0 && this.isGap(row - 1);
    const overloads = 1 - values - faults;
    return { from: time, to: time, values, minimum: value, mean: value, maximum: value, overloads, faults, gap };
  }

  /**
   * Returns whether a row marks a time without readings.
   * @param {number} row
   */
  isGap(row) {
    return this.y[row] === null && !this.#contents[row];
  }

  /** @returns {TrendSpan[]} */
  spans() {
    return this.x.flatMap((_, row) => this.span(row) ?? []);
  }

  /** @returns {Reading[]} */
  readings() {
    return this.#contents.flatMap((content, row) =>
      content && "status" in content
        ? [{ ...content, time: this.#times[row], sequence: this.#sequences[row], value: this.y[row] ?? undefined }]
        : [],
    );
  }

  /**
   * Returns a time's place on the chart, unless the chart already reaches past it and it may be old.
   * @param {number} time
   * @param {boolean} mayBeOld
   */
  #place(time, mayBeOld) {
    const pause = time / 1000 + this.#clockShift - (this.x.at(-1) ?? -Infinity);
    if (pause <= 0 && mayBeOld) {
      return undefined;
    }
    this.#clockShift -= Math.min(0, pause);
    return time / 1000 + this.#clockShift;
  }

  /**
   * The line passes through both extremes, so that no spike is lost, and goes on from the mean.
   * @param {number} x
   * @param {TrendSpan} span
   * @param {boolean} broken
   */
  #addSpan(x, span, broken) {
    if (broken && this.x.length > 0) {
      this.#push(-Infinity, null);
    }
    const seconds = (span.to - span.from) / 1000;
    for (const extreme of span.values > 1 ? [span.minimum, span.maximum] : []) {
      this.#push(x + seconds / 2, extreme ?? null);
    }
    this.#push(x + seconds, span.mean ?? null, span);
  }

  /**
   * @param {number} x
   * @param {number | null} y
   * @param {Circumstances | TrendSpan | null} content
   */
  #push(x, y, content = null, time = 0, sequence = 0) {
    this.x.push(Math.max(x, (this.x.at(-1) ?? -Infinity) + TICK_SECONDS));
    this.y.push(y);
    this.#times.push(time);
    this.#sequences.push(sequence);
    this.#contents.push(content);
    this.#drop(this.x.length > CAPACITY + BATCH ? this.x.length - CAPACITY : 0);
  }

  /** Whether the oldest rows are about to go. */
  get isFull() {
    return this.x.length >= CAPACITY;
  }

  /** @param {number} rows */
  #drop(rows) {
    for (const column of rows ? [this.x, this.y, this.#times, this.#sequences, this.#contents] : []) {
      column.splice(0, rows);
    }
    this.revision++;
  }
}
