const BITS_PER_SECOND = 1_500_000;
const CHUNK_MILLISECONDS = 250;

export interface Recording {
  readonly stream: MediaStream;
  /** Settles once it has stopped, by `stop` or at the size limit, and the camera is off. */
  readonly done: Promise<{ file: File; cutShort: boolean }>;
  readonly stop: () => void;
}

export function canRecord(): boolean {
  return typeof MediaRecorder !== "undefined" && "mediaDevices" in navigator;
}

/** Rejects when there is no camera, or the respondent does not allow it. */
export async function startRecording(maxBytes = Infinity): Promise<Recording> {
  const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "user" }, audio: true });
  const release = (): void => stream.getTracks().forEach((track) => track.stop());
  try {
    const recorder = new MediaRecorder(stream, { videoBitsPerSecond: BITS_PER_SECOND });
    const stop = (): void => {
      if (recorder.state !== "inactive") recorder.stop();
    };
    const chunks: Blob[] = [];
    let bytes = 0;
    let largest = 0;
    let cutShort = false;
    recorder.addEventListener("dataavailable", ({ data }) => {
      chunks.push(data);
      bytes += data.size;
      largest = Math.max(largest, data.size);
      // Stopping gives one chunk more, which must fit too.
      if (recorder.state === "inactive" || bytes + 2 * largest < maxBytes) return;
      cutShort = true;
      stop();
    });
    const done: Recording["done"] = new Promise((resolve) => {
      recorder.addEventListener("stop", () => {
        release();
        const type = chunks[0]?.type.split(";")[0] || "video/webm";
        resolve({ file: new File(chunks, `recording.${type === "video/mp4" ? "mp4" : "webm"}`, { type }), cutShort });
      });
    });
    recorder.start(CHUNK_MILLISECONDS);
    return { stream, done, stop };
  } catch (error) {
    release();
    throw error;
  }
}
