// The install and build steps. Each is skipped while the files that it reads are unchanged.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";

/** The arguments with which npx runs the workspace's package manager. */
export const pnpm = ["--yes", "pnpm@10.34.9"];
export const root = resolve(import.meta.dirname, "../../..");
const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);

/**
 * Runs a program to its end, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const result = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (result.error) throw result.error;
  if (result.status === 0) return;
  if (result.stdout) process.stderr.write(result.stdout);
  process.exit(result.status ?? 1);
}

/** @type {typeof run} Runs a command that a package of the workspace installs. */
export function tool(name, args, options) {
  const bins = [".", "packages/tooling"].map((folder) => join(root, folder, "node_modules/.bin"));
  const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
  run(name, args, { env, shell: process.platform === "win32", ...options });
}

/** Set-up prints only when it fails, and never on stdout, which belongs to `--json`. */
export const quiet = {
  stdio: /** @type {import("node:child_process").StdioOptions} */ (["ignore", "pipe", "inherit"]),
};

/** @type {(paths: string[]) => string} */
function fingerprint(paths) {
  const hash = createHash("sha1");
  /** @type {(path: string) => void} */
  const add = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) readdirSync(path).forEach((name) => add(join(path, name)));
    else hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  };
  paths.forEach((path) => add(join(root, path)));
  return hash.digest("hex");
}

/** @type {(label: string, inputs: string[], output: string, work: () => void) => void} */
function step(label, inputs, output, work) {
  const stamp = join(root, ".cache", label.replaceAll(" ", "-").toLowerCase());
  const done = existsSync(join(root, output)) && existsSync(stamp);
  if (done && readFileSync(stamp, "utf8") === fingerprint(inputs)) return;
  console.error(`${label}…`);
  rmSync(stamp, { force: true });
  work();
  mkdirSync(join(root, ".cache"), { recursive: true });
  writeFileSync(stamp, fingerprint(inputs));
}

/** @param {boolean} [forExamples] Installs only what the walkthroughs need, which is far less. */
export function install(forExamples) {
  const manifests = [".", "wasm", "examples", "docs", ...packages].map(
    (at) => `${at}/package.json`,
  );
  const args = [...pnpm, "install", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  const inputs = ["pnpm-lock.yaml", ...manifests];
  const tools = "packages/tooling/node_modules";
  if (forExamples && !existsSync(join(root, tools))) {
    step("Installing the library", inputs, "examples/node_modules", () =>
      tool("npx", [...args, "--filter=@kindling/examples..."], quiet),
    );
  } else step("Installing", inputs, tools, () => tool("npx", args, quiet));
}

/** @param {"--checked"} [flag] Asks for the build with assertions, which only tests use. */
export function buildKernels(flag) {
  const label = flag ? "Compiling checked kernels" : "Compiling kernels";
  const output = `wasm/src/generated/${flag ? "checked" : "binary"}.ts`;
  step(label, ["wasm/assembly", "wasm/build.mjs"], output, () =>
    run(process.execPath, ["wasm/build.mjs", ...(flag ? [flag] : [])], quiet),
  );
}

/** @type {() => string[]} Everything that goes into what is published. */
function librarySources() {
  const library = packages.filter((folder) => !/(bench|conformance|tooling)$/.test(folder));
  const sources = ["src", "wasm/assembly", ...library.map((folder) => `${folder}/src`)];
  const runtime = readdirSync(join(root, "wasm/src")).filter((name) => name !== "generated");
  return [
    ...sources,
    ...runtime.map((name) => `wasm/src/${name}`),
    "tsup.config.ts",
    "rolldown.config.ts",
    "packages/tooling/bin/declarations.mjs",
  ];
}

/** Builds each `@kindling` package by itself, as it is published. */
export function buildPackages() {
  buildKernels();
  const builder = "packages/tooling/src/publishing";
  step("Building packages", [...librarySources(), builder], "wasm/dist/index.js", () =>
    tool("tsx", [`${builder}/build-packages.ts`], quiet),
  );
}

/** Builds the bundle's ES modules, which are all that Node needs. */
export function build() {
  buildKernels();
  step("Bundling", librarySources(), "dist/index.js", () => {
    rmSync(join(root, "dist"), { recursive: true, force: true });
    tool("rolldown", ["-c"], quiet);
  });
}

/** Adds CommonJS and the declarations, which take longer than all the rest. */
export function completeBundle() {
  build();
  step("Declaring types", librarySources(), "dist/index.d.cts", () => {
    tool("tsup", [], quiet);
    run(process.execPath, ["packages/tooling/bin/bundle-types.mjs"], quiet);
  });
}

/** @type {(label: string, folder: string, entries: string[]) => void} Builds programs that use the bundle. */
function buildPrograms(label, folder, entries) {
  build();
  const sources = entries.map((entry) => `${folder}/src/${entry}`);
  step(label, [`${folder}/src`], `${folder}/dist/main.js`, () => {
    // The copy that tsup brings, which is there after either kind of install.
    const tsup = createRequire(join(root, "package.json")).resolve("tsup");
    createRequire(tsup)("esbuild").buildSync({
      absWorkingDir: root,
      entryPoints: sources,
      outdir: `${folder}/dist`,
      bundle: true,
      format: "esm",
      platform: "node",
      external: ["kindling"],
      logLevel: "error",
    });
  });
}

export const buildExamples = () =>
  buildPrograms("Building examples", "examples", ["main.ts", "taxi-cluster.ts"]);

export const buildBenchmarks = () =>
  buildPrograms("Building benchmarks", "packages/bench", ["main.ts", "programs/*.ts"]);

/** @param {string} command One of VitePress's, which runs once the generated parts of the site are there. */
export function vitepress(command) {
  buildKernels();
  tool("tsx", ["packages/tooling/src/docs/prepare-site.ts"]);
  run(process.execPath, [
    join(root, "docs/node_modules/vitepress/bin/vitepress.js"),
    command,
    "docs",
  ]);
}

export function buildSite() {
  const written = readdirSync(join(root, "docs")).filter(
    (name) => !/^(\.|node_modules$)/.test(name),
  );
  const own = [...written, ".vitepress/config.ts", ".vitepress/theme"].map(
    (name) => `docs/${name}`,
  );
  const inputs = [...own, "examples/src", "packages/tooling/src/docs", ...librarySources()];
  step("Building the site", inputs, "docs/.vitepress/dist/index.html", () => vitepress("build"));
}
