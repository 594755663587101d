// The @kindling packages as a registry would serve them.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { runServer } from "verdaccio";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { startAzurite } from "../../io-blob/test/servers/azurite.js";
import { buildPackages, pnpm } from "../bin/steps.mjs";
import { entryPointsOf, exportsOf } from "../src/publishing/entry-points.js";
import { publishedPackages, readManifest, root } from "../src/workspace.js";
import { codeIn, UserProject } from "./user-project.js";

const packages = publishedPackages();
const publisher = new UserProject();
let registry;
let npmrc;

const tarballOf = ({ name, version }) =>
  readFileSync(join(publisher.folder, `${name.slice(1).replace("/", "-")}-${version}.tgz`));

/** The request that `npm publish` makes, without starting npm for each package. */
async function publish(address, tarball) {
  const { name, version, ...rest } = JSON.parse(
    execFileSync("tar", ["-xzOf", "-", "package/package.json"], {
      input: tarball,
      encoding: "utf8",
    }),
  );
  const file = `${name}-${version}.tgz`;
  const shasum = createHash("sha1").update(tarball).digest("hex");
  const dist = { shasum, tarball: `${address}${name}/-/${file}` };
  const response = await fetch(address + name.replace("/", "%2f"), {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      name,
      "dist-tags": { latest: version },
      versions: { [version]: { name, version, ...rest, dist } },
      _attachments: { [file]: { data: tarball.toString("base64"), length: tarball.length } },
    }),
  });
  expect(response.status).toBe(201);
}

async function projectWith(...names) {
  const project = new UserProject();
  onTestFinished(() => project.remove());
  project.write(".npmrc", npmrc);
  await project.install(...names);
  return project;
}

beforeAll(async () => {
  buildPackages();
  const filters = packages.map(({ name }) => `--filter=${name}`);
  execFileSync("npx", [...pnpm, ...filters, "pack", "--pack-destination", publisher.folder], {
    cwd: root,
  });
  const server = await runServer({
    self_path: publisher.folder,
    storage: join(publisher.folder, "registry"),
    uplinks: {},
    packages: { "@kindling/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once((registry = server.listen(0, "127.0.0.1")), "listening");
  const address = `http://127.0.0.1:${registry.address().port}/`;
  npmrc = `@kindling:registry=${address}\nnoproxy=127.0.0.1\n`;
  for (const owner of packages) await publish(address, tarballOf(owner));
});
afterAll(() => {
  registry?.close();
  publisher.remove();
});

it.each(packages)("$name exports its entry points, to the linters' satisfaction", async (owner) => {
  const entryNames = Object.keys(entryPointsOf(owner, owner.folder));
  expect(readManifest(owner.folder).exports).toEqual(exportsOf(entryNames));
  const tarball = new Uint8Array(tarballOf(owner));
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  const { problems } = await checkPackage(createPackageFromTarballData(tarball));
  expect(problems).toEqual([]);
});

it.each(["linalg", "feature", "tree", "evaluation"])(
  "@kindling/%s runs its README's example alone, and prints what the comment says",
  async (name) => {
    const project = await projectWith(`@kindling/${name}`);
    const [code] = codeIn(`packages/${name}/README.md`);
    project.write("example.js", code);
    expect((await project.node("example.js")).trim()).toBe(/; \/\/ (.*)\n$/.exec(code)[1]);
  },
);

it("@kindling/io-blob runs its README's example on Azurite", async () => {
  const azurite = await startAzurite();
  onTestFinished(() => azurite.stop());
  await azurite.container("data").create();
  const project = await projectWith("@kindling/io-blob", "@kindling/sql");
  const [code] = codeIn("packages/io-blob/README.md");
  project.write("example.js", code.replace("contoso.blob.core.windows.net", azurite.host));
  project.write("azure.env", `AZURE_STORAGE_CONNECTION_STRING=${azurite.connectionString}`);
  expect(await project.node("--env-file=azure.env", "example.js")).toBe("3\n");
});

it("shares one core and one worker pool between packages, imported or required, which a small fit does not start", async () => {
  const project = await projectWith("@kindling/tree", "@kindling/clustering");
  project.write(
    "both.js",
    `import { createRequire } from "node:module";
    import { KindlingError } from "@kindling/core";
    import { Vectors } from "@kindling/linalg";
    import { SparkSession } from "@kindling/sql";
    import { RandomForestRegressor } from "@kindling/tree";
    const { KMeans } = createRequire(import.meta.url)("@kindling/clustering");

    let workers = 0;
    process.on("worker", () => workers++);
    const spark = SparkSession.builder().master("local[2]").getOrCreate();
    const wide = (_, i) => ({ label: i, features: Vectors.dense(Array.from({ length: 70 }, (_, j) => Math.sin(i * j))) });
    await new RandomForestRegressor().fit(spark.createDataFrame(Array.from({ length: 1000 }, wide)));
    console.log(await new Promise((resolve) => setImmediate(() => resolve(workers))));
    const row = (_, i) => ({ label: i % 7, features: Vectors.dense([i % 7, i % 11, i % 13]) });
    const table = spark.createDataFrame(Array.from({ length: 200_000 }, row));
    await new RandomForestRegressor().fit(table);
    await new KMeans().fit(table);
    const error = await new KMeans({ featuresCol: "absent" }).fit(table).catch((error) => error);
    console.log(workers, error instanceof KindlingError);`,
  );
  expect(await project.node("both.js")).toBe("0\n1 true\n");
});

it("has types that compile, and real CommonJS where ES modules cannot be required", async () => {
  const project = await projectWith("@kindling/tree", "@kindling/feature");
  const [code] = codeIn("packages/tree/README.md");
  project.write("typed.ts", `${code}\nexport * from "@kindling/feature";`);
  await project.compile("typed.ts");
  const required = code.replace(/import (.*) from (".*");/g, "const $1 = require($2);");
  project.write("example.cjs", `(async () => {${required}})();`);
  expect(await project.node("--no-experimental-require-module", "example.cjs")).toBe("6\n");
});
