// Asking the user, and telling of a refusal.

import { button, byId, setText, typed } from "./dom.js";
import { reason } from "./http.js";

/**
 * @param {string} question
 * @param {string} detail
 * @param {string} verb
 * @returns {Promise<boolean>}
 */
export function confirmed(question, detail, verb) {
  const dialog = typed("confirm", HTMLDialogElement);
  setText("confirm-question", question);
  setText("confirm-detail", detail);
  setText("confirm-yes", verb);
  // The second half of a double click must not answer a question that follows.
  button("confirm-yes").onclick = (click) => click.detail < 2 && dialog.close("yes");
  button("confirm-no").onclick = () => dialog.close();
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === "yes");
  });
}

/**
 * Runs an action, and shows why if it fails. Returns whether it succeeded.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  byId("refusal").hidden = true;
  try {
    await action();
    return true;
  } catch (error) {
    setText("refusal-text", reason(error));
    byId("refusal").hidden = false;
    return false;
  }
}

button("refusal-close").onclick = () => {
  byId("refusal").hidden = true;
};
