import { KindlingError } from "@kindling/core";
import type { FileStatus } from "@kindling/io/files";
import { placeAt } from "../place.js";
import type { Place } from "../store.js";
import { hasCondition, type Rest } from "./rest.js";

const API = "mlflow-artifacts/artifacts";

/** The artifacts that a server keeps itself, by their paths below its own root. */
function servedFiles(rest: Rest): Place["files"] {
  const urlOf = (path: string): string =>
    `${API}/${path.split("/").map(encodeURIComponent).join("/")}`;
  /** Not every server sends ranges, so a table's reader is served from the file last fetched. */
  let last: { path: string; bytes: Promise<Uint8Array> } | undefined;
  const download = (path: string): Promise<Uint8Array> =>
    rest.bytes(urlOf(path), {}).catch((error: unknown) => {
      last = undefined;
      if (!hasCondition(error, "RESOURCE_DOES_NOT_EXIST")) throw error;
      throw new KindlingError("PATH_NOT_FOUND", `There is no artifact ${path} at ${rest.base}.`);
    });
  const list = async (path: string): Promise<FileStatus[]> => {
    type Listing = { files?: { path: string; is_dir?: boolean; file_size?: number | string }[] };
    const { files = [] } = await rest.json<Listing>(API, { query: { path } });
    return files
      .map(({ path: name, is_dir = false, file_size = 0 }) => ({
        path: `${path}/${name}`,
        name,
        isDirectory: is_dir,
        size: Number(file_size),
      }))
      .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  };
  return {
    list,
    status: async (path) =>
      (await list(path.slice(0, Math.max(0, path.lastIndexOf("/"))))).find(
        (entry) => path === entry.path.replace(/^\//, ""),
      ),
    async read(path, range) {
      if (!range) return download(path);
      if (last?.path !== path) last = { path, bytes: download(path) };
      return (await last.bytes).slice(range.start, range.end);
    },
    write: async (path, body) => void (await rest.bytes(urlOf(path), { method: "PUT", body })),
  };
}

/** The files at an artifact URI that a server gave. */
export async function placeOf(rest: Rest, uri: string): Promise<Place> {
  const served =
    /^(?:mlflow-artifacts:(?:\/\/[^/]*)?|https?:.*\/mlflow-artifacts\/artifacts)\/+(.*?)\/*$/s.exec(
      uri,
    );
  if (served) return { files: servedFiles(rest), root: served[1] };
  const scheme = /^(dbfs|azureml):/.exec(uri)?.[1];
  if (!scheme) return placeAt(uri);
  throw new KindlingError(
    "UNSUPPORTED_FILE_SYSTEM",
    `This workspace keeps artifacts at ${scheme}: URLs, which Kindling cannot reach. Params, metrics and tags ` +
      "work. For files and models, use an experiment whose artifact location is in Azure Blob Storage, S3 or HDFS.",
  );
}
