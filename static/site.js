// Starts the site, and says what went wrong if it cannot start or cannot go on.

const status = /** @type {HTMLElement} */ (document.getElementById("status"));
const site = /** @type {HTMLElement} */ (document.getElementById("site"));

/**
 * @param {string} headline
 * @param {string[]} paragraphs
 */
function showFailure(headline, ...paragraphs) {
  if (site.hidden) return; // The first failure is the cause of any others.
  /** @type {(tag: string, textContent: string) => HTMLElement} */
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  status.setAttribute("role", "alert");
  status.replaceChildren(element("h1", headline), ...paragraphs.map((text) => element("p", text)));
  status.hidden = false;
  site.hidden = true;
  // The module no longer follows links.
  addEventListener("hashchange", () => location.reload());
}

/** @param {string} cause */
function showCrash(cause) {
  showFailure("Codes Explorer has stopped", "This is a fault in the explorer. The address holds your work: reload to go on.", cause);
}

/** @param {() => Promise<import("./loader.js").App>} load */
export async function runSite(load) {
  // Running out of memory or stack traps without a panic.
  addEventListener("error", ({ error }) => {
    if (error instanceof WebAssembly.RuntimeError) showCrash(String(error));
  });
  try {
    const { exports, environment } = await load();
    exports.onPanic(showCrash);
    status.hidden = true;
    exports.mountSite(site, { ...environment, site: location.href.split("#")[0] });
  } catch (error) {
    showFailure("Codes Explorer could not start", error instanceof Error ? error.message : String(error));
  }
}
