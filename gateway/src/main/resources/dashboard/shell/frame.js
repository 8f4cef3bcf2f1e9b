import { html, live, nothing } from "../ui/lit.js";
import { href, reopen } from "./address.js";
import { chooseDemoRole, demoRoleFor, may, session, signOut } from "./session.js";

/** @import { Route } from "./router.js" */

/** @type {(routes: Route[], path: string, page: unknown) => unknown} What stands around every page. */
export const frame = (routes, path, page) => html`
  <button class="skip" @click=${() => document.querySelector("main")?.focus()}>Skip to the content</button>
  <header class="masthead">
    <div class="within">
      <a class="wordmark" href=${href("/")}><img src="/dashboard/icon.svg" alt="" width="30" height="30" />Firedamp</a>
      <nav aria-label="Main">
        ${routes.filter(isOffered).map((route) => html`<a href=${href(route.path)} aria-current=${isUnder(path, route) ? "page" : nothing}>${route.menu}</a>`)}
      </nav>
      <div class="account">${account()}</div>
    </div>
  </header>
  <main class="within" tabindex="-1">${page}</main>
  <footer class="colophon">
    <div class="within row apart">
      <span>A measurement can show a discrepancy. It cannot certify a report.</span>
      <span class="row">
        ${session.way === "demo" ? html`<a href=${href("/sign-in")}>Sign in with a key</a>` : nothing}
        <a href="/swagger-ui.html">API</a>
      </span>
    </div>
  </footer>
`;

/** @param {Route} route */
const isOffered = ({ menu, needs }) => menu && session.holder && (!needs || may(needs) || demoRoleFor(needs));

/** @type {(path: string, route: Route) => boolean} */
const isUnder = (path, route) => path === route.path || path.startsWith(`${route.path}/`);

function account() {
  const { holder, way } = session;
  if (!holder) return nothing;
  if (way === "no key") return html`<a href=${href("/sign-in")}>Sign in</a>`;
  if (way === "own key") {
    return html`<span>${holder.organisation}, ${holder.role}</span>
      <button class="link" @click=${() => signOut().finally(reopen)}>Sign out</button>`;
  }
  /** @param {Event & { target: HTMLSelectElement }} event */
  const change = (event) => chooseDemoRole(event.target.value).finally(reopen);
  return html`
    <label for="demo-role">Demo, as</label>
    <select id="demo-role" @change=${change}>
      ${["regulator", "partner"].map((role) => html`<option .selected=${live(role === holder.role)}>${role}</option>`)}
    </select>
  `;
}
