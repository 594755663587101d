// Fills the `dist` of every published package: ES modules, CommonJS and declarations for both.
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsup";
import { programOf, writeDeclarations } from "../../bin/declarations.mjs";
import { publishedPackages, root } from "../workspace.js";

import { entryPointsOf } from "./entry-points.js";

const packages = publishedPackages();
const program = programOf(packages.flatMap(({ sources }) => [...sources.keys()]));
for (const owner of packages) {
  const entry = entryPointsOf(owner, owner.folder);
  const outDir = join(root, owner.folder, "dist");
  rmSync(outDir, { recursive: true, force: true });
  await build({
    config: false,
    silent: true,
    entry,
    outDir,
    format: ["esm", "cjs"],
    target: "node20",
    splitting: true,
    // Other packages are imported, never copied in, so that all share one core and one worker pool.
    external: [/^@kindling\//, ...Object.keys(owner.dependencies ?? {})],
    removeNodeProtocol: false,
  });
  writeDeclarations(program, owner.folder, entry);
  for (const name of ["LICENSE", "NOTICE"]) copyFileSync(join(root, name), join(outDir, name));
}
