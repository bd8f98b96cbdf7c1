import { FileError } from "@canvass/source";
import { counted, type DataWarning } from "../../build/raw.ts";
import type { DataSet, UserMissing } from "../../model/column.ts";
import type { Code } from "../../model/field.ts";
import { uniqueNames } from "../cells.ts";
import { utf8 } from "../text.ts";
import {
  EXTENSION,
  NOTE_ATTRIBUTE,
  OPCODE,
  RECORD,
  SEGMENT_BYTES,
  segmentWidths,
  SLOT,
  SYSTEM_MISSING,
} from "./layout.ts";
import { Sink } from "./sink.ts";
import { fitBytes, outputsOf, type Output, type OutputSet } from "./variables.ts";

const BIAS = 100;
const [STRING_FORMAT, UTF8_CODE_PAGE, MAX_LABEL_BYTES] = [1, 65_001, 255];

/** A compressed system file in UTF-8. */
export function writeSav(data: DataSet, warnings: DataWarning[]): Iterable<Uint8Array> {
  const { variables, sets } = outputsOf(data);
  if (variables.length === 0)
    throw new FileError("would have no variables, and SPSS needs one", "check that the data has fields");
  const cut = variables.filter(({ label, labels }) =>
    [label, ...labels.map(([, text]) => text)].some((text) => fitBytes(text, MAX_LABEL_BYTES) !== text),
  );
  if (cut[0]) {
    warnings.push({
      code: "label-cut",
      message: `labels are cut to SPSS's ${MAX_LABEL_BYTES} bytes in ${counted(cut.length, "variable")}, first \`${cut[0].name}\``,
      hint: "give shorter labels for reports",
    });
  }
  return (function* () {
    yield dictionary(variables, sets, data.count);
    yield* cases(variables, data.count);
  })();
}

function slotsOf(width: number): number {
  return Math.max(1, Math.ceil(width / SLOT));
}

/** The user-missing values that the column came with, if it is still stored in the same way. */
function missingOf({ column: { userMissing }, width }: Output): UserMissing | undefined {
  const areStrings = userMissing?.values.some((value) => typeof value === "string");
  return areStrings === width > 0 ? userMissing : undefined;
}

function dictionary(variables: readonly Output[], sets: readonly OutputSet[], caseCount: number): Uint8Array {
  const body = new Sink();
  const labelRecords = new Sink();
  const longMissing = new Sink();
  const shortName = uniqueNames(
    (name, suffix) => `V${name.replace(/\W/g, "").toUpperCase()}`.slice(0, 8 - suffix.length) + suffix,
  );
  const shortNames = new Map<Output, string>();
  let [slot, weight] = [0, 0];
  for (const variable of variables) {
    const { name, width, format = [STRING_FORMAT, 0, 0] } = variable;
    const missing = missingOf(variable);
    const value = (sink: Sink, code: Code): Sink =>
      typeof code === "number" ? sink.double(code) : sink.bytes(code, SLOT);
    if (variable.column.field.properties?.["weight"] === true && width === 0) weight = slot + 1;
    const labels = width > SLOT ? [] : [...variable.labels, ...(missing?.labels ?? [])];
    if (labels.length > 0) {
      labelRecords.ints(RECORD.labels, labels.length);
      for (const [code, text] of labels) {
        const label = utf8(fitBytes(text, MAX_LABEL_BYTES));
        value(labelRecords, code)
          .bytes(Uint8Array.of(label.length))
          .bytes(label, label.length + (-(label.length + 1) & 7));
      }
      labelRecords.ints(RECORD.labelled, 1, slot + 1);
    }
    if (missing && width > SLOT) {
      longMissing.ints(utf8(name).length).bytes(name).bytes(Uint8Array.of(missing.values.length)).ints(SLOT);
      for (const code of missing.values) longMissing.bytes(fitBytes(String(code), SLOT), SLOT);
    }
    const marks = width > SLOT ? [] : [...(missing?.range ?? []), ...(missing?.values ?? [])];
    segmentWidths(width).forEach((part, index) => {
      const short = shortName(name);
      if (index === 0) shortNames.set(variable, short);
      const label = utf8(index === 0 ? fitBytes(variable.label, MAX_LABEL_BYTES) : "");
      const packed = (format[0] << 16) | ((part || format[1]) << 8) | format[2];
      body
        .ints(
          RECORD.variable,
          part,
          Number(label.length > 0),
          missing?.range ? -marks.length : marks.length,
          packed,
          packed,
        )
        .bytes(short, 8);
      if (label.length > 0) body.ints(label.length).bytes(label, label.length + (-label.length & 3));
      for (const mark of marks) value(body, mark);
      for (let more = slotsOf(part) - 1; more > 0; more--) body.ints(RECORD.variable, -1, 0, 0, 0, 0).bytes("", 8);
      slot += slotsOf(part);
    });
  }

  const file = new Sink()
    .bytes("$FL2")
    .bytes("@(#) SPSS DATA FILE Canvass", 60)
    .ints(2, slot, 1, weight, caseCount)
    .double(BIAS);
  // No time of writing, so that the same data always gives the same bytes.
  file.bytes("01 Jan 7000:00:00").bytes("", 64).reserve(3);
  file.bytes(body.take()).bytes(labelRecords.take());
  file.ints(RECORD.extension, EXTENSION.machine, 4, 8, 1, 0, 0, -1, 1, 1, 2, UTF8_CODE_PAGE);
  file
    .ints(RECORD.extension, EXTENSION.floats, 8, 3)
    .double(SYSTEM_MISSING)
    .double(Number.MAX_VALUE)
    .double(-1.7976931348623155e308);
  const extension = (subtype: number, content: string | Uint8Array): void => {
    const bytes = typeof content === "string" ? utf8(content) : content;
    if (bytes.length > 0) file.ints(RECORD.extension, subtype, 1, bytes.length).bytes(bytes);
  };
  const setLine = ({ name, label: whole, isDichotomy, members }: OutputSet): string => {
    const label = fitBytes(whole.replace(/\s+/g, " "), MAX_LABEL_BYTES);
    return `$${name}=${isDichotomy ? "D1 1" : "C"} ${utf8(label).length} ${label} ${members.map((member) => shortNames.get(member)!.toLowerCase()).join(" ")}\n`;
  };
  const noted = variables.filter(({ note }) => Object.keys(note).length > 0);
  extension(EXTENSION.sets, sets.map(setLine).join(""));
  extension(
    EXTENSION.longNames,
    variables.map((variable) => `${shortNames.get(variable)}=${variable.name}`).join("\t"),
  );
  extension(
    EXTENSION.longStrings,
    variables
      .map((variable) =>
        variable.width > SEGMENT_BYTES
          ? `${shortNames.get(variable)}=${String(variable.width).padStart(5, "0")}\0\t`
          : "",
      )
      .join(""),
  );
  extension(
    EXTENSION.attributes,
    noted.map(({ name, note }) => `${name}:${NOTE_ATTRIBUTE}('${JSON.stringify(note)}'\n)`).join("/"),
  );
  extension(EXTENSION.encoding, "UTF-8");
  extension(EXTENSION.stringMissing, longMissing.take());
  return file.ints(RECORD.end, 0).take();
}

function* cases(variables: readonly Output[], count: number): Generator<Uint8Array> {
  const sink = new Sink();
  const plans = variables.map((variable) => ({
    codes: variable.column.codes,
    value: variable.value,
    missing: missingOf(variable),
    segments: variable.width > 0 ? segmentWidths(variable.width).map(slotsOf) : undefined,
  }));
  const full: Uint8Array[] = [];
  let [opcodeAt, opcodesEnd] = [0, 0];
  const emit = (opcode: number): void => {
    if (opcodeAt === opcodesEnd) {
      if (sink.length > 1 << 16) full.push(sink.take());
      opcodeAt = sink.reserve(SLOT);
      opcodesEnd = opcodeAt + SLOT;
    }
    sink.setByte(opcodeAt++, opcode);
  };
  const emitString = (bytes: Uint8Array, slots: number): void => {
    for (let at = 0; at < slots * SLOT; at += SLOT) {
      emit(at < bytes.length ? OPCODE.literal : OPCODE.spaces);
      if (at < bytes.length) sink.bytes(bytes.subarray(at, at + SLOT), SLOT);
    }
  };
  for (let record = 0; record < count; record++) {
    for (const { codes, value: valueOf, missing, segments } of plans) {
      const code = codes[record]!;
      const value = code ? valueOf(code) : missing?.codes[record] ? missing.found[missing.codes[record]!] : undefined;
      if (segments) {
        const bytes = utf8(String(value ?? ""));
        segments.forEach((slots, part) =>
          emitString(bytes.subarray(part * SEGMENT_BYTES, (part + 1) * SEGMENT_BYTES), slots),
        );
      } else if (typeof value !== "number") emit(OPCODE.missing);
      else if (Number.isInteger(value) && value > -BIAS && value + BIAS < OPCODE.end) emit(value + BIAS);
      else {
        emit(OPCODE.literal);
        sink.double(value);
      }
    }
    if (full.length > 0) yield* full.splice(0);
  }
  yield sink.take();
}
