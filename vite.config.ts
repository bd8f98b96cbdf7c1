import { fileURLToPath } from "node:url";
import { lezer } from "@lezer/generator/rollup";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";

function at(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function grammars(): Plugin {
  return lezer() as Plugin;
}

/** `vite` and `vite build`: the IDE, as a static site that works from any folder. */
function ide(): ViteUserConfig {
  return {
    root: at("app"),
    publicDir: at("public"),
    base: "./",
    plugins: [grammars(), react()],
    worker: { format: "es", plugins: () => [grammars()] },
    // The scan does not follow `new Worker(…)`, and a dependency that it misses reloads the page when first used.
    optimizeDeps: { entries: ["index.html", "src/**/*.{ts,tsx}"] },
    build: { outDir: at("dist/app"), emptyOutDir: true, target: "es2023" },
  };
}

/** `vite build --ssr`: the command line with all its dependencies, a chunk for each command. */
function commandLine(): ViteUserConfig {
  return {
    publicDir: false,
    plugins: [grammars()],
    ssr: { noExternal: true },
    build: {
      outDir: at("dist/cli"),
      emptyOutDir: true,
      target: "node20",
      rolldownOptions: {
        input: { canvass: at("packages/cli/src/canvass.ts") },
        output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
      },
    },
  };
}

/** `vitest`: every package's unit tests. */
function unitTests(): ViteUserConfig {
  return {
    root: at("."),
    plugins: [grammars(), react()],
    test: { include: ["{app,packages/*}/test/**/*.test.{ts,tsx}"], testTimeout: 60_000, hookTimeout: 120_000 },
  };
}

export default defineConfig(({ mode, isSsrBuild }) => {
  if (mode === "test") return unitTests();
  return isSsrBuild ? commandLine() : ide();
});
