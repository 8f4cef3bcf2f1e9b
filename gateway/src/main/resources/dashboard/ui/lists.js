import { download, get } from "../api/client.js";
import { html, nothing } from "./lit.js";
import { problemNotice, taskButton } from "./parts.js";

/** @import { Query } from "../api/client.js" */
/** @import { ListPage } from "../api/types.js" */
/** @import { Context } from "../shell/router.js" */

const PAGE_SIZE = 50;

/**
 * Loads a list's first page. `more()` draws the button that adds the next to `items`.
 *
 * @template Item
 * @param {Context} context
 * @param {string} path
 * @param {Query} [query]
 * @returns {Promise<{ items: Item[], more: () => unknown }>}
 */
export async function pagedList(context, path, query) {
  /** @type {ListPage<Item>} */
  let page = await get(path, { limit: PAGE_SIZE, ...query }, context.signal);
  const items = [...page.items];
  const task = context.task();
  /** @param {string} next */
  const add = (next) =>
    task.run(async (signal) => {
      page = await get(next, {}, signal);
      items.push(...page.items);
    });
  function more() {
    const { next } = page;
    return next ? html`${problemNotice(task.problem)} ${taskButton("Show more", task, () => add(next))}` : nothing;
  }
  return { items, more };
}

/**
 * Makes a view of a button that saves an answer of the API as a file. A plain link could not carry the key.
 *
 * @param {Context} context
 * @param {string} text
 * @param {{ path: string, query?: Query, fileName: string }} file
 */
export function downloadButton(context, text, { path, query = {}, fileName }) {
  const task = context.task();
  const press = () => task.run((signal) => download(path, query, fileName, signal));
  return () =>
    html`${taskButton(text, task, press)}
    ${task.problem ? html`<span class="fault" role="alert">${task.problem.message}</span>` : nothing}`;
}
