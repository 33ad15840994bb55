// Joins the parts of the page.

import { CheckView } from "./check.js";
import { showControls } from "./controls.js";
import { byId, element, fill, select } from "./dom.js";
import { showFirstShield, wireFirstShield } from "./first-shield.js";
import { showGuide, wireGuide } from "./guide.js";
import { showHealth } from "./health.js";
import { showKept, wireKept } from "./kept.js";
import { Link } from "./link.js";
import { showProbes, wireProbes } from "./probes.js";
import { showReadout } from "./readout.js";
import { showSensor, wireSensor } from "./sensor.js";
import { SheetView } from "./sheet.js";
import { showTools, wireTools } from "./tools.js";
import { TrendView } from "./trend-view.js";
import { showUsers } from "./users.js";

/** A reading must grow old on screen even while no answer comes. */
const AGEING_MS = 250;
const VIEWS = ["meter", "calibration", "check"];

const link = new Link();
const trend = new TrendView();
const sheet = new SheetView(link, show);
const check = new CheckView(link, show);

function showAge() {
  showReadout(link.watch, performance.now());
  showTools(link, performance.now());
}

function show() {
  const view = VIEWS.find((name) => location.hash === `#${name}`) ?? "meter";
  document.body.dataset.view = view;
  for (const name of VIEWS) {
    byId(`${name}-tab`).ariaCurrent = name === view ? "page" : null;
  }
  showShields();
  showAge();
  showFirstShield(link);
  showKept(link);
  showControls(link);
  showSensor(link);
  showUsers(link);
  showProbes(link);
  showHealth(link.watch);
  sheet.show(view === "calibration");
  showGuide(link, sheet.sheet);
  check.show(view === "check");
  if (view === "meter") {
    trend.show(link.watch.shield, link.watch.channel);
  }
}

/** A shield that has gone stays chosen: another one's readings must never take its place unasked. */
function showShields() {
  const { shield } = link.watch;
  const names = [...new Set([...link.shields, shield])].filter(Boolean);
  fill("shield", names, () => names.map((name) => element("option", { value: name, selected: name === shield }, name)));
  byId("shield").hidden = names.length === 0;
  document.title = shield ? `${shield} · DMM Shield` : "DMM Shield";
}

wireTools(link, show);
wireFirstShield(link);
wireKept(link);
wireSensor(link);
wireProbes(link);
wireGuide(link, sheet);
select("shield").onchange = () => {
  link.turnTo(select("shield").value);
  show();
};
addEventListener("hashchange", show);
setInterval(showAge, AGEING_MS);
show();
link.run(show);
