const API = "/api/v1";

/** @typedef {Record<string, string | number | boolean | null | undefined>} Query Empty values are not sent. */

/** A refusal by the API, or by a form before it asks. */
export class Problem extends Error {
  /** @param {import("./types.js").ProblemDetail} detail */
  constructor({ status, detail, parameter, line, column, choices }) {
    super(detail);
    this.status = status;
    this.parameter = parameter;
    this.line = line;
    this.column = column;
    this.choices = choices;
  }

  /** @type {(parameter: string, detail: string) => Problem} */
  static inField(parameter, detail) {
    return new Problem({ status: 422, detail, parameter });
  }

  /** @param {unknown} thrown Anything else than a problem is a fault of the dashboard, and is reported as one. */
  static of(thrown) {
    if (thrown instanceof Problem) return thrown;
    reportError(thrown);
    return new Problem({ status: 500, detail: `The dashboard met a fault (${String(thrown)}). Load the page again.` });
  }
}

const unreachable = () =>
  new Problem({ status: 503, detail: "Firedamp is not answering. Check the connection, and try again." });

/** @type {(status: number, body: string) => Problem} */
function refusal(status, body) {
  try {
    const problem = JSON.parse(body);
    if (typeof problem.detail === "string") return new Problem({ ...problem, status });
  } catch {
    // A proxy on the way answered with a page of its own.
  }
  return new Problem({ status, detail: `The server answered with the status ${status}. Try again shortly.` });
}

let key = "";

/** @param {string} secret for all later requests; empty for none */
export function useKey(secret) {
  key = secret;
}

/** @type {(query: Query) => string} */
export function queryString(query) {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== "");
  return given.length === 0 ? "" : `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * A template tag that encodes its values, as in route`/sources/${id}`.
 *
 * @type {(parts: TemplateStringsArray, ...values: (string | number)[]) => string}
 */
export const route = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

/** @type {(path: string, query: Query) => string} Paths are under the API, unless they say where they are. */
const addressOf = (path, query) => (/^\/(api|dashboard|demo)\//.test(path) ? "" : API) + path + queryString(query);

/**
 * @param {string} method
 * @param {string} path
 * @param {{ query?: Query, body?: unknown, signal?: AbortSignal }} request
 */
async function exchange(method, path, { query = {}, body, signal }) {
  const headers = new Headers(key ? { Authorization: `Bearer ${key}` } : {});
  if (body !== undefined) headers.set("Content-Type", "application/json");
  try {
    const answer = await fetch(addressOf(path, query), { method, headers, body: JSON.stringify(body), signal });
    const content = await answer.blob();
    if (!answer.ok) throw refusal(answer.status, await content.text());
    return { content, next: answer.headers.get("Link")?.match(/<([^>]+)>; *rel="?next/)?.[1] };
  } catch (thrown) {
    throw thrown instanceof TypeError ? unreachable() : thrown;
  }
}

/**
 * @template Answer
 * @param {"GET" | "POST" | "PUT" | "DELETE"} method
 * @param {string} path
 * @param {{ query?: Query, body?: unknown, signal?: AbortSignal }} [request]
 * @returns {Promise<Answer>}
 */
export async function send(method, path, request = {}) {
  const { content } = await exchange(method, path, request);
  return JSON.parse((await content.text()) || "null");
}

/** @type {<Answer>(path: string, query?: Query, signal?: AbortSignal) => Promise<Answer>} */
export const get = (path, query, signal) => send("GET", path, { query, signal });

/** @type {<Answer>(path: string, query?: Query, signal?: AbortSignal) => Promise<Answer | null>} Null for a 404. */
export async function find(path, query, signal) {
  try {
    return await get(path, query, signal);
  } catch (thrown) {
    if (thrown instanceof Problem && thrown.status === 404) return null;
    throw thrown;
  }
}

/**
 * The items of all pages of a list.
 *
 * @template Item
 * @param {string} path
 * @param {Query} [query]
 * @param {AbortSignal} [signal]
 * @returns {Promise<Item[]>}
 */
export async function getAll(path, query, signal) {
  /** @type {import("./types.js").ListPage<Item>} */
  let page = await get(path, query, signal);
  let { items } = page;
  while (page.next) {
    page = await get(page.next, {}, signal);
    items = items.concat(page.items);
  }
  return items;
}

/**
 * An answer as a file. The pages of a CSV list are joined under one header.
 *
 * @type {(path: string, query: Query, fileName: string, signal?: AbortSignal) => Promise<File>}
 */
export async function getFile(path, query, fileName, signal) {
  let page = await exchange("GET", path, { query, signal });
  if (!page.next) return new File([page.content], fileName);
  const { d3 } = await import("../charts/d3.js");
  /** @type {Record<string, string>[]} */
  const rows = [];
  for (;;) {
    // Each page has the columns that its own rows need.
    const [header = [], ...cells] = d3.csvParseRows(await page.content.text());
    for (const row of cells) rows.push(Object.fromEntries(d3.zip(header, row)));
    if (!page.next) return new File([`\ufeff${d3.csvFormat(rows)}\n`], fileName);
    page = await exchange("GET", page.next, { signal });
  }
}

/** @type {(path: string, query: Query, fileName: string, signal?: AbortSignal) => Promise<void>} */
export const download = async (path, query, fileName, signal) => save(await getFile(path, query, fileName, signal));

/** @param {File} file to hand to the browser's downloads */
export function save(file) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Posts a file. Only XMLHttpRequest tells how much has been sent.
 *
 * @template Answer
 * @param {string} path
 * @param {{ query: Query, file: File, signal: AbortSignal, onProgress: (share: number) => void }} upload
 * @returns {Promise<Answer>}
 */
export function sendFile(path, { query, file, signal, onProgress }) {
  const body = new FormData();
  body.set("file", file);
  const request = new XMLHttpRequest();
  request.open("POST", addressOf(path, query));
  request.setRequestHeader("Authorization", `Bearer ${key}`);
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  signal.addEventListener("abort", () => request.abort());
  return new Promise((resolve, reject) => {
    request.onload = () =>
      request.status < 300
        ? resolve(JSON.parse(request.responseText))
        : reject(refusal(request.status, request.responseText));
    request.onerror = () =>
      reject(
        new Problem({
          status: 503,
          detail:
            "The file could not be sent. Check the connection; if the file has changed since you chose it, choose it again.",
        }),
      );
    request.onabort = () => reject(signal.reason);
    request.send(body);
  });
}
