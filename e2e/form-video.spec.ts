import { launchOptions } from "./browser.ts";
import { expect, test } from "./fixtures.ts";
import { control, expectStored, next, start } from "./form.ts";

const usual = await launchOptions();
const FAKE_CAMERA = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"];
test.use({ launchOptions: { ...usual, args: [...usual.args, ...FAKE_CAMERA] } });

test.beforeEach(({ ide }) => start(ide, "1. Show us your kitchen.\ntype: video\nmax size: 1"));

test("a video is uploaded within its limit, and anything else is refused in plain words", async ({ ide }) => {
  const upload = (name, mimeType, bytes) =>
    ide.preview.getByLabel("Upload a video").setInputFiles({ name, mimeType, buffer: Buffer.alloc(bytes) });
  await expect(ide.preview).toContainText("The video can be up to 1 MB.");
  await upload("notes.txt", "text/plain", 10);
  await expect(ide.preview.getByRole("alert")).toHaveText("notes.txt is not a video.");
  await upload("long.mp4", "video/mp4", 2_000_000);
  await expect(ide.preview.getByRole("alert")).toContainText("That video is 2 MB, and the limit is 1 MB.");
  await upload("kitchen.mp4", "video/mp4", 1000);
  await expect(ide.preview.getByRole("status")).toHaveText("kitchen.mp4 is attached.");
  await next(ide);
  await expectStored(ide, "kitchen.mp4");
});

test("a video is recorded, and Next waits for the recording to stop", async ({ ide }) => {
  await control(ide, "button", "Record").press("Space");
  await expect.poll(() => ide.preview.locator("video").evaluate((video) => video.currentTime)).toBeGreaterThan(1);
  await next(ide);
  await expect(ide.preview.getByRole("status")).toBeFocused();
  await control(ide, "button", "Stop recording").click();
  await expect(ide.preview.getByRole("status")).toContainText("is attached");
  await next(ide);
  await expectStored(ide, "recording.webm");
});

test("a camera that is refused leaves the upload", async ({ ide, page }) => {
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("denied", "NotAllowedError"));
  });
  await control(ide, "button", "Record").click();
  await expect(ide.preview.getByRole("alert")).toContainText("upload a video");
});
