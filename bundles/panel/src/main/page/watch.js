// What the page knows of one shield, and which of its users' readings it shows.

import { rangeNamed } from "./catalogue.js";
import { Channel } from "./channel.js";

/** An older reading is no longer live. */
const LIVE_MS = 2500;

/** Far more than a slow answer explains. */
const CLOCK_JUMP_MS = 60_000;

/** The name under which the panel itself measures. */
export const PANEL = "Front panel";

/** One who took a single reading this recently is likely to take another. */
const RECENT_MS = 60_000;

/** These take no single readings of their own accord: once they have stopped, they stay away. */
const GIVING_WAY = [PANEL, "Terminal", "Calibration"];

/**
 * Whether a use needs turns on the meter.
 * @param {Use} use
 */
export function contends(use) {
  return use.streaming || (use.idle < RECENT_MS && !GIVING_WAY.includes(use.user));
}

export class Watch {
  /** @type {State | undefined} */
  state;
  /** @type {Health | undefined} */
  health;
  /** @type {Use | undefined} */
  use;
  /** @type {Reading | undefined} The latest of that use. */
  reading;
  /** @type {Channel | undefined} */
  channel;
  /** @type {{ reading: Reading, takenAt: number } | undefined} */
  held;
  /** Why the state is out of date, if it is. */
  trouble = "";
  /** On this page's monotonic clock. The server's wall clock plays no part in it. */
  takenAt = -Infinity;
  /** Whether the trend lacks readings that the gateway remembers. */
  behind = false;
  /** The sequence number of the last reading that was recalled. */
  #recalled = 0;
  /** @type {number | undefined} From the page's monotonic clock to the gateway's wall clock. */
  #clockOffset;
  #pinned = "";
  /** @type {Map<string, Channel>} By function, calibration and sensor. */
  #channels = new Map();

  /** @param {string} shield */
  constructor(shield) {
    this.shield = shield;
  }

  get range() {
    return rangeNamed(this.use?.range);
  }

  /** The arguments that ask for what is new. */
  get cursor() {
    return { shield: this.shield, use: this.use?.id ?? "", after: this.reading?.sequence ?? 0 };
  }

  /** @param {number} now */
  isLive(now) {
    return !this.trouble && this.reading !== undefined && now - this.takenAt < LIVE_MS;
  }

  /**
   * Shows one use for as long as it is remembered. With none, the page chooses.
   * @param {Use} [use]
   */
  pin(use) {
    this.#pinned = use ? identity(use) : "";
  }

  /**
   * Takes the answer to {@link cursor}. Returns whether the page should ask again at once.
   * @param {State & { health?: Health }} state
   * @param {number} askedAt which makes a slow answer old, as it is
   */
  accept(state, askedAt) {
    this.state = state;
    this.health = state.health ?? this.health;
    this.trouble = "";
    this.#record(state);
    const chosen = state.run || state.kept ? operatorsUse(state) : this.#choose(state.uses);
    const turned = chosen?.id !== this.use?.id;
    this.use = chosen;
    this.takenAt = askedAt - (chosen?.idle ?? Infinity);
    this.#noticeClock(turned ? undefined : state.readings.at(-1));
    if (turned) {
      this.reading = undefined;
      this.#recalled = 0;
      this.behind = chosen !== undefined;
      this.#tune();
    }
    return turned || this.behind;
  }

  /**
   * Takes what the gateway remembers of the use in view.
   * @param {Remembered} remembered
   */
  recall(remembered) {
    const { channel, use, state } = this;
    if (channel && use && state && remembered.readings.length > 0) {
      channel.trend.recall(use.id, remembered, channel.knownUses.includes(use.id));
      channel.knownUses = state.uses.map(({ id }) => id);
    }
    this.#recalled = remembered.readings.at(-1)?.sequence ?? 0;
    this.behind = false;
  }

  /** @param {string} trouble */
  lose(trouble) {
    this.trouble = trouble;
    this.channel?.trend.interrupt();
  }

  /** @param {State} state */
  #record({ readings, uses }) {
    const { channel, use } = this;
    if (channel && use && readings.length > 0) {
      // A page that slept has missed some, and a full one would lose the start of the day.
      this.behind ||= (!!this.reading && readings[0].sequence > this.reading.sequence + 1) || channel.trend.isFull;
      // Only the first answer for a use reaches into the past, and no further than the use itself.
      const mayBeOld = !this.reading && channel.knownUses.includes(use.id);
      for (const reading of readings.filter(({ sequence }) => sequence > this.#recalled)) {
        channel.trend.add(use.id, reading, mayBeOld);
      }
      channel.knownUses = uses.map(({ id }) => id);
    }
    this.reading = readings.at(-1) ?? this.reading;
  }

  /**
   * If the gateway's clock was set, only the gateway knows where the earlier readings now belong.
   * @param {Reading} [latest] of the use in view, if it is new
   */
  #noticeClock(latest) {
    if (latest) {
      const offset = latest.time - this.takenAt;
      this.behind ||= Math.abs(offset - (this.#clockOffset ?? offset)) > CLOCK_JUMP_MS;
      this.#clockOffset = offset;
    }
  }

  /** @param {Use[]} uses */
  #choose(uses) {
    const shown = this.use && identity(this.use);
    const same = uses.find((use) => identity(use) === shown);
    const busy = (/** @type {Use} */ use) => use.streaming || use.idle < LIVE_MS;
    return (
      uses.find((use) => identity(use) === this.#pinned) ??
      uses.find((use) => use.panel) ??
      (same?.streaming ? same : uses.find((use) => use.streaming)) ??
      // Among timers that take turns, stay with one. The panel's own stopped stream gives way to any of them.
      (same && (busy(same) || same.user !== PANEL) ? same : uses[0])
    );
  }

  #tune() {
    if (this.use && this.range) {
      const key = `${this.range.function} ${this.use.calibrated} ${JSON.stringify(this.use.sensor)}`;
      const channel = this.#channels.get(key) ?? new Channel(this.use.sensor?.unit ?? this.range.unit);
      this.#channels.set(key, channel);
      // The panel's own trend goes on through its changes of range and rate.
      channel.follow(this.use.user === PANEL ? PANEL : identity(this.use));
      if (channel !== this.channel) {
        this.held = undefined;
      }
      this.channel = channel;
    }
  }
}

/**
 * During a calibration or a check everybody else gets refusals, which are not worth showing.
 * @param {State} state
 */
function operatorsUse({ run, check, uses }) {
  if (run) {
    return uses.find((use) => !use.calibrated && use.range === run.scale);
  }
  return check ? undefined : uses.find((use) => use.calibrated && use.user === "Calibration");
}

/**
 * What stays the same when a meter starts again.
 * @param {Use} use
 */
function identity({ user, range, rate, samples, calibrated, sensor }) {
  return JSON.stringify([user, range, rate, samples, calibrated, sensor]);
}
