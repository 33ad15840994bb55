// The keys that choose function, range and rate, and the picture of the jacks. Only a key makes the panel measure.

import { catalogue, FUNCTIONS, isAc, rangeLabel, rangeNamed, rangesOf } from "./catalogue.js";
import { button, byId, element, fill, setText } from "./dom.js";
import { session } from "./http.js";
import { confirmed } from "./prompts.js";
import { contends, PANEL } from "./watch.js";

/** @import { Link } from "./link.js" */

/** @param {Link} link */
export function showControls(link) {
  const { state, use } = link.watch;
  const allowed = (/** @type {string} */ name) =>
    link.mayControl && !state?.run && !state?.kept && !!state?.functions.includes(name);
  const range = link.watch.range ?? rangesOf(state?.functions[0] ?? "VoltageDC")[0];
  if (!range) {
    return;
  }
  const rate = use?.rate ?? catalogue.rates[0];
  // A sensor stays for as long as the range can read it.
  const sensorOn = (/** @type {MeterRange} */ choice) =>
    use?.sensor?.ranges.includes(choice.name) ? use.sensor : undefined;
  // Another user's rate is kept only to share its readings.
  const turnTo = (/** @type {MeterRange} */ choice) =>
    measure(link, choice, choice === range || use?.user === PANEL ? rate : catalogue.rates[0], sensorOn(choice));

  showKeys(
    "functions",
    [...FUNCTIONS].map(([name, label]) => ({
      label,
      pressed: !!use && name === range.function,
      enabled: allowed(name),
      press: () => turnTo(use && name === range.function ? range : rangesOf(name)[0]),
    })),
  );
  showKeys(
    "ranges",
    rangesOf(range.function).map((choice) => ({
      label: rangeLabel(choice),
      pressed: !!use && choice === range,
      enabled: allowed(range.function) && sensorOn(choice) === use?.sensor,
      press: () => turnTo(choice),
    })),
  );
  showKeys(
    "rates",
    (isAc(range) ? [9.4] : catalogue.rates).map((choice) => ({
      label: String(choice),
      pressed: !!use && (isAc(range) || choice === rate),
      enabled: allowed(range.function) && !isAc(range),
      press: () => measure(link, range, choice, use?.sensor),
    })),
  );

  const measuring = !!state?.uses.some((any) => any.panel);
  byId("rate-hint").hidden = isAc(range);
  setText("run", measuring ? "Stop" : "Measure");
  button("run").disabled = measuring ? !link.mayControl : !allowed(range.function);
  button("run").onclick = () => (measuring ? link.command("stop") : measure(link, range, rate, use?.sensor));
  setText("role", role(link, measuring));

  const wired = rangeNamed(state?.run?.scale) ?? range;
  byId("jacks").dataset.jack = wired.jack;
  byId("jacks").ariaLabel = `Red lead in ${wired.jackName}, black lead in COM (J2)`;
}

/**
 * @param {string} id
 * @param {{ label: string, pressed: boolean, enabled: boolean, press: () => unknown }[]} keys
 */
function showKeys(id, keys) {
  const labels = keys.map((key) => key.label);
  fill(id, labels, () => labels.map((label) => element("button", { type: "button" }, label)));
  byId(id)
    .querySelectorAll("button")
    .forEach((node, i) => {
      Object.assign(node, { ariaPressed: String(keys[i].pressed), disabled: !keys[i].enabled, onclick: keys[i].press });
    });
}

/**
 * @param {Link} link
 * @param {MeterRange | undefined} range if there is none, the gateway chooses the one that fits the sensor
 * @param {number} rate
 * @param {{ name: string, leads: number | string }} [sensor]
 */
export async function measure(link, range, rate, sensor) {
  // Standalone there is no session, and the terminal gives way by itself.
  const rival =
    session.token && link.watch.state?.uses.find((use) => contends(use) && !use.panel && use.range !== range?.name);
  if (rival) {
    const detail = `${rival.user} is measuring on ${rival.range}. It would get ${rival.streaming ? "far fewer readings" : "its readings later"}, and each turn may move a relay.`;
    if (!(await confirmed("Take turns with another user?", detail, "Take turns"))) {
      return;
    }
  }
  link.watch.pin();
  await link.command("measure", { range: range?.name, rate, sensor: sensor?.name, "sensor.leads": sensor?.leads });
}

/**
 * @param {Link} link
 * @param {boolean} measuring
 */
function role(link, measuring) {
  const { run, kept, check } = link.watch.state ?? {};
  if (run || kept) {
    return `A ${check ? "check" : "calibration"} has the meter.`;
  }
  if (measuring) {
    return "The panel is measuring.";
  }
  return link.permission === "VIEW" ? "You may only watch." : "The panel only watches.";
}
