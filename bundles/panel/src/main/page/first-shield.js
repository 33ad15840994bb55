// Adding the first shield to a gateway. The page asks Kura's own configuration service, so Kura's permission decides.

import { catalogue } from "./catalogue.js";
import { button, byId, setText, table } from "./dom.js";
import { Refused, reason, send, session } from "./http.js";
import { attempt } from "./prompts.js";

/** @import { Link } from "./link.js" */

const FACTORIES = "../configuration/v2/factoryComponents";
const GPIO = "org.dmmshield.GpioShield";
const SIMULATED = "org.dmmshield.SimulatedShield";
let askedForPins = false;

/** @param {Link} link */
export function wireFirstShield(link) {
  button("add-gpio").onclick = () => add(link, GPIO, "shield", { enabled: { type: "BOOLEAN", value: true } });
  button("add-simulated").onclick = () => add(link, SIMULATED, "simulated", {});
}

/** @param {Link} link */
export function showFirstShield(link) {
  // Only Kura has a session, and the ranges are fetched after the shields have been listed.
  const none = !!session.token && catalogue.ranges.length > 0 && link.shields.length === 0 && !link.watch.shield;
  byId("first-shield").hidden = !none;
  if (none && !askedForPins) {
    askedForPins = true;
    offerPins().catch((error) => {
      const denied = error instanceof Refused && error.status === 403;
      setText("first-problem", denied ? "Adding a shield needs the permission rest.configuration." : reason(error));
    });
  }
}

/** The keys come only with the pins, which are the defaults of the form that Kura will apply. */
async function offerPins() {
  const { configs } = await (await send(`${FACTORIES}/ocd/byFactoryPid`, {}, { pids: [GPIO] })).json();
  /** @type {{ id: string, name: string, defaultValue: string }[]} */
  const fields = configs[0].definition.ad;
  const pins = fields.filter((field) => field.id.startsWith("pin."));
  byId("first-pins").replaceChildren(
    table(
      pins.map((pin) => pin.name),
      [pins.map((pin) => `GPIO ${pin.defaultValue}`)],
    ),
  );
  byId("first-offer").hidden = false;
}

/**
 * @param {Link} link
 * @param {string} factoryPid
 * @param {string} pid
 * @param {object} properties
 */
async function add(link, factoryPid, pid, properties) {
  // A second press must not add a second shield.
  byId("first-offer").inert = true;
  if (await attempt(() => send(FACTORIES, {}, { configs: [{ factoryPid, pid, properties }], takeSnapshot: true }))) {
    link.turnTo(pid);
  } else {
    byId("first-offer").inert = false;
  }
}
