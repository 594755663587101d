/** Node's zlib, if this is Node. It is asked for at run time, so that a bundler for browsers sees no import of it. */
export const nodeZlib = (): typeof import("node:zlib") | undefined =>
  globalThis.process?.getBuiltinModule?.("node:zlib");
