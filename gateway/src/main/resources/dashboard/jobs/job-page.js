import { get, Problem, route, send } from "../api/client.js";
import { resultView } from "../results/result.js";
import { href } from "../shell/address.js";
import { session } from "../shell/session.js";
import { pause } from "../shell/task.js";
import { lookUpSources } from "../sources/lookup.js";
import { time } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { heading, loading, notice, problemNotice, progress, simulatedMark, taskButton } from "../ui/parts.js";
import { methodName } from "./names.js";

/** @import { Job } from "./types.js" */

const POLL_MS = 600;

/** @param {Job} job */
const isUnfinished = ({ status }) => status === "accepted" || status === "running";

/** @type {import("../shell/router.js").Page} Watches a job, and becomes its result. */
export default async function jobPage(context) {
  const path = route`/jobs/${context.id}`;
  /** @type {Job} */
  let job = await get(path, {}, context.signal);
  const sources = await lookUpSources(job.sources, context.signal);
  /** @type {{ simulated: boolean, view: () => unknown } | null} */
  let result = null;
  const [watching, cancelling] = [context.task(), context.task()];

  const watch = () =>
    watching.run(async (signal) => {
      while (isUnfinished(job)) {
        await pause(POLL_MS, signal);
        job = await get(path, {}, signal);
        context.redraw();
      }
      if (job.status === "successful") result = await resultView(context, job, sources);
    });
  if (isUnfinished(job)) watch();
  else await watch();

  const cancel = () => cancelling.run(async (signal) => (job = await send("DELETE", path, { signal })));
  const mayCancel = session.holder?.role === "admin" || session.holder?.organisation === job.owner;

  function state() {
    if (result) return result.view();
    if (watching.problem)
      return html`${problemNotice(watching.problem, "The job cannot be shown just now")}<button @click=${watch}>
          Try again
        </button>`;
    if (job.status === "successful") return loading("Loading the result…");
    if (job.error)
      return problemNotice(
        new Problem(job.error),
        job.error.status === 422 ? "The data allows no honest number" : "The job failed",
      );
    if (job.status === "dismissed") return notice("neutral", "The job was cancelled", "It has no result.");
    return html`
      <section class="panel narrow">
        ${progress(job.status === "accepted" ? `Waiting: ${job.stage ?? "in the queue"}` : `Running: ${job.stage ?? "starting"}`, job.progress)}
        <p class="small soft">The result opens here. You can also leave, and find it under Jobs.</p>
        ${problemNotice(cancelling.problem)} ${mayCancel ? taskButton("Cancel the job", cancelling, cancel) : nothing}
      </section>
    `;
  }

  return () => html`
    ${heading(methodName(job.method), {
      above: html`<a href=${href("/jobs")}>Jobs</a> · run by ${job.owner}, ${time(job.submittedAt)}`,
      marks: simulatedMark(result?.simulated ?? sources.anySimulated(job.sources)),
      lead: [sources.names(job.sources), result?.simulated && "No real mine was measured"].filter(Boolean).join(" · "),
      actions:
        !isUnfinished(job) &&
        html`<a
          class="button ${job.status === "successful" ? "" : "primary"}"
          href=${href("/jobs/new", { like: job.id })}
          >Change and run again</a
        >`,
    })}
    ${state()}
  `;
}
