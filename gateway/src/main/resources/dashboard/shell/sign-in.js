import { Form, onSubmit } from "../ui/form.js";
import { html } from "../ui/lit.js";
import { heading } from "../ui/parts.js";
import { currentAddress, go, reopen } from "./address.js";
import { signIn } from "./session.js";

/**
 * Also stands in for any page that is opened without a key, so that a shared address survives signing in.
 *
 * @type {import("./router.js").Page}
 */
export default function signInPage(context) {
  const form = new Form();
  const task = context.task();
  const submit = () =>
    task.run(async () => {
      await signIn(form.required("key"), form.get("remember") === "true");
      if (currentAddress().path === "/sign-in") go("/");
      else reopen();
    }, form);

  return () => html`
    ${heading("Sign in", { lead: "Firedamp sets measured methane emissions of coal mines against those they report." })}
    <form class="panel narrow" @submit=${onSubmit(submit)}>
      ${form.text("key", {
        label: "Your key",
        type: "password",
        hint: "An administrator issues keys. The first one is shown in the terminal in which Firedamp was started.",
      })}
      ${form.checkbox("remember", { label: "Stay signed in on this device", hint: "Otherwise the key is forgotten when this tab closes." })}
      ${form.otherProblem()}
      <button class="primary">Sign in</button>
    </form>
  `;
}
