import { html } from "../ui/lit.js";
import { heading, problemNotice, taskButton } from "../ui/parts.js";
import { href, reopen } from "./address.js";
import { chooseDemoRole, demoRoleFor, ROLES_THAT, session } from "./session.js";

const home = html`<a class="button" href=${href("/")}>Go to the first page</a>`;

export const notFound = () => html`${heading("There is no such page", { lead: "Check the address." })} ${home}`;

/** @param {import("../api/client.js").Problem} problem that kept a page from opening */
export const failure = (problem) =>
  problem.status === 404
    ? html`${heading("Not found", { lead: problem.message })} ${home}`
    : html`
        ${heading("This page could not be opened")} ${problemNotice(problem)}
        <button @click=${reopen}>Try again</button>
      `;

/** @type {(context: import("./router.js").Context, ability: import("./session.js").Ability) => () => unknown} */
export function notAllowed(context, ability) {
  const role = demoRoleFor(ability);
  if (!role) {
    const lead = `A ${session.holder?.role} cannot ${ability}. That takes a key with the role ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(ROLES_THAT[ability])}.`;
    return () =>
      html`${heading("This needs another key", { lead })} <a class="button" href=${href("/sign-in")}>Sign in</a>`;
  }
  const task = context.task();
  const change = () => task.run(() => chooseDemoRole(role).then(reopen));
  const lead = `You are trying the demo as a ${session.holder?.role}. You can change back at the top of the page at any time.`;
  return () => html`
    ${heading(`It takes a ${role} to ${ability}`, { lead })} ${problemNotice(task.problem)}
    ${taskButton(`Continue as a ${role}`, task, change, "primary")}
  `;
}
