import assert from "node:assert/strict";
import { after, test } from "node:test";
import { askAgain, changeStates, launch, onPage, sees } from "./bench.js";

const browser = await launch();
after(() => browser.close());

const STEADY = ["--sim-input=3.3V"];
const LIVE = "#readout[data-mode=live]";

test("ten readings arrive without a request", () =>
  onPage(browser, STEADY, async (page) => {
    await sees(page, LIVE, /3\.(299|300)/);
    await sees(page, "#count", /^([3-9]|\d\d+)$/);
    let requests = 0;
    page.on("request", () => requests++);
    const goal = Number(await page.innerText("#count")) + 10;
    await page.waitForFunction((count) => Number(document.getElementById("count")?.textContent) >= count, goal);
    assert.ok(requests <= 2, `${requests} requests, where the end of one answer explains 2`);
  }));

test("behind a proxy that holds long answers back, the page asks for single states", () =>
  onPage(
    browser,
    STEADY,
    async (page) => {
      await page.route("**/v1/live*", (route) => route.request().url().includes("seconds=0") && route.continue());
      await askAgain(page);
      await page.waitForRequest(/seconds=0/);
      await sees(page, LIVE, /3\.(299|300)/);
    },
    /net::ERR_/,
  ));

test("the health shows, with an unknown date as unknown and a scale that is due above all", () =>
  onPage(browser, [...STEADY, "--calibration-interval=365"], async (page) => {
    await sees(page, "#health-fault", "No fault");
    await sees(page, "#health-facts", /Relay operations\d+.*365 days/);
    await sees(page, "#health-scales", /VoltageDC5UnknownUnknown/);
    assert.ok(await page.isHidden("#due"));

    const due = { scale: "Diode", in_use: true, calibration_date: 0, calibration_due: 365 * 86_400_000 };
    await changeStates(page, (state) => ({
      ...state,
      health: { ...state.health, scales: [{ ...due, calibration_validity: "DUE" }] },
    }));
    await sees(page, "#due", "Due for calibration: Diode since 1971-01-01.");
    await page.unrouteAll({ behavior: "ignoreErrors" });
  }));

test("the health names a standing fault", () =>
  onPage(browser, ["--sim-fault=stuck:DO=1"], (page) => sees(page, "#health-fault", /Faulty since .*DO/)));
