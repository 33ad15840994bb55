// The board check in Chromium, on simulated shields with sound and with wrong wires.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { downloaded, launch, onPage, othersGet, press, sees } from "./bench.js";

/** @import { Page } from "playwright-core" */

const browser = await launch();
after(() => browser.close());

const ARGS = ["--sim-fast", "--name=<i>bench</i>"];

/**
 * Starts a check, and presses one key at each step until none is left. Returns the instructions that it saw.
 * @param {Page} page
 * @param {(title: string) => string} keyFor
 */
async function check(page, keyFor) {
  await page.click("#check-tab");
  await press(page, "Start the check");
  const instructions = [];
  while (true) {
    await page.locator("#check-take:enabled:visible, #release.primary:enabled:visible").first().waitFor();
    if (await page.isVisible("#release.primary")) {
      return instructions;
    }
    instructions.push(await page.innerText("#check-instruction"));
    await press(page, keyFor(await page.innerText("#check-step-title")));
  }
}

test("a sound board passes, its report can be downloaded, and the meter is kept until the operator says so", () =>
  onPage(browser, ARGS, async (page) => {
    const instructions = await check(page, () => "Take this step");
    assert.match(instructions.join("\n"), /needs nothing.*tips together.*tips apart.*mA \(J3\).*battery/s);

    await page.reload();
    await sees(page, "#check-verdict", /^Sound.*Simulated board SIM000000001/);
    await sees(page, "#check-clock", /Recommended half-period: \d+ µs/);
    await sees(page, "#check-assumptions", /AgreesCrystal.*Settling.*Noise.*each rate.*Brown-out.*Diode/);
    assert.equal(await page.locator("#check-steps .passed").count(), instructions.length);
    await othersGet(page, /reserved for a check/);

    await press(page, "The circuit is connected again");
    await page.getByRole("button", { name: "Start the check" }).waitFor();
    await othersGet(page, /^$/);
    const report = readFileSync(await downloaded(page, "Download the report"), "utf8");
    assert.match(report, /simulated shield <i>bench<\/i>.*Crystal.*are sound/s);
  }));

test("a skipped step leaves a wrong relay wire unchecked, and taking it after all names the wire", () =>
  onPage(browser, [...ARGS, "--sim-fault=stuck:RLU=0"], async (page) => {
    await check(page, (title) => (/EEPROM|chips|clock|Timing/.test(title) ? "Take this step" : "Skip it"));
    await sees(page, "#check-verdict", /^Incomplete.*Unchecked:.*RLU/);

    await press(page, "Go to: A battery");
    await sees(page, "#check-instruction", "connect a battery");
    await page.keyboard.press("Enter");

    await sees(page, "#check-verdict", /^Faulty.*Suspects.*RLU/);
    await sees(page, "#check-steps li:has(.failed)", "A battery");
  }));

test("a check can be left half-way, on a narrow screen, and no calibration starts meanwhile", () =>
  onPage(
    browser,
    ARGS,
    async (page, server) => {
      await page.setViewportSize({ width: 360, height: 740 });
      await page.click("#check-tab");
      await press(page, "Start the check");
      await press(page, "Take this step");
      await sees(page, "#check-step-title", "Both chips");
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);

      await page.click("#calibration-tab");
      await sees(page, "#kept", "A check has the meter");
      assert.ok(await page.isDisabled("#guide-start .primary"));
      await press(page, "The circuit is connected again");

      await sees(page, "#lamp", "Live");
      await page.click("#check-tab");
      await sees(page, "#check-summary", "not every step was taken");

      await server.stop();
      await sees(page, "#check-problem", "No connection");
    },
    /net::ERR_/,
  ));
