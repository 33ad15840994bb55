// Reads the server's live answer, which is a line of JSON for each state.

import { NO_ANSWER, PATIENCE_MS, Refused, send } from "./http.js";

/**
 * Yields each state until the answer ends, is cut or is no longer wanted. It throws if the server refuses or falls silent.
 * @param {{ pause: number } & Record<string, string | number>} query
 * @param {AbortSignal} unwanted
 * @returns {AsyncGenerator<LiveState>}
 */
export async function* liveStates(query, unwanted) {
  const request = new AbortController();
  const abort = () => request.abort();
  unwanted.addEventListener("abort", abort);
  let silence = setTimeout(abort, PATIENCE_MS);
  let answered = false;
  try {
    for await (const line of lines(await send("v1/live", query, undefined, request.signal))) {
      clearTimeout(silence);
      silence = setTimeout(abort, query.pause + PATIENCE_MS);
      const state = JSON.parse(line);
      answered = true;
      yield state;
    }
  } catch (error) {
    // After a cut, the next request finds out whether the server is still there.
    if (!unwanted.aborted && (!answered || request.signal.aborted)) {
      throw error instanceof Refused ? error : new Refused(0, NO_ANSWER);
    }
  } finally {
    clearTimeout(silence);
    abort();
  }
}

/** @param {Response} response */
async function* lines(response) {
  const reader = (response.body ?? new Blob().stream()).pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const whole = (rest + part.value).split("\n");
    rest = whole.pop() ?? "";
    yield* whole;
  }
}
