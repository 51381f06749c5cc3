import type { Response } from 'express';

/**
 * A view of `res` for one handler. All middleware shares the one object, so only the way that a call has come
 * tells the handler's answer from that of, say, a timeout. Methods run on `res` itself, which Node insists on.
 */
export class OwnResponse {
  readonly view: Response;
  /** Whether a call that came through the view is running now. */
  isCalling = false;

  constructor(res: Response) {
    const method: ProxyHandler<(...args: unknown[]) => unknown> = {
      apply: (call, self, args: unknown[]) => {
        const wasCalling = this.isCalling;
        this.isCalling = true;
        try {
          const result = call.apply(self === this.view ? res : self, args);
          return result === res ? this.view : result;
        } finally {
          this.isCalling = wasCalling;
        }
      },
    };
    this.view = new Proxy(res, {
      get(_, key) {
        const value: unknown = Reflect.get(res, key);
        const isMethod = typeof value === 'function' && key !== 'app' && key !== 'constructor';
        return isMethod ? new Proxy(value as () => unknown, method) : value;
      },
      set: (_, key, value) => Reflect.set(res, key, value),
    });
  }
}
