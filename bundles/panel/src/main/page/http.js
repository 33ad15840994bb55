// Requests to the server, whose refusals become errors with its own words.

export const PATIENCE_MS = 5000;
export const NO_ANSWER = "The server does not answer.";

export class Refused extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/** Kura wants its token with every request of a session. */
export const session = { token: "" };

/**
 * @param {string} path
 * @param {Record<string, string | number | boolean>} query
 * @param {object} [body] makes it a POST; a file goes as it is, and anything else as JSON
 * @param {AbortSignal} [signal] takes the place of the time limit
 */
export async function send(path, query, body, signal) {
  const search = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)])).toString();
  const isFile = body instanceof Blob;
  const response = await fetch(search ? `${path}?${search}` : path, {
    method: body ? "POST" : "GET",
    headers: {
      ...(session.token && { "X-XSRF-Token": session.token }),
      ...(body && { "Content-Type": isFile ? "application/octet-stream" : "application/json" }),
    },
    body: isFile ? body : JSON.stringify(body),
    signal: signal ?? AbortSignal.timeout(isFile ? 6 * PATIENCE_MS : PATIENCE_MS),
  }).catch(() => {
    throw new Refused(0, NO_ANSWER);
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({}));
    throw new Refused(response.status, refusal.error ?? refusal.message ?? `The server answered ${response.status}.`);
  }
  return response;
}

/**
 * @param {string} route
 * @param {Record<string, string | number>} [query]
 */
export async function get(route, query = {}) {
  return (await send(`v1/${route}`, query)).json();
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
