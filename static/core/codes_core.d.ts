// The part of wasm-pack's output that core-node.js uses, so that it is checked without a build.

export function initSync(options: { module: BufferSource }): unknown;
export default function init(): Promise<unknown>;
