// The download and the upload of all that the gateway keeps about a board.

import { button, download, input, setText } from "./dom.js";
import { get, send } from "./http.js";
import { attempt } from "./prompts.js";

/** @import { Link } from "./link.js" */

/** Neither needs a board that answers, so they do not wait for the sheet. */
export class ArchiveView {
  #link;
  #shield = "";

  /**
   * @param {Link} link
   * @param {() => void} opened
   */
  constructor(link, opened) {
    this.#link = link;
    button("archive").onclick = () =>
      attempt(async () => {
        const { shield } = link.watch;
        const { zip } = await get("calibration/archive", { shield });
        const bytes = Uint8Array.from(atob(zip), (character) => character.charCodeAt(0));
        download(`${shield}-archive`, bytes, "zip");
      });
    button("unarchive").onclick = () => input("archive-file").click();
    input("archive-file").onchange = async () => {
      const file = input("archive-file").files?.[0];
      input("archive-file").value = "";
      setText("archive-result", "");
      if (file && (await attempt(() => this.#open(file)))) {
        opened();
      }
    };
  }

  show() {
    const { shield } = this.#link.watch;
    if (shield !== this.#shield) {
      this.#shield = shield;
      setText("archive-result", "");
    }
    button("archive").disabled = !this.#link.isUp;
    button("unarchive").disabled = !this.#link.isUp || !this.#link.mayCalibrate;
  }

  /** @param {File} file */
  async #open(file) {
    const answer = await send("v1/calibration/unarchive", { shield: this.#link.watch.shield }, file);
    const { summary, remarks } = await answer.json();
    setText("archive-result", [summary, ...remarks].join(" "));
  }
}
