// The only way that anything gets into the page. Strings always become text, never markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`The page has no ${type.name} "${id}".`);
  }
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);
/** @param {string} id */
export const button = (id) => typed(id, HTMLButtonElement);
/** @param {string} id */
export const input = (id) => typed(id, HTMLInputElement);
/** @param {string} id */
export const select = (id) => typed(id, HTMLSelectElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[K], "innerHTML" | "outerHTML">>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Leaves unchanged text alone, so that it stays selected and a screen reader does not repeat it.
 * @param {string | Element} target
 * @param {string} text
 */
export function setText(target, text) {
  const node = typeof target === "string" ? byId(target) : target;
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

/**
 * Returns a function that gives a colour of the present theme.
 * @param {string} name
 */
export const colour = (name) => () => getComputedStyle(document.documentElement).getPropertyValue(name);

/** @type {Map<string, string>} */
const built = new Map();

/**
 * Builds an element's children again only if their source has changed, so that the keyboard's focus survives a poll.
 * @param {string} id
 * @param {unknown} source
 * @param {() => (Node | string)[]} build
 */
export function fill(id, source, build) {
  const signature = JSON.stringify(source);
  if (built.get(id) !== signature) {
    built.set(id, signature);
    byId(id).replaceChildren(...build());
  }
}

/**
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 */
export function table(headings, rows) {
  const head = element("tr", {}, ...headings.map((heading) => element("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))));
  const whole = element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
  return element("div", { className: "scrolls", tabIndex: 0 }, whole);
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export function onSubmit(id, action) {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

const FILE_TYPES = { csv: "text/csv", txt: "text/plain", zip: "application/zip" };

/**
 * @param {string} name
 * @param {BlobPart} content
 * @param {keyof typeof FILE_TYPES} [ending]
 */
export function download(name, content, ending = "csv") {
  const href = URL.createObjectURL(new Blob([content], { type: FILE_TYPES[ending] }));
  element("a", { href, download: `${name.replace(/[^\p{L}\p{N}-]+/gu, "_")}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
