// Logging in to Kura. A standalone server never asks for it.

import { button, byId, input, onSubmit, setText, typed } from "./dom.js";
import { reason, send, session } from "./http.js";

const SESSION = "../session/v1";
const dialog = typed("login", HTMLDialogElement);
let loggedIn = () => {};

/** Takes up the browser's session if it has one, and otherwise waits for the user to log in. */
export async function logIn() {
  const refusedToken = session.token;
  // The same token again means that the session is locked, and of no use.
  if (
    (await fetchToken().then(
      () => session.token,
      () => refusedToken,
    )) === refusedToken
  ) {
    const info = await send(`${SESSION}/authenticationInfo`, {}).then(
      (answer) => answer.json(),
      () => ({}),
    );
    setText("login-banner", info.message ?? "");
    // The page can do nothing without a login, and a browser has ways to close a dialog that cannot be refused.
    dialog.onclose = () => dialog.showModal();
    dialog.showModal();
    await new Promise((resolve) => {
      loggedIn = () => resolve(undefined);
    });
    dialog.onclose = null;
    dialog.close();
  }
  byId("log-out").hidden = false;
}

async function fetchToken() {
  session.token = (await (await send(`${SESSION}/xsrfToken`, {})).json()).xsrfToken;
}

/**
 * Returns whether Kura wants a new password first.
 * @param {string} password
 */
async function startSession(password) {
  const answer = await send(`${SESSION}/login/password`, {}, { username: input("username").value, password });
  await fetchToken();
  return (await answer.json()).passwordChangeNeeded;
}

async function submit() {
  const currentPassword = input("password").value;
  const newPassword = input("new-password").value;
  if (await startSession(currentPassword)) {
    byId("password-change").hidden = false;
    if (!newPassword || newPassword !== input("repeated-password").value) {
      throw new Error("Kura wants a new password for this identity. Enter it twice.");
    }
    await send(`${SESSION}/changePassword`, {}, { currentPassword, newPassword });
    await startSession(newPassword);
  }
  typed("login-form", HTMLFormElement).reset();
  byId("password-change").hidden = true;
  setText("login-error", "");
  loggedIn();
}

onSubmit("login-form", () => submit().catch((error) => setText("login-error", reason(error))));
dialog.addEventListener("keydown", (event) => event.key === "Escape" && event.preventDefault());
button("log-out").onclick = () => send(`${SESSION}/logout`, {}, {}).finally(() => location.reload());
