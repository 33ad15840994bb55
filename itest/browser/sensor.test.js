// Sensors in Chromium, against the built jar on the simulator. IEC 60751 gives 138.51 Ω for a Pt100 at 100 °C.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { downloaded, launch, onPage, press, putOnProbes, sees } from "./bench.js";

const browser = await launch();
after(() => browser.close());

const BOILING = /^(99|100)\.\d+ ?°C$/;

test("with a sensor, the readout, null, limits, statistics and CSV are in its unit", () =>
  onPage(browser, ["serve", "--scpi-port=0", "--sim-input=148.51Ohm"], async (page) => {
    await page.selectOption("#sensor-kind", "pt100");
    await page.getByLabel("Sensor leads").fill("10");
    await press(page, "Use");
    await sees(page, ".value", BOILING);
    await sees(page, "#scale", /pt100 · leads 10 Ω · 148\.\d+ Ω/);
    await sees(page, "#mean", BOILING);
    await sees(page, "#limit-unit", /^°C$/);
    await page.fill("#limit-high", "120");
    await sees(page, "#verdict", "PASS");
    const rows = readFileSync(await downloaded(page, "CSV"), "utf8").split("\n");
    assert.match(rows[0], /,error,raw,raw_unit$/);
    assert.match(rows[1], /,OK,(99|100)\.\d+,°C,.*,148\.\d+,Ohm$/);

    await press(page, "5 kΩ");
    await sees(page, "#bar-end", "5 kΩ");
    await sees(page, ".value", BOILING);
    await press(page, "Null");
    await sees(page, "#readout", /Null (99|100)[.\d]* °C/);
    await putOnProbes(page, "open");
    await sees(page, "#readout", /HIGH.*OPEN.*broken wire/s);

    await putOnProbes(page, "100 Ohm");
    await page.selectOption("#sensor-kind", "");
    await press(page, "Use");
    await sees(page, "#unit", "kΩ");
    assert.equal(await page.textContent("#null-lamp"), "");
  }));

test("a watcher sees another user's sensor, and its trend", () =>
  onPage(browser, ["--sim-fast", "--sensor=4-20mA:0..10 bar", "--sim-input=12mA"], async (page) => {
    await sees(page, ".value", /^(4\.9|5\.0)\d+bar$/);
    await sees(page, "#minimum", /^(4\.9|5\.0)\d+ bar$/);
    await sees(page, "#users", "Terminal4-20mA:0..10 bar");
    assert.equal(await page.inputValue("#sensor"), "4-20mA:0..10 bar");
  }));
