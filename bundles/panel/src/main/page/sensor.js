// The choice of a sensor. The gateway parses it and converts every value.

import { catalogue } from "./catalogue.js";
import { measure } from "./controls.js";
import { byId, element, fill, input, onSubmit, select, setText, typed } from "./dom.js";

/** @import { Link } from "./link.js" */

/** The fields follow the use in view only when its sensor changes, so that a poll never undoes typing. */
let shown = "";

/** @param {Link} link */
export function wireSensor(link) {
  select("sensor-kind").onchange = () => {
    input("sensor").value = select("sensor-kind").value;
    input("sensor-leads").value = "";
  };
  onSubmit("sensor-form", () => {
    const name = input("sensor").value.trim();
    const { range, use } = link.watch;
    const rate = use?.panel ? use.rate : catalogue.rates[0];
    return name
      ? measure(link, undefined, rate, { name, leads: input("sensor-leads").value })
      : range && measure(link, range, rate);
  });
}

/** @param {Link} link */
export function showSensor(link) {
  const { state, use } = link.watch;
  const { sensors } = catalogue;
  typed("sensor-fields", HTMLFieldSetElement).disabled = !link.mayControl || !!state?.run || !!state?.kept;
  if (!sensors) {
    return;
  }
  fill("sensor-kind", sensors.examples, () => [
    element("option", { value: "" }, "None"),
    ...sensors.examples.map((value) => element("option", { value }, kind(value))),
  ]);
  setText("sensor-label", sensors.sensor.label);
  setText("sensor-leads-label", sensors.leads.label);
  setText("sensor-help", sensors.sensor.help);
  byId("sensor-leads").title = sensors.leads.help;

  const { name = "", leads = 0 } = use?.sensor ?? {};
  if (shown !== `${name} ${leads}`) {
    shown = `${name} ${leads}`;
    select("sensor-kind").value = sensors.examples.find((example) => kind(example) === kind(name)) ?? "";
    input("sensor").value = name;
    input("sensor-leads").value = leads ? String(leads) : "";
  }
}

/** @param {string} sensor */
const kind = (sensor) => sensor.split(":")[0];
