/** The types of the package `codes-explorer`. Importing it defines `<codes-explorer>`. */

export type Outcome = "intact" | "corrected" | "gave-up" | "miscorrected";

/** A scenario file: `lab`, and the fields of its link. */
export interface Scenario {
  lab: string;
  format?: "codes-explorer";
  v?: number;
  [field: string]: string | number | undefined;
}

export interface Detail {
  /** The fragment of the scenario's link, from `#/`. */
  link: string;
  outcome: Outcome | null;
}

export class CodesExplorerElement extends HTMLElement {
  /** What is on show, or `null` before the element has started. */
  get scenario(): Scenario | null;
  /** Takes a link or a file's text as well. `null` goes back to the attributes. */
  set scenario(scenario: Scenario | string | null);

  addEventListener(
    type: "change" | "outcome",
    listener: (event: CustomEvent<Detail>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...values: Parameters<HTMLElement["addEventListener"]>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "codes-explorer": CodesExplorerElement;
  }
}
