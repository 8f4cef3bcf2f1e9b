import { get, getAll, route, send } from "../api/client.js";
import { href } from "../shell/address.js";
import { may } from "../shell/session.js";
import { pause } from "../shell/task.js";
import { Form, onSubmit } from "../ui/form.js";
import { time } from "../ui/format.js";
import { html, keyed, nothing } from "../ui/lit.js";
import { notice, problemNotice, tag, taskButton } from "../ui/parts.js";

/** @import { Estimate, JobEstimate } from "../api/types.js" */

const DELIVERY_WAITS_MS = [0, 500, 1000, 2000, 4000, 8000];

/**
 * What the inventory says of a job's estimates, and a regulator's form to publish one.
 *
 * @param {import("../shell/router.js").Context} context
 * @param {JobEstimate[]} estimates
 */
export function publicationView(context, estimates) {
  /** @type {Map<string, Estimate>} */
  const kept = new Map();
  const [looking, saving] = [context.task(), context.task()];
  const form = new Form();

  // A job's estimates reach the inventory a moment after its result.
  const look = () =>
    looking.run(async (signal) => {
      for (const wait of DELIVERY_WAITS_MS) {
        await pause(wait, signal);
        /** @type {Estimate[]} */
        const found = await getAll("/estimates", { job: context.id, includeSuperseded: true }, signal);
        for (const estimate of found) kept.set(estimate.id, estimate);
        if (estimates.every(({ id }) => kept.has(id))) return;
      }
    });
  look();

  /** @param {Estimate} estimate */
  const change = ({ id, publishedAt }) =>
    saving.run(async (signal) => {
      const [path, reason] = [route`/estimates/${id}`, form.required("reason")];
      await (publishedAt
        ? send("DELETE", `${path}/publication`, { query: { reason }, signal })
        : send("PUT", `${path}/publication`, { body: { reason }, signal }));
      kept.set(id, await get(path, {}, signal));
      form.values = {};
    }, form);

  /** @param {string} id of the estimate that took another's place */
  const openSuccessor = (id) =>
    looking.run(async (signal) => {
      /** @type {Estimate} */
      const { job } = await get(route`/estimates/${id}`, {}, signal);
      location.hash = href(route`/jobs/${job ?? context.id}`, { estimate: id });
    });

  /** @param {Estimate} estimate */
  function decision(estimate) {
    const { publishedAt, informed, supersededBy } = estimate;
    if (!may("publish estimates") || !(publishedAt || (informed && !supersededBy))) return nothing;
    return html`
      <details class="screen-only">
        <summary>${publishedAt ? "Withdraw it" : "Publish it"}</summary>
        <form class="stack" @submit=${onSubmit(() => saving.pending || change(estimate))}>
          ${form.text("reason", { label: "Reason", hint: `It goes into the audit log. ${publishedAt ? "" : "Every key may then see the estimate, but not the data behind it."}` })}
          ${form.otherProblem()}
          <button class="primary" aria-disabled=${saving.pending}>${publishedAt ? "Withdraw" : "Publish"}</button>
        </form>
      </details>
    `;
  }

  return {
    /** @param {JobEstimate} estimate */
    mark: ({ id }) => (kept.get(id)?.publishedAt ? tag("good", "Published") : nothing),

    /** @param {JobEstimate} estimate */
    of({ id }) {
      const estimate = kept.get(id);
      if (looking.problem) return problemNotice(looking.problem, "Whether it is published is not known");
      if (!estimate)
        return html`<p class="small soft">
          ${looking.pending ? "Looking up whether it is published…" : html`It has not reached the inventory yet. ${taskButton("Look again", looking, look, "link")}`}
        </p>`;
      const { publishedAt, supersededBy } = estimate;
      return html`
        ${
          supersededBy
            ? notice(
                "caution",
                "A later run has replaced this estimate",
                taskButton("Open the later one", looking, () => openSuccessor(supersededBy), "link"),
              )
            : nothing
        }
        <p class="small" role="status">
          ${publishedAt ? html`${tag("good", "Published")} ${time(publishedAt)}` : html`${tag("neutral", "Not published")} Only its owner and regulators see it.`}
        </p>
        ${keyed(id + publishedAt, decision(estimate))}
      `;
    },
  };
}
