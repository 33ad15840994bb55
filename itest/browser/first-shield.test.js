// A gateway without a shield. Kura's session and configuration service are played here.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, onPage, press, sees } from "./bench.js";

/** @import { Page } from "playwright-core" */

const browser = await launch();
after(() => browser.close());

const SERVE = ["serve", "--scpi-port=0"];
const PINS = [
  { id: "enabled", name: "Switched on", defaultValue: "false" },
  { id: "pin.rli", name: "RLI pin", defaultValue: "17" },
];

/**
 * Returns the components that the page asks Kura to create.
 * @param {Page} page
 * @param {number} status of the configuration service
 */
async function playEmptyKura(page, status) {
  /** @type {{ pid: string }[]} */
  const added = [];
  await page.route("**/session/v1/xsrfToken", (route) => route.fulfill({ json: { xsrfToken: "token" } }));
  await page.route("**/v1/shields", (route) =>
    route.request().headers()["x-xsrf-token"]
      ? route.fulfill({ json: { permission: "CALIBRATE", shields: added.map((config) => config.pid) } })
      : route.fulfill({ status: 401 }),
  );
  await page.route("**/ocd/byFactoryPid", (route) =>
    route.fulfill({ status, json: { configs: [{ definition: { ad: PINS } }] } }),
  );
  await page.route("**/factoryComponents", (route) => {
    added.push(...route.request().postDataJSON().configs);
    return route.fulfill({ status });
  });
  await page.reload();
  return added;
}

test("a simulated shield is added only when asked for, and one more key gives a reading", () =>
  onPage(
    browser,
    SERVE,
    async (page) => {
      const added = await playEmptyKura(page, 200);
      await sees(page, "#first-pins", /^RLI pinGPIO 17$/);
      assert.equal(added.length, 0);

      await press(page, "Add a simulated shield");
      await press(page, "Measure");

      await sees(page, "#readout[data-mode=live]", /\d\.\d/);
      assert.deepEqual(added, [{ factoryPid: "org.dmmshield.SimulatedShield", pid: "simulated", properties: {} }]);
      assert.ok(await page.isHidden("#first-shield"));
    },
    /status of 401/,
  ));

test("a real shield is switched on by the key under its pins", () =>
  onPage(
    browser,
    SERVE,
    async (page) => {
      const added = await playEmptyKura(page, 200);

      await press(page, "Add the shield on these pins");

      await page.waitForURL(/shield=shield/);
      const properties = { enabled: { type: "BOOLEAN", value: true } };
      assert.deepEqual(added, [{ factoryPid: "org.dmmshield.GpioShield", pid: "shield", properties }]);
    },
    /status of 40[14]/,
  ));

test("an identity that may not configure Kura is told so, and gets no key", () =>
  onPage(
    browser,
    SERVE,
    async (page) => {
      await playEmptyKura(page, 403);

      await sees(page, "#first-problem", "rest.configuration");
      assert.ok(await page.isHidden("#first-offer"));
    },
    /status of 40[13]/,
  ));
