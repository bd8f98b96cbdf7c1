import { type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { HostContext } from "../context.ts";
import { textOf } from "../entries.ts";
import { Icon } from "../Icon.tsx";
import { type ControlProps, useEntry } from "./field.ts";
import { canRecord, type Recording, startRecording } from "./recording.ts";

const VIDEO_NAME = /\.(mp4|m4v|mov|webm|mkv|avi|3gp|ogv|mpe?g|wmv)$/i;

/** A limit reads as it was written, whether its megabytes are of a million bytes or of 2²⁰. */
function sizeInWords(bytes: number, limit = bytes): string {
  const kilo = limit % 1000 === 0 && limit % 2 ** 20 !== 0 ? 1000 : 1024;
  const [unit, size] = bytes >= kilo ** 2 ? ["MB", bytes / kilo ** 2] : ["KB", bytes / kilo];
  return `${Math.ceil(size * 10) / 10} ${unit}`;
}

function problemWith(file: File, maxBytes = Infinity): string | undefined {
  if (!file.type.startsWith("video/") && !VIDEO_NAME.test(file.name)) return `${file.name} is not a video.`;
  if (file.size === 0) return `${file.name} is empty.`;
  if (file.size <= maxBytes) return undefined;
  return `That video is ${sizeInWords(file.size, maxBytes)}, and the limit is ${sizeInWords(maxBytes)}. Try a shorter one.`;
}

/** Plays a file with controls, or shows what the camera sees. */
function Player({ source }: { readonly source: File | MediaStream }): ReactNode {
  const ref = useRef<HTMLVideoElement>(null);
  const live = !(source instanceof File);
  useEffect(() => {
    const video = ref.current;
    if (!video) return undefined;
    video.srcObject = source instanceof File ? null : source;
    if (!(source instanceof File)) return undefined;
    const address = URL.createObjectURL(source);
    video.src = address;
    return () => URL.revokeObjectURL(address);
  }, [source]);
  // oxlint-disable-next-line jsx-a11y/media-has-caption -- it is the respondent's own recording
  return <video ref={ref} aria-label="Your video" playsInline controls={!live} autoPlay={live} muted={live} />;
}

export function Video({ field, label }: ControlProps): ReactNode {
  const { upload } = useContext(HostContext);
  const { entry, set, marks } = useEntry(field.name);
  const [recording, setRecording] = useState<Recording>();
  const [sending, setSending] = useState(false);
  const [sent, setSent] = useState<{ file: File; cutShort: boolean }>();
  const [problem, setProblem] = useState<string>();
  const answered = textOf(entry) !== "";

  // Leaving the page turns the camera off, and drops whatever is still on its way.
  const present = useRef(false);
  useEffect(() => {
    present.current = true;
    return () => void (present.current = false);
  }, []);
  useEffect(() => recording?.stop, [recording]);

  async function send(file: File, cutShort = false): Promise<void> {
    const refusal = problemWith(file, field.maxBytes);
    setProblem(refusal);
    if (refusal) return;
    setSending(true);
    try {
      const reference = upload ? await upload(file) : file.name;
      if (present.current) set(reference);
      setSent({ file, cutShort });
    } catch {
      setProblem("The video could not be sent. Please try again.");
    } finally {
      setSending(false);
    }
  }

  async function record(): Promise<void> {
    const started = await startRecording(field.maxBytes).catch(() => undefined);
    setProblem(started ? undefined : "The camera could not be started. Allow it in your browser, or upload a video.");
    if (!started) return;
    if (!present.current) started.stop();
    setRecording(started);
    const { file, cutShort } = await started.done;
    setRecording(undefined);
    if (present.current) await send(file, cutShort);
  }

  function status(): string {
    if (recording) return "Recording. Stop when you have finished.";
    if (sending) return "Sending your video. Please wait.";
    if (answered && sent?.cutShort) return "The recording stopped at the size limit, and is attached.";
    if (answered) return `${sent?.file.name ?? "Your video"} is attached.`;
    return field.maxBytes === undefined ? "" : `The video can be up to ${sizeInWords(field.maxBytes)}.`;
  }

  const source = recording?.stream ?? (answered ? sent?.file : undefined);
  const busy = sending || recording !== undefined;
  return (
    <div className="cf-video" role="group" aria-label={label} {...marks}>
      {source && <Player key={String(Boolean(recording))} source={source} />}
      <div className="cf-links">
        {canRecord() && (
          <button
            type="button"
            className="cf-button"
            data-control
            disabled={field.readOnly}
            aria-disabled={sending}
            onClick={() => (recording ? recording.stop() : sending || void record())}
          >
            <Icon name={recording ? "stop" : "record"} />
            {recording ? "Stop recording" : answered ? "Record again" : "Record"}
          </button>
        )}
        <label className="cf-button" hidden={recording !== undefined}>
          <input
            type="file"
            accept="video/*"
            disabled={field.readOnly}
            onClick={(event) => sending && event.preventDefault()}
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) void send(file);
              target.value = "";
            }}
          />
          <Icon name="upload" />
          Upload a video
        </label>
        {answered && !busy && !field.readOnly && (
          <button type="button" className="cf-link" onClick={() => set(null)}>
            Remove
          </button>
        )}
      </div>
      <p className="cf-hint" role="status" tabIndex={-1} data-unfinished={busy ? "" : undefined}>
        {status()}
      </p>
      {problem && (
        <p className="cf-message" data-kind="error" role="alert">
          <Icon name="alert" />
          {problem}
        </p>
      )}
    </div>
  );
}
