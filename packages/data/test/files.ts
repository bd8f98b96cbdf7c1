import { readFileSync } from "node:fs";
import { readData, writeData } from "../src/files/index.ts";
import { casesOf, createBuilder, type Case, type DataSet, type Field } from "../src/index.ts";

export const bytesOf = (content: string | Uint8Array) => (typeof content === "string" ? Buffer.from(content) : content);
export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

export const choice = (name: string, names: string[], multiple = false) =>
  ({
    kind: "categorical",
    name,
    label: "",
    multiple,
    categories: names.map((one) => ({ name: one, label: one.toUpperCase() })),
  }) as const;

export function dataOf(cases: Case[], fields: Field[] = []) {
  const builder = createBuilder(fields);
  for (const record of cases) builder.add(record);
  return builder.finish().data;
}

export async function read(
  name: string,
  content: string | Uint8Array,
  fields: Field[] = [],
  siblings: Record<string, string | Uint8Array> = {},
) {
  const sibling = (other: string) => (siblings[other] === undefined ? undefined : bytesOf(siblings[other]));
  const { data, warnings } = await readData({ name, bytes: bytesOf(content) }, { fields, sibling });
  return { data, cases: [...casesOf(data)], warnings, codes: warnings.map(({ code }) => code) };
}

export async function write(data: DataSet, name: string) {
  const { files } = await writeData(data, name);
  return Object.fromEntries(files.map((file) => [file.name, Buffer.concat([...file.chunks])]));
}

export async function roundTrip(data: DataSet, name: string, fields: Field[] = []) {
  const files = await write(data, name);
  return read(name, files[name], fields, files);
}
