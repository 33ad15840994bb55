// The page's one connection: it follows the state, and sends commands.

import { catalogue } from "./catalogue.js";
import { get, PATIENCE_MS, Refused, reason, send } from "./http.js";
import { liveStates } from "./live.js";
import { logIn } from "./login.js";
import { attempt } from "./prompts.js";
import { Watch } from "./watch.js";

/** Between two states. They come in one long answer if they can, since Kura writes every request to its audit log. */
const PAUSE_MS = { eager: 100, busy: 400, idle: 1500, hidden: 4000 };
const LISTING_MS = 15_000;

/** A proxy may hold a long answer back. After one that never began, the page asks for single states for this long. */
const SINGLY_MS = 300_000;

export class Link {
  /** @type {string[]} */
  shields = [];
  /** @type {Permission} */
  permission = "VIEW";
  watch = new Watch(new URLSearchParams(location.search).get("shield") ?? "");
  /** Set while a delay would be heard. */
  eager = false;
  #listedAt = -Infinity;
  #singlyUntil = -Infinity;
  #urgent = false;
  #wake = () => {};

  get mayControl() {
    return this.permission !== "VIEW" && this.isUp;
  }

  get mayCalibrate() {
    return this.permission === "CALIBRATE" && this.isUp;
  }

  get isUp() {
    return this.watch.state !== undefined && !this.watch.trouble;
  }

  /** @param {string} shield */
  turnTo(shield) {
    this.watch = new Watch(shield);
    history.replaceState(null, "", `?${new URLSearchParams({ shield })}${location.hash}`);
    this.hurry();
  }

  /** Asks again, without the usual pause. */
  hurry() {
    this.#urgent = true;
    this.#wake();
  }

  /**
   * Sends a command for the shield in view, and shows a refusal. Returns whether it was accepted.
   * @param {string} route
   * @param {object} [body]
   * @param {Record<string, string | boolean>} [query]
   */
  async command(route, body = {}, query = {}) {
    const accepted = await attempt(() => send(`v1/${route}`, { shield: this.watch.shield, ...query }, body));
    this.hurry();
    return accepted;
  }

  /** @param {() => void} changed */
  async run(changed) {
    document.addEventListener("visibilitychange", () => this.hurry());
    while (true) {
      this.#urgent = false;
      const failure = await this.#follow(changed).catch((error) => error);
      if (failure) {
        this.#listedAt = -Infinity;
        this.watch.lose(explain(failure));
      }
      changed();
      if (failure instanceof Refused && failure.status === 401) {
        await logIn();
      } else if (!this.#urgent) {
        await new Promise((resolve) => {
          this.#wake = () => resolve(undefined);
          setTimeout(this.#wake, this.#pause());
        });
      }
    }
  }

  /** @param {() => void} changed */
  async #follow(changed) {
    if (performance.now() - this.#listedAt > LISTING_MS) {
      ({ shields: this.shields, permission: this.permission } = await get("shields"));
      if (catalogue.ranges.length === 0) {
        Object.assign(catalogue, await get("ranges"));
      }
      this.#listedAt = performance.now();
    }
    if (!this.watch.shield) {
      if (this.shields.length === 0) {
        throw new Error("There is no shield yet. Add one in Kura's console, under Services.");
      }
      this.watch = new Watch(this.shields[0]);
    }
    const watch = this.watch;
    if (watch.behind && watch.use) {
      watch.recall(await get("trend", { shield: watch.shield, use: watch.use.id }));
    }
    await this.#listen(watch, changed);
  }

  /**
   * Takes states until the answer ends, or the page needs another.
   * @param {Watch} watch
   * @param {() => void} changed
   */
  async #listen(watch, changed) {
    const askedAt = performance.now();
    const pause = this.#pace();
    // What was asked for in the meantime is in this answer already, unless it was another shield.
    this.#urgent = watch !== this.watch;
    const query = { ...watch.cursor, pause, ...((this.#urgent || askedAt < this.#singlyUntil) && { seconds: 0 }) };
    const wanted = new AbortController();
    this.#wake = () => wanted.abort();
    let states = 0;
    try {
      for await (const state of liveStates(query, wanted.signal)) {
        states++;
        if (watch.accept(state, askedAt + state.elapsed) || pause !== this.#pace()) {
          this.#urgent = true;
          return;
        }
        changed();
      }
    } catch (error) {
      if (states === 0 && performance.now() - askedAt >= PATIENCE_MS) {
        this.#singlyUntil = performance.now() + SINGLY_MS;
      }
      throw error;
    }
    // A server that is busy with other pages gives one state only.
    this.#urgent ||= states > 1;
  }

  #pace() {
    if (this.eager) {
      return PAUSE_MS.eager;
    }
    return document.hidden ? PAUSE_MS.hidden : PAUSE_MS.busy;
  }

  #pause() {
    const { state, trouble } = this.watch;
    const working = state?.step?.outcome === "RUNNING" || state?.uses.some((use) => use.streaming || use.idle < 5000);
    if (trouble || !working) {
      return document.hidden ? PAUSE_MS.hidden : PAUSE_MS.idle;
    }
    return this.#pace();
  }
}

/** @param {unknown} failure */
function explain(failure) {
  const status = failure instanceof Refused ? failure.status : 0;
  if (status === 403) {
    return "This identity lacks the permission rest.dmmshield.view.";
  }
  return status === 401 ? "You are not logged in." : reason(failure);
}
