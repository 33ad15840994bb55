// Who is using the meter. Choosing one shows its readings, and measures nothing.

import { byId, element, fill, setText } from "./dom.js";
import { ago } from "./format.js";
import { contends, PANEL } from "./watch.js";

/** @import { Link } from "./link.js" */

/** @param {Link} link */
export function showUsers(link) {
  const { state, use: shown, trouble } = link.watch;
  const all = trouble ? [] : (state?.uses ?? []);
  // The panel's earlier choices are no news.
  const uses = all
    .filter((use) => use.user !== PANEL || use.panel || use.id === shown?.id)
    .sort((a, b) => `${a.user} ${a.range} ${a.id}`.localeCompare(`${b.user} ${b.range} ${b.id}`));

  fill(
    "users",
    uses.map((use) => use.id),
    () =>
      uses.map((use) => {
        const onclick = () => {
          link.watch.pin(use);
          link.hurry();
        };
        const name = element("strong", {}, use.user);
        return element(
          "button",
          { type: "button", onclick },
          name,
          element("small", {}, use.sensor?.name ?? use.range),
          element("span", {}),
        );
      }),
  );
  byId("users")
    .querySelectorAll("button")
    .forEach((node, i) => {
      node.ariaPressed = String(uses[i].id === shown?.id);
      setText(node.children[2], uses[i].streaming ? "measuring" : ago(uses[i].idle));
    });

  const contested = new Set(uses.filter(contends).map((use) => use.range)).size > 1;
  byId("contested").hidden = !contested;
  byId("nobody").hidden = uses.length > 0 || !!trouble;
}
