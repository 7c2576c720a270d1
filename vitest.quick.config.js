// `npm run test:quick`: the tests that need no build, no packing and no child process, run against the source.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const RUNTIME = join(import.meta.dirname, "packages/runtime");
const { name, exports } = JSON.parse(readFileSync(join(RUNTIME, "package.json"), "utf8"));

const sourceOf = (target) => join(RUNTIME, target.import.default.replace("dist/esm", "src").replace(/\.js$/, ".ts"));

const alias = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ find: new RegExp(`^${path.replace(".", name)}$`), replacement: sourceOf(target) }));

export default defineConfig({
  resolve: { alias },
  test: {
    testTimeout: 60_000,
    include: [
      "test/detect/{escaping,fuzz-finds,gate,names,shapes,shortcuts,stacks,strings}.test.js",
      "test/runtime/{credentials,formats,masks,names}.test.js",
      "test/loggers/{failed-queries,like-the-logger,mask-logger,winston}.test.js",
      "test/telemetry/{opentelemetry,sentry}.test.js",
      "test/compiler/from-source.test.js",
      "test/cli/tsconfig.test.js",
    ],
  },
});
