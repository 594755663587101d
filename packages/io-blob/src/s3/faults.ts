import { answerOf, connectionFault, Fault, plainCode, statusFault } from "../fault.js";

interface ServiceError {
  name?: string;
  $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean };
  $response?: { headers?: Record<string, string> };
}

const KEYS = "fs.s3a.access.key and fs.s3a.secret.key";

export const statusOf = (error: unknown): number | undefined =>
  (error as ServiceError).$metadata?.httpStatusCode;

export function s3Fault(error: unknown, isAnonymous: boolean): Fault {
  const { name, $metadata, $response } = error as ServiceError;
  if (name === "CredentialsProviderError") {
    return new Fault(
      "MISSING_CREDENTIALS",
      `no AWS credentials were found. Set ${KEYS}, or AWS_PROFILE. For a public bucket, set ` +
        "fs.s3a.aws.credentials.provider to AnonymousAWSCredentialsProvider",
    );
  }
  const status = statusOf(error);
  if (!status || status < 300) return connectionFault(error);
  // The answer to a HEAD has no body, and so no code.
  const code = /^(Unknown|Error$)/.test(name ?? "") ? undefined : plainCode(name);
  const answer = answerOf(status, code);
  // S3 refuses a signature whose time is far off. The SDK has now learned the server's.
  if ($metadata?.clockSkewCorrected && (status === 400 || status === 403)) {
    return new Fault("ACCESS_DENIED", `this machine's clock is far from S3's (${answer})`, 0);
  }
  if (status === 401 || status === 403 || /Token/.test(code ?? "")) {
    return isAnonymous
      ? new Fault("MISSING_CREDENTIALS", `it is not open to everyone (${answer}). Set ${KEYS}`)
      : new Fault(
          "ACCESS_DENIED",
          `S3 refused the credentials (${answer}). Check that they are still valid, and allow this`,
        );
  }
  if (status === 404) {
    const reason = code === "NoSuchBucket" ? "its bucket does not exist" : "it does not exist";
    return new Fault("PATH_NOT_FOUND", reason);
  }
  if (status === 412 || code === "ConditionalRequestConflict") {
    return new Fault("CONCURRENT_WRITE", "another writer has changed it");
  }
  if (status === 301 || code === "AuthorizationHeaderMalformed") {
    const reason = `its bucket is in another region (${answer}). Set fs.s3a.endpoint.region`;
    return new Fault("IO_ERROR", reason);
  }
  // S3 reports an upload that stalled as the client's mistake.
  const meant = code === "RequestTimeout" ? 408 : status;
  return statusFault(meant, code, $response?.headers?.["retry-after"]);
}
