// `models:/` and `runs:/` as file systems, so that whatever takes a path takes them.
import { KindlingError } from "@kindling/core";
import { type FileStatus, type FileSystem, joinPath } from "@kindling/io/files";
import { checkedPath, checkedRunId } from "./checks.js";
import { storeOf, type TrackingClient } from "./client.js";
import type { ModelVersion } from "./entities.js";
import { clientFor } from "./runs.js";
import { notFound, type Place } from "./store.js";

async function versionFor(
  client: TrackingClient,
  name: string,
  sign: string,
  label: string,
): Promise<ModelVersion> {
  if (sign === "@") return client.getModelVersionByAlias(name, label);
  if (/^\d+$/.test(label)) return client.getModelVersion(name, label);
  const wanted = label.toLowerCase();
  const versions = await client.searchModelVersions(name);
  const found = versions.find(
    ({ stage }) => wanted === "latest" || stage?.toLowerCase() === wanted,
  );
  if (found) return found;
  throw notFound(
    `The model \`${name}\` has no version \`${label}\`. An alias is written models:/${name}@${label}.`,
  );
}

/** The part of a URL that names a run or a version, and that one's files. An alias is followed once. */
async function rootOf(url: string): Promise<[root: string, place: Place]> {
  const client = clientFor(url);
  const run = /^runs:\/+([^/]+)/i.exec(url);
  if (run) return [run[0], await (await storeOf(client)).artifacts(checkedRunId(run[1]))];
  const model =
    /^models:\/+([^/]+)(\/)(\d+|latest)(?=\/|$)/i.exec(url) ??
    /^models:\/+([^/]+)(@)([\w-]+)(?=\/|$)/i.exec(url) ??
    /^models:\/+([^/]+)(\/)([^/]+)/i.exec(url);
  if (!model) {
    const forms = "models:/name/2, models:/name/latest, models:/name@alias or runs:/id/path";
    throw new KindlingError("INVALID_PATH", `${url} must have one of the forms ${forms}.`);
  }
  const [root, name, sign, label] = model;
  const { version } = await versionFor(client, name, sign, label);
  return [root, await (await storeOf(client)).versionFiles(name, version)];
}

export async function open(url: string): Promise<FileSystem> {
  const [root, place] = await rootOf(url);
  const stored = (path: string): string => {
    const below = path.slice(root.length).replace(/^\/+|\/+$/g, "");
    return below === "" ? place.root : joinPath(place.root, checkedPath(below));
  };
  const readOnly = (path: string): Promise<never> => {
    const message = `${path} cannot be written to. Use a run's logModel or logArtifact.`;
    return Promise.reject(new KindlingError("UNSUPPORTED_FILE_SYSTEM", message));
  };
  return {
    async status(path) {
      const status = await place.files.status(stored(path));
      return status && { ...status, path };
    },
    list: async (path) =>
      (await place.files.list(stored(path))).map((entry): FileStatus => ({
        ...entry,
        path: joinPath(path, entry.name),
      })),
    read: async (path, range) => place.files.read(stored(path), range),
    write: readOnly,
    remove: readOnly,
    replace: readOnly,
  };
}
