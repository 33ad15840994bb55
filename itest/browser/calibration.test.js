// The calibration view in Chromium, held against the simulated EEPROM's image.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { changeStates, downloaded, launch, onPage, othersGet, press, putOnProbes, sees } from "./bench.js";

/** @import { Page } from "playwright-core" */

const browser = await launch();
after(() => browser.close());

const ARGS = ["--sim-fast", "--sim-eeprom=board.bin", "--name=<i>bench</i>"];
const NOTE = "<img src=x onerror=alert(1)> 23 °C";

/** The user block starts at word 0x1F with one magic byte, and VoltageDC5 is its ninth pair of floats. */
const MULT_OF_5_VOLTS = 2 * 0x1f + 1 + 8 * 8;

/**
 * Takes three points from a source that is 1 % of full scale off.
 * @param {Page} page
 */
async function calibrate(page) {
  await page.click("#calibration-tab");
  await press(page, "Start");
  await sees(page, "#instruction", "short them together");
  await sees(page, "#lamp", "Calibrating");
  await press(page, "Simulate that input");
  await sees(page, "#probes-now", "0 V");
  await press(page, "Measure the point");
  for (const sign of ["", "-"]) {
    await sees(page, "#instruction", `about ${sign}4.5 V to V/Ω (J1)`);
    await putOnProbes(page, `${sign}4.55 V`);
    await page.fill("#reference", `${sign}4500 mV`);
    await page.press("#reference", "Enter");
  }
  await sees(page, ":focus", "Finish");
  await page.keyboard.press("Enter");
  await sees(page, "#guide-result", /not saved.*as found(0\.99\d|1\.00\d) %.*as left0\.00\d %/);
}

/**
 * @param {Page} page
 * @param {string} verb
 */
const confirm = (page, verb) => page.getByRole("dialog").getByRole("button", { name: verb }).click();

test("a three-point calibration reaches the EEPROM only when it is saved, and can be printed, undone and imported", () =>
  onPage(browser, ARGS, async (page, server) => {
    const image = () => readFileSync(join(server.directory, "board.bin"));
    const factory = image();
    await calibrate(page);
    assert.deepEqual(image(), factory);

    await page.fill("#save-note", NOTE);
    await press(page, "Save on the board");
    await confirm(page, "Save anyway");
    await sees(page, "#guide-result", "Saved on the board");
    const calibrated = image();
    const [mult, add] = [0, 4].map((offset) => calibrated.readFloatLE(MULT_OF_5_VOLTS + offset));
    assert.ok(Math.abs((1 + mult) / (1 + factory.readFloatLE(MULT_OF_5_VOLTS)) - 4.5 / 4.55) < 1e-4);
    const shown = await page.locator("#coefficients mark").allTextContents();
    assert.deepEqual(
      shown.map((text) => Math.fround(Number(text))),
      [mult, add],
    );
    assert.equal(await page.locator("#coefficients tbody tr").count(), 27);
    await sees(page, "#history", NOTE);
    await press(page, "Take a test reading");
    await sees(page, "#digits", /^−4\.(499|500)/);

    await page.emulateMedia({ media: "print" });
    const paper = await page.innerText("body");
    for (const part of [
      "Calibration report",
      "SIMULATED",
      "<i>bench</i>",
      "SIM000000001",
      NOTE,
      "Error as found",
      shown[0],
    ]) {
      assert.ok(paper.includes(part), part);
    }
    assert.ok(!paper.includes("Restore factory"));
    await page.emulateMedia({ media: "screen" });

    const exported = await downloaded(page, "Export");
    await press(page, "Restore factory");
    await confirm(page, "Restore");
    await sees(page, "#history", "Restored");
    assert.deepEqual(image(), factory);

    await page.setInputFiles("#import-file", exported);
    await confirm(page, "Import");
    await confirm(page, "Save anyway");
    await sees(page, "#history", "Imported");
    assert.deepEqual(image(), calibrated);

    await press(page, "Revert to 1");
    await confirm(page, "Revert");
    await sees(page, "#history", "Back to number 1");
    assert.deepEqual(image(), factory);

    await press(page, "Revert to 2");
    await confirm(page, "Revert");
    await sees(page, "#confirm-detail", /1\.10 % below/);
    await confirm(page, "Save anyway");
    await sees(page, "#history", "Back to number 2");
    assert.deepEqual(image(), calibrated);
  }));

test("the history says who saved a run, and its archive opens on another gateway", () =>
  onPage(browser, ARGS, async (page) => {
    await calibrate(page);
    await press(page, "Save on the board");
    await confirm(page, "Save anyway");
    await sees(page, "#history", "Saved by an unnamed user at 127.0.0.1 (panel)");
    await sees(page, "#coefficients", /20\d\d-\d\d-\d\d/);
    const archive = await downloaded(page, "Download the archive");

    await onPage(browser, ARGS, async (other) => {
      await other.click("#calibration-tab");
      await sees(other, "#history", "Found on the board");
      await other.setInputFiles("#archive-file", archive);
      await sees(other, "#archive-result", "2 calibrations new to the history");
      await other.getByText("Run of VoltageDC5").click();
      assert.match(await other.innerText("#history details"), /as found\s+(0\.99\d|1\.00\d) %/i);
      await other.setInputFiles("#archive-file", archive);
      await sees(other, "#archive-result", "already had all");
    });
  }));

test("nothing is thrown away without confirmation, and a bad point says why", () =>
  onPage(browser, ARGS, async (page) => {
    await calibrate(page);
    /** @type {string[]} */
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname));
    for (const name of ["Discard", "Restore factory", "Revert to 1"]) {
      await press(page, name);
      await confirm(page, "Cancel");
    }
    await press(page, "Discard");
    await confirm(page, "Discard");
    await sees(page, "#guide-result", "Discarded");
    assert.deepEqual(posts, ["/v1/calibration/discard"]);

    await page.selectOption("#guide-scale", "Resistance50");
    await press(page, "Start");
    await putOnProbes(page, "open");
    await press(page, "Measure the point");
    await sees(page, "#step-message.problem", "probes are open");
    await press(page, "Simulate that input");
    await sees(page, "#probes-now", "50 mΩ");
    await press(page, "Cancel the run");
    await sees(page, "#guide-title", "Calibrate a scale");
  }));

test("after a run, finished or abandoned, others get the meter back only when the operator says so", () =>
  onPage(browser, ARGS, async (page) => {
    const abandon = async () => {
      await page.click("#calibration-tab");
      await press(page, "Start");
      await press(page, "Cancel the run");
    };
    for (const run of [calibrate, abandon]) {
      await run(page);
      await sees(page, "#kept", "Connect the circuit again");
      await page.evaluate(() => scrollTo(0, 500));
      assert.equal((await page.locator("#kept").boundingBox())?.y, 0);
      await page.click("#meter-tab");
      await page.reload();
      await sees(page, "#kept", /Connect the circuit again.*10 more min/);
      await sees(page, "#lamp", "Reserved");
      assert.ok(await page.isDisabled("#run"));
      await othersGet(page, /reserved for a calibration/);

      await press(page, "The circuit is connected again");
      await sees(page, "#digits", /^−4\.(499|500)/);
      assert.ok(await page.isHidden("#kept"));
    }
  }));

test("a gain far from the factory's is told in percent, and is saved or imported only after a question of its own", () =>
  onPage(browser, ARGS, async (page, server) => {
    const image = () => readFileSync(join(server.directory, "board.bin"));
    const factory = image();
    /** @param {number} gain over the factory's */
    const importGain = async (gain) => {
      const buffer = Buffer.from(`DMMImportCalib 8, ${(1 + factory.readFloatLE(MULT_OF_5_VOLTS)) * gain - 1}, 0.001\n`);
      await page.setInputFiles("#import-file", { name: "a.txt", mimeType: "text/plain", buffer });
      await page.getByRole("dialog").getByRole("button", { name: "Import" }).dblclick();
    };
    await calibrate(page);
    await sees(page, "#guide-result .problem", /1\.10 % below/);
    await page.reload();

    await press(page, "Save on the board");
    await sees(page, "#confirm-detail", /VoltageDC5.*1\.10 % below/);
    await confirm(page, "Cancel");
    await importGain(1.04);
    await sees(page, "#confirm-detail", /VoltageDC5.*4\.00 % above/);
    await confirm(page, "Cancel");
    assert.deepEqual(image(), factory);

    await importGain(1.002);
    await sees(page, "#history", "Imported");
    assert.equal(await page.locator("#history tbody tr").count(), 2);
  }));

test("a question names the unsaved scales that would be lost", () =>
  onPage(browser, ARGS, async (page) => {
    await calibrate(page);
    for (const ask of [
      () => press(page, "Restore factory"),
      () => press(page, "Revert to 1"),
      () => page.setInputFiles("#import-file", { name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("") }),
    ]) {
      await ask();
      await sees(page, "#confirm-detail", /will be lost.*: VoltageDC5\.$/);
      await confirm(page, "Cancel");
    }
  }));

test("the sheet is read again when the fingerprint changes, with no step of the panel's", () =>
  onPage(browser, ARGS, async (page) => {
    await sees(page, "#lamp", "Live");
    await page.click("#calibration-tab");
    await sees(page, "#serial", "SIM000000001");
    // The swap is played here, since the jar has no way to make one.
    await page.route(/v1\/calibration\?/, async (route) => {
      const json = await (await route.fetch()).json();
      await route.fulfill({ json: { ...json, serial: "SIM000000002", fingerprint: "swapped" } });
    });
    await changeStates(page, (state) => ({ ...state, fingerprint: "swapped" }));
    await sees(page, "#serial", "SIM000000002");
    await page.unrouteAll({ behavior: "ignoreErrors" });
  }));

test("a question that was asked before another client's change does not undo it", () =>
  onPage(browser, ARGS, async (page, server) => {
    await page.click("#calibration-tab");
    await press(page, "Restore factory");
    await page.request.post(`${server.address}v1/calibration/import`, {
      params: { shield: "<i>bench</i>" },
      data: Buffer.from("DMMImportCalib 8, 0.01, 0.001\n"),
    });
    await sees(page, "#history", "Imported");

    await confirm(page, "Restore");
    await sees(page, "#step-message.problem", "changed since");
    await sees(page, "#coefficients mark", /^0\.01$/);
  }));

test("a sheet that failed to load is asked for again", () =>
  onPage(
    browser,
    ARGS,
    async (page) => {
      await sees(page, "#lamp", "Live");
      await page.route("**/v1/calibration?*", (route) => route.fulfill({ status: 503, json: { error: "Busy" } }));
      await page.click("#calibration-tab");
      await sees(page, "#sheet-problem", "Busy");
      await page.unrouteAll();
      await sees(page, "#coefficients", "VoltageDC5");
      assert.equal(await page.textContent("#sheet-problem"), "");
    },
    /status of 503/,
  ));

test("the report gives no date to a calibration that was only found", () =>
  onPage(browser, ARGS, async (page) => {
    await page.click("#calibration-tab");
    await sees(page, "#history", "Found on the board");
    const paper = (await page.textContent("#report")) ?? "";
    assert.match(paper, /First seen on this gatewayNo\. 1, .*Date of calibrationunknown/);
    assert.doesNotMatch(paper, /Last saved/);
  }));
