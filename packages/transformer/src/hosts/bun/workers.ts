/** Bun starts a worker with none of the process's preloads and plugins. */
import threads from "node:worker_threads";

interface WorkerOptions {
  preload?: string | string[];
}

type WorkerClass = new (script: unknown, options?: WorkerOptions) => object;

/** Makes each worker that this thread starts, by the web's interface or by Node's, load `module` first. */
export function preloadInWorkers(module: string): void {
  for (const owner of [globalThis, threads] as unknown as { Worker: WorkerClass }[]) {
    owner.Worker = class Worker extends owner.Worker {
      constructor(script: unknown, options?: WorkerOptions) {
        super(script, { ...options, preload: [module, options?.preload ?? []].flat() });
      }
    };
  }
}
