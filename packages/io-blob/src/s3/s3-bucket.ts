import type { Readable } from "node:stream";
import type { S3 } from "@aws-sdk/client-s3";
import { Fault, isFault, tolerating } from "../fault.js";
import type {
  Bucket,
  Condition,
  Page,
  PageRequest,
  StoredObject,
  Upload,
} from "../objects/bucket.js";
import { bodyOf, forEachAtOnce, type Requests } from "../requests.js";
import type { Range } from "../store.js";
import type { Access } from "./access.js";
import { statusOf } from "./faults.js";

/** One request may copy 5 GiB, but smaller ones run side by side and end within the time limit. */
const COPY_PART_BYTES = 2 ** 29;
const COPY_PARTS_AT_ONCE = 8;
/** The metadata by which an object tells which upload made it. */
const MARK = "kindling-upload";

type Options = { abortSignal: AbortSignal };
type PartRequest = Access["common"] & { Key: string; UploadId: string; PartNumber: number };

interface Multipart extends Required<Omit<Upload, "send">> {
  /** Has `send` make one part, and give its tag. */
  part(
    index: number,
    send: (request: PartRequest, options: Options) => Promise<string | undefined>,
  ): Promise<void>;
}

export class S3Bucket implements Bucket {
  constructor(
    private readonly client: S3,
    private readonly access: Access,
    private readonly requests: Requests,
    private readonly copyPartBytes = COPY_PART_BYTES,
  ) {}

  async head(key: string): Promise<StoredObject> {
    const found = await this.send((options) => this.client.headObject(this.at(key), options));
    const { ContentLength: size = 0, LastModified, ETag: version } = found;
    return { key, size, modified: LastModified?.getTime(), version, isFolder: false };
  }

  async page({ prefix, isShallow, limit, token }: PageRequest): Promise<Page> {
    const request = {
      ...this.access.common,
      Prefix: prefix,
      Delimiter: isShallow ? "/" : undefined,
      MaxKeys: limit,
      ContinuationToken: token,
      // XML cannot carry every character that a key can.
      EncodingType: "url" as const,
    };
    const page = await this.send((options) => this.client.listObjectsV2(request, options));
    const decode = (text = ""): string =>
      page.EncodingType ? decodeURIComponent(text.replaceAll("+", " ")) : text;
    return {
      objects: (page.Contents ?? []).map(({ Key, Size = 0, LastModified, ETag }) => ({
        key: decode(Key),
        size: Size,
        modified: LastModified?.getTime(),
        version: ETag,
        isFolder: decode(Key).endsWith("/"),
      })),
      prefixes: (page.CommonPrefixes ?? []).map(({ Prefix }) => decode(Prefix)),
      next: page.IsTruncated ? page.NextContinuationToken : undefined,
    };
  }

  get(key: string, range?: Range): Promise<{ bytes: Uint8Array; version?: string }> {
    const request = { ...this.at(key), Range: range && `bytes=${range.start}-${range.end - 1}` };
    return this.requests.send(async (watchdog) => {
      try {
        const { Body, ContentLength, ContentRange, ETag } = await this.client.getObject(request, {
          abortSignal: watchdog.signal,
        });
        const bytes = await bodyOf(Body as Readable, ContentLength, watchdog);
        const isWhole = range && !ContentRange;
        return { bytes: isWhole ? bytes.slice(range.start, range.end) : bytes, version: ETag };
      } catch (error) {
        if (statusOf(error) !== 416) throw error;
        return { bytes: new Uint8Array(0) };
      }
    });
  }

  put(key: string, bytes: Uint8Array, condition?: Condition): Promise<string | undefined> {
    const request = { ...this.at(key), ...this.access.encryption, Body: bytes };
    const conditions =
      condition && (condition.version ? { IfMatch: condition.version } : { IfNoneMatch: "*" });
    return this.send(async (options) => {
      try {
        return (await this.client.putObject({ ...request, ...conditions }, options)).ETag;
      } catch (error) {
        // Some servers that speak S3 have no conditional writes.
        if (!conditions || statusOf(error) !== 501) throw error;
        return (await this.client.putObject(request, options)).ETag;
      }
    });
  }

  async upload(key: string): Promise<Upload> {
    const { part, ...upload } = await this.multipart(key);
    return {
      ...upload,
      send: (index, Body) =>
        part(index, async (request, options) => {
          return (await this.client.uploadPart({ ...request, Body }, options)).ETag;
        }),
    };
  }

  async copy({ key: source, size }: StoredObject, key: string): Promise<void> {
    const path = source.split("/").map(encodeURIComponent).join("/");
    const CopySource = `${this.access.common.Bucket}/${path}`;
    if (size <= this.copyPartBytes) {
      const request = { ...this.at(key), ...this.access.encryption, CopySource };
      return void (await this.send((options) => this.client.copyObject(request, options)));
    }
    const step = Math.max(this.copyPartBytes, Math.ceil(size / 10_000));
    const starts = Array.from({ length: Math.ceil(size / step) }, (_, index) => index * step);
    const { part, finish, abandon } = await this.multipart(key);
    try {
      await forEachAtOnce(starts, COPY_PARTS_AT_ONCE, (start, index) =>
        part(index, async (request, options) => {
          const CopySourceRange = `bytes=${start}-${Math.min(size, start + step) - 1}`;
          const input = { ...request, CopySource, CopySourceRange };
          return (await this.client.uploadPartCopy(input, options)).CopyPartResult?.ETag;
        }),
      );
      await finish();
    } catch (error) {
      await abandon().catch(() => undefined);
      throw error;
    }
  }

  async delete(key: string): Promise<void> {
    await this.send((options) => this.client.deleteObject(this.at(key), options));
  }

  private async multipart(key: string): Promise<Multipart> {
    const mark = crypto.randomUUID();
    const object = { ...this.at(key), ...this.access.encryption, Metadata: { [MARK]: mark } };
    const { UploadId } = await this.send((options) =>
      this.client.createMultipartUpload(object, options),
    );
    if (!UploadId) throw new Fault("IO_ERROR", "the service did not start the upload");
    const upload = { ...this.at(key), UploadId };
    const Parts: { PartNumber: number; ETag?: string }[] = [];
    return {
      part: async (index, send) => {
        const PartNumber = index + 1;
        const ETag = await this.send((options) => send({ ...upload, PartNumber }, options));
        Parts[index] = { PartNumber, ETag };
      },
      finish: async (): Promise<void> => {
        const request = { ...upload, MultipartUpload: { Parts } };
        try {
          await this.send((options) => this.client.completeMultipartUpload(request, options));
        } catch (error) {
          if (!isFault(error, "PATH_NOT_FOUND")) throw error;
          // An earlier try may have ended the upload although its answer did not arrive.
          if ((await this.markOf(key)) === mark) return;
          throw new Fault("IO_ERROR", "the service dropped the upload before it was complete");
        }
      },
      /** S3 keeps the parts, and charges for them, until it is told to drop them. */
      abandon: async (): Promise<void> => {
        await this.send((options) => this.client.abortMultipartUpload(upload, options));
      },
    };
  }

  private markOf(key: string): Promise<string | undefined> {
    return this.send((options) => this.client.headObject(this.at(key), options)).then(
      ({ Metadata }) => Metadata?.[MARK],
      tolerating("PATH_NOT_FOUND"),
    );
  }

  private at(key: string): Access["common"] & { Key: string } {
    return { ...this.access.common, Key: key };
  }

  private send<T>(request: (options: Options) => Promise<T>): Promise<T> {
    return this.requests.send(({ signal }) => request({ abortSignal: signal }));
  }
}
