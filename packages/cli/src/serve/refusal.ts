import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** An answer other than success. The IDE shows its message as it stands. */
export function refusal(status: ContentfulStatusCode, message: string): HTTPException {
  return new HTTPException(status, { message });
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** For `catch`: turns "there is no such file" into `undefined`. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return undefined;
  throw error;
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  EDQUOT: "the disk quota is used up",
  ENAMETOOLONG: "its name is too long",
  ENOSPC: "the disk is full",
  EPERM: "permission is denied, or another program has it open",
  EROFS: "the disk is read-only",
};

export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
