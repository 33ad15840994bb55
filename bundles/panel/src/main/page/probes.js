// What is on a simulated shield's probes.

import { byId, input, onSubmit, select, setText, typed } from "./dom.js";
import { prefixed } from "./format.js";

/** @import { Link } from "./link.js" */

/** @param {Link} link */
export function wireProbes(link) {
  onSubmit("probes-form", () => {
    const shape = select("probes-shape").value;
    link.command("probes", { shape, input: input("probes-input").value, amplitude: input("probes-amplitude").value });
  });
  select("probes-shape").onchange = () => showProbes(link);
}

/** @param {Link} link */
export function showProbes(link) {
  const probes = link.watch.state?.probes;
  const shape = select("probes-shape").value;
  byId("probes").hidden = !probes;
  byId("simulated").hidden = !probes;
  byId("simulated-lamp").hidden = !probes;
  typed("probes-fields", HTMLFieldSetElement).disabled = !link.mayControl;
  byId("probes-level").hidden = shape === "OPEN";
  byId("probes-swing").hidden = shape === "OPEN" || shape === "CONSTANT";
  if (probes) {
    setText("probes-now", describe(probes));
  }
}

/** @param {NonNullable<State["probes"]>} probes */
function describe({ shape, unit, level, amplitude }) {
  switch (shape) {
    case "OPEN":
      return "open";
    case "CONSTANT":
      return prefixed(level, unit);
    case "RIPPLE":
      return `${prefixed(level, unit)} + ${prefixed(amplitude / Math.SQRT2, unit)} rms`;
    default:
      return `${prefixed(level, unit)} ± ${prefixed(amplitude, unit)} ${shape.toLowerCase()}`;
  }
}
