// Hold, null, limits and the continuity tone. They belong to this page alone, and never reach the meter.

import { button, byId, element, fill, input, select, setText } from "./dom.js";
import { symbol } from "./format.js";
import { sound } from "./tone.js";

/** @import { Channel } from "./channel.js" */
/** @import { Link } from "./link.js" */

const CONTINUITY_OHMS = 10;
const PREFIXES = new Map([
  ["V", ["m", ""]],
  ["A", ["µ", "m", ""]],
  ["Ohm", ["", "k", "M"]],
]);
const EXPONENTS = new Map([
  ["µ", -6],
  ["m", -3],
  ["", 0],
  ["k", 3],
  ["M", 6],
]);
const FIELDS = ["limit-low", "limit-high", "limit-unit"];

/** @type {WeakMap<Channel, string[]>} What was typed for each channel's limits. */
const entries = new WeakMap();
/** @type {Channel | undefined} */
let shown;
let toneWanted = false;

/**
 * @param {Link} link
 * @param {() => void} changed
 */
export function wireTools(link, changed) {
  button("hold").onclick = () => {
    const { held, reading, takenAt } = link.watch;
    link.watch.held = held || !reading ? undefined : { reading, takenAt };
    changed();
  };
  button("null").onclick = () => {
    const { channel, held, reading } = link.watch;
    if (channel) {
      channel.offset = channel.offset === undefined ? (held?.reading ?? reading)?.value : undefined;
    }
    changed();
  };
  button("tone").onclick = () => {
    toneWanted = !toneWanted;
    changed();
  };
  byId("limits").oninput = () => {
    readLimits();
    changed();
  };
}

/**
 * @param {Link} link
 * @param {number} now
 */
export function showTools(link, now) {
  const { held, channel, reading, range } = link.watch;
  const live = link.watch.isLive(now) ? reading : undefined;
  const continuity = range?.function === "Continuity";
  showToggle("hold", !!held, !!live);
  showToggle("null", channel?.offset !== undefined, (held?.reading ?? live)?.value !== undefined);
  showToggle("tone", toneWanted && continuity, continuity);
  link.eager = toneWanted && continuity;
  sound(link.eager, live?.status === "OK" && (channel?.relative(live) ?? Infinity) <= CONTINUITY_OHMS);
  if (channel !== shown) {
    shown = channel;
    showLimits();
  }
}

/**
 * @param {string} id
 * @param {boolean} on
 * @param {boolean} available
 */
function showToggle(id, on, available) {
  Object.assign(button(id), { ariaPressed: String(on), disabled: !on && !available });
}

function showLimits() {
  const unit = shown?.unit ?? "V";
  const [low, high, exponent] = (shown && entries.get(shown)) ?? ["", "", "0"];
  fill("limit-unit", unit, () =>
    (PREFIXES.get(unit) ?? [""]).map((prefix) =>
      element("option", { value: String(EXPONENTS.get(prefix)) }, prefix + symbol(unit)),
    ),
  );
  input("limit-low").value = low;
  input("limit-high").value = high;
  select("limit-unit").value = exponent;
  for (const id of FIELDS) {
    byId(id).toggleAttribute("disabled", !shown);
  }
  readLimits();
}

function readLimits() {
  const texts = [input("limit-low").value, input("limit-high").value, select("limit-unit").value];
  const [low, high] = texts.slice(0, 2).map((text) => limit(text, Number(texts[2])));
  let problem = "";
  if ([low, high].some((value) => value !== undefined && !Number.isFinite(value))) {
    problem = "A limit is a number such as 3.25, with a decimal point.";
  } else if ((low ?? -Infinity) > (high ?? Infinity)) {
    problem = "The low limit is above the high limit.";
  }
  setText("limit-problem", problem);
  if (shown) {
    entries.set(shown, texts);
    shown.limits = problem ? {} : { low, high };
  }
}

/**
 * @param {string} text
 * @param {number} exponent
 */
function limit(text, exponent) {
  return text.trim() ? Number(`${text.trim().replace("−", "-")}e${exponent}`) : undefined;
}
