import { Problem, route, send } from "../api/client.js";
import { href } from "../shell/address.js";
import { may, session } from "../shell/session.js";
import { Form, onSubmit } from "../ui/form.js";
import { count, date, period } from "../ui/format.js";
import { html, live, nothing } from "../ui/lit.js";
import { empty, tag, taskButton } from "../ui/parts.js";
import { methodTitle, withInterval } from "./names.js";
import { wideTable } from "./wide-table.js";

/** @import { Evidence } from "./types.js" */

/** @param {Evidence} estimate */
export const methodOf = ({ method }) => (method ? methodTitle(method) : "Method not stated");

/**
 * A table of estimates with what they rest on, in which a regulator publishes and withdraws.
 *
 * @param {import("../shell/router.js").Context} context
 * @param {(estimate: Evidence) => unknown} subjectOf
 * @param {() => Promise<unknown>} reload fetches the estimates again
 * @returns {(estimates: Evidence[]) => unknown}
 */
export function evidenceView(context, subjectOf, reload) {
  /** @type {Set<string>} */
  const chosen = new Set();
  const [form, task] = [new Form(), context.task()];
  let outcome = "";

  /** @type {(estimates: Evidence[], publish: boolean) => Promise<void>} */
  const decide = (estimates, publish) =>
    task.run(async (signal) => {
      outcome = "";
      const due = estimates.filter(({ id, publishedAt }) => chosen.has(id) && publish === !publishedAt);
      if (due.length === 0)
        throw Problem.inField("estimates", `Tick at least one estimate that is ${publish ? "not yet " : ""}published.`);
      const reason = form.required("reason");
      let done = 0;
      try {
        for (const { id } of due) {
          const request = publish ? { body: { reason }, signal } : { query: { reason }, signal };
          await send(publish ? "PUT" : "DELETE", route`/estimates/${id}/publication`, request);
          done++;
        }
        chosen.clear();
        form.values = {};
      } finally {
        outcome = done > 0 ? `${count(done, "estimate")} ${publish ? "published" : "withdrawn"}.` : "";
        await reload();
      }
    }, form);

  /** @type {(some: Evidence[], label: string) => unknown} */
  function tick(some, label) {
    const ticked = some.every(({ id }) => chosen.has(id));
    function toggle() {
      for (const { id } of some) chosen[ticked ? "delete" : "add"](id);
      context.redraw();
    }
    return html`<input
      type="checkbox"
      class="screen-only"
      aria-label=${label}
      .checked=${live(ticked)}
      @change=${toggle}
    />`;
  }

  /** @param {Evidence[]} estimates */
  const decision = (estimates) => html`
    <form class="decision stack screen-only" aria-label="Publication" @submit=${onSubmit(() => {})}>
      <label class="option"
        >${tick(estimates.filter(isDecidable), "Tick all")} All
        ${count(estimates.filter(isDecidable).length, "estimate")} above</label
      >
      ${form.text("reason", { label: "Reason", hint: "It goes into the audit log. Every key sees a published estimate and this reason, but not the data behind it." })}
      ${form.fault("estimates")} ${form.otherProblem()}
      <div class="row">
        ${taskButton("Publish", task, () => decide(estimates, true), "primary")}
        ${taskButton("Withdraw", task, () => decide(estimates, false))}
        <span role="status">${outcome}</span>
      </div>
    </form>
  `;

  return (estimates) => {
    if (estimates.length === 0) return empty("No estimates", "There is none here that this key may see.");
    const citations = [...new Set(estimates.flatMap(({ citation }) => citation ?? []))];
    const decides = may("publish estimates") && estimates.some(isDecidable);
    /** @param {Evidence} estimate */
    const when = (estimate) => period(estimate.start, estimate.end);
    return html`
      ${wideTable("Estimates", estimates, [
        {
          title: "Measured",
          prose: true,
          cell: (estimate) => html`
            <div class="ticked">
              ${decides && isDecidable(estimate) ? tick([estimate], `${subjectOf(estimate)}, ${when(estimate)}`) : nothing}
              <div>${subjectOf(estimate)}<span class="aside">${when(estimate)}</span></div>
            </div>
          `,
        },
        {
          title: "Rate",
          unit: "kg/h, 95 %",
          numeric: true,
          cell: (e) => withInterval(e.rateKgPerHour, e.lower95KgPerHour, e.upper95KgPerHour),
        },
        { title: "Method and origin", prose: true, cell: (estimate) => origin(estimate, citations) },
        { title: "Standing", cell: standing },
      ])}
      ${
        citations.length > 0
          ? html`<ol class="small soft references" aria-label="Citations">
              ${citations.map((text) => html`<li>${text}</li>`)}
            </ol>`
          : nothing
      }
      ${decides ? decision(estimates) : nothing}
    `;
  };
}

/** @param {Evidence} estimate */
const isDecidable = ({ informed, publishedAt }) => informed || publishedAt !== null;

/** @type {(estimate: Evidence, citations: string[]) => unknown} */
function origin(estimate, citations) {
  const { id, job, campaign, citation, owner, originals } = estimate;
  const opensJob =
    job && (may("publish estimates") || (may("read datasets and jobs") && session.holder?.organisation === owner));
  return html`
    ${opensJob ? html`<a href=${href(route`/jobs/${job}`, { estimate: id })}>${methodOf(estimate)}</a>` : methodOf(estimate)}
    ${citation ? `[${citations.indexOf(citation) + 1}]` : nothing}
    <span class="aside">
      ${campaign ? html`<a href=${href(route`/campaigns/${campaign}`)}>${campaign}</a> ·` : nothing} ${owner}
      ${originals.slice(0, 1).map((hash) => html`· <code title="SHA-256 ${hash}">${hash.slice(0, 8)}</code>`)}
      ${job ? html`<span class="print-only">· job <code>${job}</code></span>` : nothing}
    </span>
  `;
}

/** @param {Evidence} estimate */
const standing = ({ publishedAt, publicationReason, informed, flags }) => html`
  ${publishedAt ? html`<span title="${date(publishedAt)}: ${publicationReason}">${tag("info", "Published")}</span>` : tag("neutral", "Not published")}
  ${informed ? nothing : tag("caution", "No measurement")}
  ${flags.map(({ code, message }) => html`<span class="aside" title=${message}>${code.replaceAll("-", " ")}</span>`)}
`;
