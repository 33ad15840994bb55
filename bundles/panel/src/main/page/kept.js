// The notice that others go without the meter, and the key that gives it back.

import { button, byId, setText } from "./dom.js";

/** @import { Link } from "./link.js" */

/** @param {Link} link */
export function wireKept(link) {
  button("release").onclick = () => link.command("release");
}

/**
 * All of it comes from the server's state, so every page shows it, and again after a reload.
 * @param {Link} link
 */
export function showKept(link) {
  const { kept, run, check, step } = link.watch.state ?? {};
  const running = step?.outcome === "RUNNING";
  const starting = running && step.name === "start";
  byId("kept").hidden = !kept || !!run || starting || !link.isUp;
  if (kept) {
    const minutes = Math.max(1, Math.ceil(kept.remaining / 60_000));
    setText("kept-title", check?.next ? "A check has the meter" : "Connect the circuit again");
    setText(
      "kept-text",
      `${check?.next ? "To stop early, connect the circuit again and say so." : "Put the leads back in their jacks and on the circuit, then say so."} Other users get faults until then, or for ${minutes} more min.`,
    );
    button("release").className = check?.next ? "" : "primary";
    button("release").disabled = !link.mayCalibrate || running;
  }
}
