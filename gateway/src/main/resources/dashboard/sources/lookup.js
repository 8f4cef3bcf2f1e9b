import { find, getAll, route } from "../api/client.js";
import { count } from "../ui/format.js";

/** @import { Source } from "../api/types.js" */

const MOST_SINGLE_REQUESTS = 12;

/**
 * Looks up what pages say of sources that they know only by their ids.
 *
 * @param {readonly string[] | "all"} ids
 * @param {AbortSignal} signal
 */
export async function lookUpSources(ids, signal) {
  const wanted = ids === "all" ? null : [...new Set(ids)];
  /** @type {(Source | null)[]} */
  const found = await (!wanted || wanted.length > MOST_SINGLE_REQUESTS
    ? getAll("/sources", {}, signal)
    : Promise.all(wanted.map((id) => find(route`/sources/${id}`, {}, signal))));
  const byId = new Map(found.flatMap((source) => (source ? [[source.id, source]] : [])));
  /** @param {string} id */
  const name = (id) => byId.get(id)?.name ?? id;
  return {
    name,
    /** @param {readonly string[]} several */
    names: (several) =>
      several.length > 2
        ? `${name(several[0] ?? "")} and ${count(several.length - 1, "other source")}`
        : several.map(name).join(" and "),
    /** @param {readonly string[]} several */
    anySimulated: (several) => several.some((id) => byId.get(id)?.simulated),
    /** @param {readonly string[]} several Their mine, if they have only one. */
    mineOf(several) {
      const [mine, ...others] = new Set(several.map((id) => byId.get(id)?.facility));
      return others.length === 0 ? mine : undefined;
    },
  };
}

/** @typedef {Awaited<ReturnType<typeof lookUpSources>>} Sources */
