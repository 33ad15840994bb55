// The meter view in Chromium, against the built jar on the simulator.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { askAgain, changeStates, downloaded, launch, onPage, press, putOnProbes, sees } from "./bench.js";

const browser = await launch();
after(() => browser.close());

const STEADY = ["--sim-fast", "--sim-input=3.3V"];
const VOLTS = /^3\.(299|300)\d\d$/;

test("opening the page only watches, and the keys then change the scale", () =>
  onPage(
    browser,
    STEADY,
    async (page) => {
      /** @type {string[]} */
      const posts = [];
      page.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
      await page.reload();
      await sees(page, "#digits", VOLTS);
      await sees(page, "#readout", /Live.*Simulated.*DC V · 5 V.*± 5 mV.*User calibration/s);
      await sees(page, "#users", "TerminalVoltageDC5measuring");
      assert.deepEqual(posts, []);

      await page.getByRole("button", { name: "500 mV" }).focus();
      await page.keyboard.press("Enter");
      await sees(page, "#digits", "OVERLOAD");
      assert.equal(await page.locator(":focus").textContent(), "500 mV");
      await press(page, "Auto");
      await sees(page, "#scale", "5 V · Auto");
      await press(page, "40");
      await sees(page, "#uncertainty", "No stated accuracy");

      await press(page, "DC A");
      await putOnProbes(page, "3 A");
      await page.getByRole("img", { name: "Red lead in mA (J3)" }).waitFor();
      await press(page, "5 A");
      await page.getByRole("img", { name: "Red lead in A (J4)" }).waitFor();
      await sees(page, ".value", /^(2\.99|3\.00)\d+DCA$/);

      await press(page, "Stop");
      await sees(page, "#scale", "DC V · 5 V");
      await putOnProbes(page, "4V+20mVrms");
      await sees(page, "#probes-now", "4 V + 20 mV rms");
      await sees(page, "#digits", /^(3\.99|4\.00)/);
      await putOnProbes(page, "3.3 furlongs");
      await sees(page, "#refusal", "unknown unit");
    },
    /status of 400/,
  ));

test("hold, null and limits stay with their function, and the tone sounds on continuity", () =>
  onPage(browser, STEADY, async (page) => {
    await page.evaluate(() => {
      const original = AudioParam.prototype.setTargetAtTime;
      AudioParam.prototype.setTargetAtTime = function (volume, ...rest) {
        document.body.dataset.sounding = String(volume > 0);
        return original.call(this, volume, ...rest);
      };
    });
    await sees(page, "#digits", VOLTS);
    await page.fill("#limit-high", "3");
    await sees(page, "#verdict", "HIGH");
    await page.fill("#limit-low", "4");
    await sees(page, "#limit-problem", "above the high");
    await page.fill("#limit-low", "-0.1");
    await press(page, "Null");
    await sees(page, "#readout", /Null 3\.\d+ V.*PASS.*0\.000\d\d/s);

    await press(page, "Hold");
    await putOnProbes(page, "1 V");
    await sees(page, "#minimum", /^(999\.|1)/);
    await sees(page, "#readout", /Hold ·.*0\.000\d\d/s);

    await putOnProbes(page, "open");
    await press(page, "Continuity");
    await sees(page, "#digits", "OPEN");
    await sees(page, "#lamp", /^Live$/);
    assert.deepEqual(await page.locator("#null-lamp, #verdict").allTextContents(), ["", ""]);
    assert.equal(await page.textContent("#count"), "0");

    await press(page, "Tone");
    await page.locator("[data-sounding=false]").waitFor();
    await putOnProbes(page, "2 Ohm");
    await page.locator("[data-sounding=true]").waitFor();
    await page.route("**/v1/**", () => {});
    await askAgain(page);
    await page.locator("[data-sounding=false]").waitFor();
  }));

test("an old value never looks live, whatever the clocks say", () =>
  onPage(
    browser,
    STEADY,
    async (page, server) => {
      await page.clock.setFixedTime("2001-01-01");
      await sees(page, "#readout[data-mode=live]", /3\.(299|300)/);

      // The page keeps the record, since a slow test could miss a state that lasts for seconds.
      const shown = await page.locator("#readout").evaluateHandle((readout) => {
        /** @type {string[]} */
        const states = [];
        const note = () => states.push(`${readout.dataset.mode}: ${readout.textContent}`);
        new MutationObserver(note).observe(readout, { attributeFilter: ["data-mode"] });
        return states;
      });
      server.freeze(true);
      await sees(page, "#readout[data-mode=lost]", "No connection");
      assert.ok((await shown.jsonValue()).some((state) => /^old: .*Not live/s.test(state)));
      server.freeze(false);
      await sees(page, "#readout[data-mode=live]", /3\.(299|300)/);

      await server.stop();
      await sees(page, "#note", /does not answer\. Last value: 3\./);
      assert.doesNotMatch(await page.innerText("#digits"), /\d/);
      assert.ok(await page.getByRole("button", { name: "AC V" }).isDisabled());
    },
    /net::ERR_/,
  ));

test("an idle meter stays idle while the page is open", () =>
  onPage(
    browser,
    ["serve", "--scpi-port=0", "--sim-input=3.3V", "--sim-report=report.json"],
    async (page, server) => {
      await sees(page, "#note", "Nothing is measuring");
      await page.click("#calibration-tab");
      await sees(page, "#coefficients", "VoltageDC5");
      await server.stop();
      assert.equal(JSON.parse(readFileSync(join(server.directory, "report.json"), "utf8")).relay_operations, 0);
    },
    /net::ERR_/,
  ));

test("the last value of a stopped meter grows old", () =>
  onPage(browser, ["serve", "--scpi-port=0", ...STEADY], async (page) => {
    await press(page, "Measure");
    await sees(page, "#digits", VOLTS);
    await press(page, "Stop");
    await sees(page, "#readout[data-mode=old]", /Not live · \d+ s ago.*3\.(299|300)/s);
  }));

test("virtual time slows to a real meter's pace while a page is open", () =>
  onPage(browser, STEADY, async (page) => {
    await sees(page, "#digits", VOLTS);
    const since = performance.now();
    const counted = Number(await page.textContent("#count"));
    await page.waitForFunction((more) => Number(document.getElementById("count")?.textContent) > more, counted + 5);

    const arrived = Number(await page.textContent("#count")) - counted;
    assert.ok(arrived < (2.5 * (performance.now() - since)) / 1000 + 50, `${arrived} readings`);
  }));

test("a viewer logs in, cannot press a key, and gets no other shield's value for one that has gone", () =>
  onPage(
    browser,
    STEADY,
    async (page) => {
      // Kura's part is played here. The acceptance suite tries the routes on a real one.
      let loggedIn = false;
      await page.route("**/v1/**", (route) => {
        const request = route.request();
        const path = new URL(request.url()).pathname;
        if (path.endsWith("login/password")) {
          loggedIn = request.postDataJSON().password === "right";
          return route.fulfill({ status: loggedIn ? 200 : 401, json: { message: "No match" } });
        }
        if (loggedIn && path.endsWith("xsrfToken")) {
          return route.fulfill({ json: { xsrfToken: "token" } });
        }
        if (request.headers()["x-xsrf-token"] !== "token") {
          return route.fulfill({ status: 401 });
        }
        return path.endsWith("shields")
          ? route.fulfill({ json: { permission: "VIEW", shields: ["simulated", "gone"] } })
          : route.continue();
      });
      await askAgain(page);
      await page.fill("#username", "viewer");
      await page.fill("#password", "wrong");
      await press(page, "Log in");
      await sees(page, "#login-error", "No match");
      await page.fill("#password", "right");
      await press(page, "Log in");
      await sees(page, "#readout[data-mode=live]", /3\.(299|300)/);
      assert.equal(await page.locator("#functions :enabled, #run:enabled, #probes button:enabled").count(), 0);

      await page.selectOption("#shield", "gone");
      await sees(page, "#note", /^No shield is named "gone"[^\d]*$/);
      assert.equal(await page.textContent("#count"), "0");
    },
    /status of 40[14]/,
  ));

test("a fault names its cause, and a function that is not wired cannot be chosen", () =>
  onPage(
    browser,
    ["--sim-fast", "--scale=VoltageAC5", "--sim-counts=-5", "--functions=VoltageAC,VoltageDC"],
    async (page) => {
      await sees(page, "#readout", /FAULT.*negative mean square/s);
      assert.deepEqual(await page.locator("#functions :enabled").allTextContents(), ["DC V", "AC V"]);
    },
  ));

test("the trend has statistics, a histogram, zoom and a CSV, and fits a phone", () =>
  onPage(browser, ["--sim-fast", "--uncalibrated", '--name==A1,"<b>x</b>'], async (page) => {
    await sees(page, "#source", "Uncalibrated");
    await sees(page, "#count", /^([3-9]\d|\d{3,})$/);
    await putOnProbes(page, "40 V");
    await sees(page, "#gaps", /^[1-9]\d* \/ 0$/);
    await page.waitForFunction(() => {
      const canvas = document.querySelector("canvas#histogram");
      return (
        canvas instanceof HTMLCanvasElement &&
        canvas.getContext("2d")?.getImageData(0, 0, 1, canvas.height).data.some(Boolean)
      );
    });

    const all = Number(await page.textContent("#count"));
    await press(page, "Zoom in");
    assert.ok(Number(await page.textContent("#count")) < all);
    await press(page, "All");
    await sees(page, "#count", String(all));
    const box = await page.locator(".u-over").boundingBox();
    assert.ok(box);
    await page.mouse.move(box.x + 20, box.y + 20);
    await page.mouse.down();
    await page.mouse.move(box.x + 150, box.y + 20, { steps: 4 });
    await page.mouse.up();
    await sees(page, "#gaps", "0 / 0");

    const rows = readFileSync(await downloaded(page, "CSV"), "utf8").split("\n");
    assert.equal(rows[0], "time,sequence,shield,serial,scale,status,value,unit,uncertainty,calibration,error");
    assert.match(rows[1], /^\d{13},\d+,"'=A1,""<b>x<\/b>",SIM000000001,VoltageDC5,OK,[\d.]+,V,,NONE,$/);
    assert.match(rows.at(-2) ?? "", /OVERLOAD,,,/);
    assert.equal(await page.textContent("#shield"), '=A1,"<b>x</b>');

    await page.setViewportSize({ width: 360, height: 740 });
    await page.waitForFunction(() => document.documentElement.scrollWidth === 360);
  }));

test("the rates have a hint, and a function key does not take over another user's fast rate", () =>
  onPage(browser, [...STEADY, "--rate=40"], async (page) => {
    await sees(page, "#rates [aria-pressed=true]", "40");
    const [request] = await Promise.all([page.waitForRequest(/v1\/measure/), press(page, "DC A")]);
    assert.equal(request.postDataJSON().rate, 2.5);
    await sees(page, "#keypad", /Only 2\.5 and 5 reject.*not from this board.*no uncertainty/);
    await sees(page, "#scale", "DC A");
    // The terminal gives way at its next reading.
    await page.locator("#contested").waitFor({ state: "hidden" });
  }));

test("a single reading of the last minute counts as taking turns", () =>
  onPage(browser, ["serve", "--scpi-port=0", ...STEADY], async (page) => {
    let idle = 59_000;
    const timer = { id: "t", user: "Timer", range: "VoltageDC50", rate: 2.5, calibrated: true };
    await changeStates(page, (state) => ({ ...state, uses: [...state.uses, { ...timer, idle }] }));
    // Only a page with a session asks.
    await page.evaluate('import("./http.js").then(({ session }) => { session.token = "token"; })');
    await sees(page, "#users", "Timer");
    await press(page, "5 V");
    await sees(page, "#confirm-detail", "Timer is measuring on VoltageDC50");
    await press(page, "Take turns");
    await sees(page, "#contested", "take turns");
    idle = 61_000;
    await page.locator("#contested").waitFor({ state: "hidden" });
    await page.unrouteAll({ behavior: "ignoreErrors" });
  }));

test("the login comes back when the browser closes it", () =>
  onPage(
    browser,
    STEADY,
    async (page) => {
      await page.route("**/v1/**", (route) => route.fulfill({ status: 401 }));
      await askAgain(page);
      await sees(page, "#login", "Log in");
      await page.locator("#login").evaluate((dialog) => dialog instanceof HTMLDialogElement && dialog.close());
      await sees(page, "#login", "Log in");
    },
    /status of 401/,
  ));

test("the last value before a lost connection keeps its null", () =>
  onPage(
    browser,
    STEADY,
    async (page, server) => {
      await sees(page, "#digits", VOLTS);
      await press(page, "Null");
      await server.stop();
      await sees(page, "#note", /Last value: .?0\.000/);
    },
    /net::ERR_/,
  ));
