import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** Where Chrome's installers put it on the systems that leave it off the PATH. */
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ...[process.env["ProgramFiles"], process.env["LocalAppData"]].flatMap((folder) =>
    folder ? [path.join(folder, "Google", "Chrome", "Application", "chrome.exe")] : [],
  ),
];

/** Without these, Chromium calls home at every start. */
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

async function findChromium(): Promise<string> {
  const setting = process.env["CANVASS_BROWSER"];
  if (setting) {
    if (existsSync(setting)) return setting;
    throw new Error(`CANVASS_BROWSER names ${setting}, which does not exist`);
  }
  const folders = (process.env["PATH"] ?? "").split(path.delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = [...onPath, ...INSTALLED, chromium.executablePath()].find((file) => existsSync(file));
  if (found) return found;
  if (process.platform === "linux" && process.arch === "x64") {
    const { default: packaged } = await import("@sparticuz/chromium");
    return packaged.executablePath();
  }
  throw new Error("no Chromium found: install Chrome, or set CANVASS_BROWSER to a Chromium or Chrome program");
}

/** How to start the first Chromium that this machine has. */
export async function launchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findChromium(), args: OFFLINE };
}
