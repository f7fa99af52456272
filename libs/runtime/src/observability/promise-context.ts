import { promiseHooks } from 'node:v8';

const CONTEXT = Symbol('context');

type Carrier<Value> = Promise<unknown> & { [CONTEXT]?: Value };

/**
 * What `AsyncLocalStorage` does, along promises alone: a timer's or a socket's callback has no context. Before
 * Node.js 24, that class hooks every asynchronous resource, which takes a twentieth of a sign-on's CPU.
 */
export class PromiseContext<Value> {
  private current: Value | undefined = undefined;
  private hooked = false;

  run<Result>(value: Value, work: () => Result): Result {
    if (!this.hooked) this.hook();
    const outer = this.current;
    this.current = value;
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }

  getStore(): Value | undefined {
    return this.current;
  }

  private hook(): void {
    this.hooked = true;
    promiseHooks.createHook({
      init: (promise: Carrier<Value>) => void (promise[CONTEXT] = this.current),
      before: (promise: Carrier<Value>) => void (this.current = promise[CONTEXT]),
      after: () => void (this.current = undefined),
    });
  }
}
