import { get, Problem, useKey } from "../api/client.js";

/** @import { KeyHolder, Role } from "../api/types.js" */
/** @typedef {"partner" | "regulator"} DemoRole */
/** @typedef {{ demoKeys: Record<DemoRole, string> | null, tiles?: { url: string, credit: string } | null }} Settings */

const KEY = "firedamp.key";
const DEMO_ROLE = "firedamp.demo-role";

/**
 * Who may do what. The API decides; this only keeps the dashboard from offering what would be refused.
 *
 * @satisfies {Record<string, Role[]>}
 */
export const ROLES_THAT = {
  "read datasets and jobs": ["partner", "regulator", "admin"],
  "upload data": ["partner", "admin"],
  "run jobs": ["partner", "regulator", "admin"],
  "publish estimates": ["regulator", "admin"],
  "read the audit log": ["regulator", "admin"],
  "register sources": ["admin"],
  "link facilities": ["admin"],
};

/** @typedef {keyof typeof ROLES_THAT} Ability */

/** @type {{ settings: Settings, holder: KeyHolder | null, way: "own key" | "demo" | "no key" }} */
export const session = { settings: { demoKeys: null }, holder: null, way: "no key" };

/** @type {(ability: Ability, role?: Role) => boolean} */
export const may = (ability, role = session.holder?.role) => ROLES_THAT[ability].some((allowed) => allowed === role);

/** @type {(ability: Ability) => DemoRole | undefined} The role that a visitor of the demo could change to for this. */
export const demoRoleFor = (ability) =>
  session.way === "demo"
    ? /** @type {const} */ (["regulator", "partner"]).find((role) => may(ability, role))
    : undefined;

/** Asks the API who this is: by a key that was given, or else as the demo's visitor, or else with no key. */
export async function identify() {
  useKey("");
  session.settings = await get("/dashboard/settings");
  const own = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  const demo = session.settings.demoKeys?.[sessionStorage.getItem(DEMO_ROLE) === "partner" ? "partner" : "regulator"];
  session.way = own ? "own key" : demo ? "demo" : "no key";
  session.holder = await holderOf(own ?? demo ?? "");
  if (own && !session.holder) await signOut();
}

/** @type {(key: string) => Promise<KeyHolder | null>} */
async function holderOf(key) {
  useKey(key);
  try {
    return await get("/keys/current");
  } catch (thrown) {
    if (thrown instanceof Problem && thrown.status === 401) return null;
    throw thrown;
  }
}

/**
 * @param {string} key
 * @param {boolean} remember beyond this tab
 */
export async function signIn(key, remember) {
  const known = /^[!-~]+$/.test(key) && (await holderOf(key));
  if (known) {
    forgetKey();
    (remember ? localStorage : sessionStorage).setItem(KEY, key);
  }
  await identify();
  if (!known)
    throw Problem.inField("key", "This key is unknown or revoked. Check it, or ask an administrator for another.");
}

export async function signOut() {
  forgetKey();
  await identify();
}

function forgetKey() {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(KEY);
}

/** @param {string} role */
export async function chooseDemoRole(role) {
  sessionStorage.setItem(DEMO_ROLE, role);
  await identify();
}
