// What web-app/src/browser exports, so that the scripts here are checked without a build.

export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
export function initSync(options: { module: WebAssembly.Module }): unknown;
export function onPanic(report: (cause: string) => void): void;
export function mountSite(host: HTMLElement, startWorker: () => Worker): void;
export function answer(request: Uint8Array): Uint8Array<ArrayBuffer>;
