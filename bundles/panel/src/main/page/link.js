// The page's one connection: it polls the state, and sends commands.

import { catalogue } from "./catalogue.js";
import { get, Refused, reason, send } from "./http.js";
import { logIn } from "./login.js";
import { attempt } from "./prompts.js";
import { Watch } from "./watch.js";

/** Kura writes every request to its audit log, so the page asks no more often than it must. */
const PAUSE_MS = { eager: 100, busy: 400, idle: 1500, hidden: 4000 };
const LISTING_MS = 15_000;

export class Link {
  /** @type {string[]} */
  shields = [];
  /** @type {Permission} */
  permission = "VIEW";
  watch = new Watch(new URLSearchParams(location.search).get("shield") ?? "");
  /** Set while a delay would be heard. */
  eager = false;
  #listedAt = -Infinity;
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

  /** Polls without the usual pause. */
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
      const failure = await this.#poll().catch((error) => error);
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

  async #poll() {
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
    const askedAt = performance.now();
    if (watch.accept(await get("state", watch.cursor), askedAt)) {
      this.#urgent = true;
    }
  }

  #pause() {
    const { state, trouble } = this.watch;
    const working = state?.step?.outcome === "RUNNING" || state?.uses.some((use) => use.streaming || use.idle < 5000);
    if (trouble || !working) {
      return document.hidden ? PAUSE_MS.hidden : PAUSE_MS.idle;
    }
    if (this.eager) {
      return PAUSE_MS.eager;
    }
    return document.hidden ? PAUSE_MS.hidden : PAUSE_MS.busy;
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
