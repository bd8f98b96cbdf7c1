/**
 * A file that cannot be used as it is. A reader that is given only bytes words the message to read on from the file's
 * name: "is a PDF, not plain text".
 */
export class FileError extends Error {
  override readonly name = "FileError";
  /** What to try. */
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}

/** Refuses a file of more than `limit` bytes. */
export function checkSize(size: number, limit: number): void {
  if (size <= limit) return;
  const megabytes = (bytes: number): number => Math.ceil(bytes / 100_000) / 10;
  throw new FileError(
    `is ${megabytes(size)} MB, and the limit is ${megabytes(limit)} MB`,
    "check that this is the right file, or split it",
  );
}
