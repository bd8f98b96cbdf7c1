import { existsSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { describeSurvey, mergeFields, type DataSet, type Field } from "@canvass/data";
import { MAX_DATA_BYTES, readData, readMdd } from "@canvass/data/files";
import { UsageError, type Call } from "../call.ts";
import { readBytes } from "../files.ts";
import { naming, tellWarnings } from "./report.ts";

export interface OpenedData {
  readonly data: DataSet;
  /** Every file that was read, so that none is written over. */
  readonly files: readonly string[];
}

/** Reads a data file as the call's `--metadata` describes it, with `declared` laid over that, and prints the warnings. */
export async function openData(file: string, call: Call, declared: readonly Field[] = []): Promise<OpenedData> {
  const files: string[] = [];
  const read = (name: string): Uint8Array => {
    files.push(name);
    try {
      return readBytes(resolve(call.cwd, name), MAX_DATA_BYTES);
    } catch (error) {
      throw naming(name, error);
    }
  };
  const beside = (name: string): Uint8Array | undefined => {
    const path = join(dirname(file), name);
    return existsSync(resolve(call.cwd, path)) ? read(path) : undefined;
  };
  const metadata = call.text("metadata");
  const { data, warnings } =
    metadata !== undefined && extname(metadata).toLowerCase() === ".sss"
      ? await readData(
          { name: metadata, bytes: read(metadata) },
          { fields: declared, records: { name: file, bytes: read(file) } },
        )
      : await readData(
          { name: file, bytes: read(file) },
          {
            fields: mergeFields(metadata === undefined ? [] : await fieldsIn(metadata, read, call), declared),
            sibling: beside,
          },
        );
  tellWarnings(file, warnings, call);
  return { data, files };
}

async function fieldsIn(metadata: string, read: (name: string) => Uint8Array, call: Call): Promise<readonly Field[]> {
  if (/\.(csv|tsv|xlsx|jsonl|ndjson|z?sav)$/i.test(metadata)) {
    throw new UsageError(
      `\`${metadata}\` is data, not metadata`,
      "give `--metadata` a questionnaire, an .mdd or an .sss file",
    );
  }
  if (extname(metadata).toLowerCase() !== ".mdd") {
    const { runnableSurvey } = await import("../project.ts");
    return describeSurvey(await runnableSurvey(metadata, call)).fields;
  }
  return readMdd(read(metadata)).catch((error: unknown) => Promise.reject(naming(metadata, error)));
}
