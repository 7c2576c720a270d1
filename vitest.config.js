import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const common = {
  // A test compiles real projects, and a hook may install packages.
  testTimeout: 180_000,
  hookTimeout: 400_000,
  // What was built is tested as Node loads it.
  server: { deps: { external: [/\/dist\//] } },
};

export default defineConfig({
  test: {
    // Most tests wait for a child process, so no core is kept back.
    maxWorkers: availableParallelism(),
    globalSetup: "test/support/pack.js",

    projects: [
      {
        test: {
          ...common,
          name: "main",
          include: ["test/**/*.test.js"],
          exclude: ["test/matrix", "**/node_modules/**", "**/.scratch/**"],
        },
      },
      { test: { ...common, name: "matrix", include: ["test/matrix/*.test.js"] } },
    ],
  },
});
