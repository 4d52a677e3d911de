// The element <codes-explorer>. Importing this file defines it, and in Node does nothing.

import { isOnDark, watchHostTheme } from "./host-theme.js";

const TAG = "codes-explorer";

/** These change the look, and leave the user's work alone. */
const STYLING = ["theme", "hide"];
/** Attributes that are no parameters of a link: the element's own, and those of any element. */
const NOT_A_FIELD =
  /^(lab|scenario|theme|hide|autoplay|id|class|classname|style|title|lang|dir|hidden|inert|slot|part|role|tabindex|translate|markdown|(data-|aria-|on|_).*)$/;

/** @type {Promise<import("./loader.js").App> | undefined} */
let app;
/** @type {Set<CodesExplorerElement>} */
const running = new Set();

/**
 * One download serves every element.
 * @param {string} link What the first of them will show.
 */
function loadOnce(link) {
  app ??= import("./loader.js")
    .then(({ load, preload }) => {
      preload(link);
      return load();
    })
    .then((loaded) => {
      loaded.exports.onPanic((cause) => running.forEach((element) => element.fail(`It has stopped; reload the page. ${cause}`)));
      return loaded;
    });
  return app;
}

export class CodesExplorerElement extends (globalThis.HTMLElement ?? Object) {
  /** @type {import("./web-app.js").Embedded | undefined} */
  #explorer;
  /** @type {string | undefined} A scenario to start with instead of the attributes'. */
  #pending;
  /** @type {AbortController | undefined} Ends all watching when the element leaves the page. */
  #life;

  constructor() {
    super();
    // A property set before the element was defined would hide the accessor.
    if (Object.hasOwn(this, "scenario")) {
      const { scenario } = this;
      Reflect.deleteProperty(this, "scenario");
      this.scenario = scenario;
    }
    new MutationObserver((changes) => this.#follow(changes)).observe(this, { attributes: true });
  }

  /** @returns {import("./element-types.js").Scenario | null} */
  get scenario() {
    const text = this.#explorer?.scenario() ?? this.#pending;
    return text?.startsWith("{") ? JSON.parse(text) : null;
  }

  /** @param {import("./element-types.js").Scenario | string | null} scenario */
  set scenario(scenario) {
    const isObject = scenario !== null && typeof scenario === "object";
    this.#pending = isObject ? JSON.stringify({ format: TAG, ...scenario }) : (scenario ?? undefined);
    this.#open();
  }

  connectedCallback() {
    if (this.#life) return;
    const { signal } = (this.#life = new AbortController());
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        this.#start(signal);
      },
      { rootMargin: "200px" },
    );
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  disconnectedCallback() {
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#pending = this.#explorer?.scenario() ?? this.#pending;
      this.#explorer?.free();
      this.#stop();
    });
  }

  /**
   * Shows the child content again, with the reason.
   * @param {string} reason
   */
  fail(reason) {
    this.#stop();
    const alert = Object.assign(document.createElement("p"), { role: "alert", textContent: `Codes Explorer: ${reason}` });
    (this.shadowRoot ?? this.attachShadow({ mode: "open" })).replaceChildren(document.createElement("slot"), alert);
  }

  #stop() {
    this.#life?.abort();
    this.#life = this.#explorer = undefined;
    running.delete(this);
  }

  /** @param {AbortSignal} signal */
  async #start(signal) {
    try {
      const { exports, environment } = await loadOnce(this.#wanted());
      if (signal.aborted) return;
      this.#explorer = new exports.Embedded(this, environment, (name, link, outcome) => {
        // Later, so that a listener may use this element without re-entering the module.
        queueMicrotask(() => this.dispatchEvent(new CustomEvent(name, { detail: { link, outcome: outcome ?? null } })));
      });
    } catch (error) {
      return this.fail(error instanceof Error ? error.message : String(error));
    }
    running.add(this);
    watchHostTheme(() => this.#style(), signal);
    this.shadowRoot?.addEventListener("keydown", keepFromHost, { signal });
    this.#style();
    this.#open();
  }

  /** @param {MutationRecord[]} changes */
  #follow(changes) {
    const names = changes.map(({ attributeName }) => attributeName ?? "");
    if (names.some((name) => STYLING.includes(name))) this.#style();
    if (names.some((name) => ["lab", "scenario", "autoplay"].includes(name) || !NOT_A_FIELD.test(name))) {
      this.#pending = undefined;
      this.#open();
    }
  }

  #style() {
    const theme = this.getAttribute("theme");
    this.#explorer?.style(theme === "dark" || (theme !== "light" && isOnDark(this)), this.getAttribute("hide") ?? "");
  }

  #open() {
    this.#explorer?.open(this.#wanted(), this.hasAttribute("autoplay"));
  }

  /** @returns {string} A link, or the text of a scenario file. */
  #wanted() {
    const fields = [...this.attributes].filter(({ name }) => !NOT_A_FIELD.test(name)).map(({ name, value }) => [name, value]);
    const link = `#/${this.getAttribute("lab") ?? ""}?${new URLSearchParams(fields)}`;
    return this.#pending ?? this.getAttribute("scenario") ?? link;
  }
}

/**
 * A host's shortcuts cannot see into a shadow root, and would act on what is typed there.
 * @param {Event} event
 */
function keepFromHost(event) {
  const { key, target } = /** @type {KeyboardEvent & { target: Element }} */ (event);
  const isPress = (key === " " || key === "Enter") && target.matches("button");
  if (isPress || target.matches("input, textarea, select")) event.stopPropagation();
}

if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, CodesExplorerElement);
