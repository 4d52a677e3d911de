// What web-app/src/browser exports and asks for, so that the scripts here are checked without a build.

export interface Environment {
  site: string;
  assets?: string;
  scenario?: string;
  labEngine(lab: string, isFull: boolean): Promise<import("./lab-engine.js").LabEngine>;
  data(name: string): Promise<ArrayBuffer>;
  offlinePage(scenario: string): Promise<string>;
}

export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
export function onPanic(report: (cause: string) => void): void;
export function mountSite(host: HTMLElement, environment: Environment): void;

export class Embedded {
  constructor(host: HTMLElement, environment: Environment, notify: (name: string, link: string, outcome?: string) => void);
  open(text: string, autoplay: boolean): void;
  style(isDark: boolean, hidden: string): void;
  scenario(): string | undefined;
  free(): void;
}
