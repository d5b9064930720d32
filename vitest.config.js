import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src/", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^shodo$/, replacement: `${source}index.ts` },
      { find: /^shodo\/(\w+)$/, replacement: `${source}$1/index.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    isolate: false,
    setupFiles: ["test/support/setup.ts"],
    // Loads mathjs as one module, not a thousand.
    deps: { optimizer: { ssr: { enabled: true, include: ["mathjs"] } } },
  },
});
