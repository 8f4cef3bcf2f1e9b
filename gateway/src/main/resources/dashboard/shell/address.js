import { queryString } from "../api/client.js";

/** @import { Query } from "../api/client.js" */

/** @type {(path: string, query?: Query) => string} A page's address, for a link. */
export const href = (path, query = {}) => `#${path}${queryString(query)}`;

/** @type {(path: string, query?: Query) => void} */
export function go(path, query) {
  const target = href(path, query);
  if (target === location.hash) reopen();
  else location.hash = target;
}

/** Loads the present page again. */
export function reopen() {
  dispatchEvent(new HashChangeEvent("hashchange"));
}

export function currentAddress() {
  const [path, ...search] = location.hash.slice(1).split("?");
  return { path: path || "/", query: Object.fromEntries(new URLSearchParams(search.join("?"))) };
}

/** @param {Query} query Writes a page's state into its address, so that it can be shared, and loads nothing. */
export function keepInAddress(query) {
  history.replaceState(null, "", href(currentAddress().path, query));
}
