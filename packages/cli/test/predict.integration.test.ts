// The built command in a process of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { scratchPaths } from "../../conformance/src/scratch.js";
import { fitTipModel } from "./tip-model.js";

const newPath = scratchPaths();

it("leaves no copy of stdin behind when it is interrupted", async () => {
  const [model, temporary] = [newPath(), newPath()];
  await (await fitTipModel()).save(model);
  mkdirSync(temporary);
  const cli = join(import.meta.dirname, "../../../dist/cli.js");
  const env = { ...process.env, TMPDIR: temporary };
  const child = spawn(process.execPath, [cli, "predict", model, "-"], { env });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.write("zone,fare\n4,12.5\n");
  const hasCopy = () =>
    readdirSync(temporary).some((name) => existsSync(join(temporary, name, "stdin")));
  await expect.poll(hasCopy, { timeout: 30_000 }).toBe(true);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(readdirSync(temporary)).toEqual([]);
});
