import { Problem } from "../api/client.js";
import { html, keyed, render } from "../ui/lit.js";
import { loading } from "../ui/parts.js";
import { currentAddress } from "./address.js";
import { frame } from "./frame.js";
import { failure, notAllowed, notFound } from "./refusals.js";
import { identify, may, session } from "./session.js";
import signIn from "./sign-in.js";
import { Task } from "./task.js";

/**
 * @typedef {object} Context
 * @property {string} id the part of the path that stands for `:id`
 * @property {Record<string, string>} query
 * @property {AbortSignal} signal ends when the page is left
 * @property {() => void} redraw
 * @property {() => Task} task
 */

/** @typedef {() => unknown} View */
/** @typedef {(context: Context) => View | Promise<View>} Page Loads what it needs, and gives the view that draws it. */

/**
 * @typedef {object} Route
 * @property {string} path which may hold one `:id`
 * @property {() => Promise<{ default: Page }>} load
 * @property {string} [menu]
 * @property {import("./session.js").Ability} [needs]
 * @property {boolean} [open] to those whom the API does not know
 */

/** @param {Route[]} routes */
export async function startRouter(routes) {
  let visit = new AbortController();

  async function open(/** @type {boolean} */ moveFocus) {
    visit.abort();
    visit = new AbortController();
    const { signal } = visit;
    const { path, query } = currentAddress();
    /** @type {View} */
    let view = loading;

    function redraw() {
      if (signal.aborted) return;
      render(frame(routes, path, keyed(view, drawn(view))), document.body);
      document.title = [document.querySelector("h1 > span")?.textContent, "Firedamp"].filter(Boolean).join(" – ");
    }

    redraw();
    /** @type {Context} */
    const context = { id: "", query, signal, redraw, task: () => new Task({ signal, redraw }) };
    try {
      view = await viewOf(routes, path, context);
    } catch (thrown) {
      if (signal.aborted) return;
      const problem = Problem.of(thrown);
      // A key that was revoked meanwhile: the next attempt asks who this is.
      if (problem.status === 401) session.holder = null;
      view = () => failure(problem);
    }
    redraw();
    if (moveFocus && !signal.aborted) {
      scrollTo(0, 0);
      document.querySelector("h1")?.focus({ preventScroll: true });
    }
  }

  addEventListener("hashchange", () => open(true));
  await open(false);
}

/** @param {View} view */
function drawn(view) {
  try {
    return html`${view()}`;
  } catch (thrown) {
    return failure(Problem.of(thrown));
  }
}

/** @type {(routes: Route[], path: string, context: Context) => Promise<View>} */
async function viewOf(routes, path, context) {
  if (!session.holder) await identify();
  for (const route of routes) {
    const match = new RegExp(`^${route.path.replace(":id", "([^/]+)")}/?$`).exec(path);
    if (!match) continue;
    if (!session.holder && !route.open) return signIn(context);
    if (route.needs && !may(route.needs)) return notAllowed(context, route.needs);
    const id = new URLSearchParams(`id=${match[1] ?? ""}`).get("id") ?? "";
    return (await route.load()).default({ ...context, id });
  }
  return notFound;
}
