import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The newest that runs on Node 20. */
const PNPM = "pnpm@10.34.10";

/** What `npm install --global` or `--omit=dev` leaves in the environment, and would mislead our own install. */
const INHERITED = /^(npm_config_(global|prefix|local_prefix|location|omit|production|dry_run|json)|node_env)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/**
 * Runs a program to its end, and ends this one if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {void}
 */
function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, env, stdio: "inherit", ...options });
  if (error) process.stderr.write(`cannot run ${program}: ${error.message}\n`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs what the lockfile names: for these workspace packages and all that they import, or else for all.
 * @param {string[]} packages
 * @returns {void}
 */
export function install(...packages) {
  const filters = packages.map((name) => `--filter=${name}...`);
  // `--ignore-scripts` keeps pnpm from calling `prepare`, which calls this.
  const flags = [
    "--frozen-lockfile",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
    "--config.updateNotifier=false",
  ];
  // On Windows only a shell can start npx. Progress goes to standard error, since `npm pack --json` owns the output.
  const command = ["npx --yes --prefer-offline", PNPM, "install", ...flags, ...filters].join(" ");
  run(command, [], { shell: true, stdio: ["ignore", 2, 2] });
}

/**
 * Runs a script with this Node.
 * @param {string} script
 * @param {string[]} args
 * @param {string} folder where it runs, and where `script` is, relative to the root
 * @returns {void}
 */
export function node(script, args, folder = ".") {
  run(process.execPath, [script, ...args], { cwd: join(ROOT, folder) });
}

/**
 * Runs the program of an installed package, without the shell that its link in `.bin` would need on Windows.
 * @param {string} name the package
 * @param {string[]} args
 * @param {string} folder the workspace package that depends on it
 * @returns {void}
 */
export function tool(name, args, folder = ".") {
  const home = join(ROOT, folder, "node_modules", name);
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const [script = ""] = Object.values(/** @type {{ bin: Record<string, string> }} */ (manifest).bin);
  node(join(home, script), args, folder);
}
