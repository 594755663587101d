// Compares each package's `api.txt` with its source, or with `--write` brings it up to date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { programOf } from "../../bin/declarations.mjs";
import { publishedPackages, root } from "../workspace.js";
import { apiReport } from "./api-report.js";

const packages = publishedPackages();
const program = programOf(packages.flatMap(({ sources }) => [...sources.keys()]));
for (const { name, folder } of packages) {
  const path = join(root, folder, "api.txt");
  const lines = apiReport(program, `${folder}/src/index.ts`);
  const recorded = existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : [];
  const gone = recorded.filter((line) => !lines.includes(line));
  const added = lines.filter((line) => !recorded.includes(line));
  if (gone.length > 0)
    console.error(`${name} may break programs that use:\n${gone.map((l) => `- ${l}\n`).join("")}`);
  if (added.length > 0 && recorded.length > 0)
    console.error(`${name} adds:\n${added.map((line) => `+ ${line}\n`).join("")}`);
  if (process.argv.includes("--write")) writeFileSync(path, `${lines.join("\n")}\n`);
  else if (gone.length + added.length > 0) process.exitCode = 1;
}
if (process.exitCode) console.error("If no program breaks, record this: npm run api -- --write");
