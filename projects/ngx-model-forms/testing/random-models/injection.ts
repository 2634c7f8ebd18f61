import * as model from 'ngx-model-forms/model';

// Every generated callback stands for one that calls `inject()`. It reports to `watcher` in place of
// throwing, as the library may catch what a callback throws.

export const watcher: { onCall?: () => void } = {};
let callsOutside = 0;

export function injecting<F extends (...args: never[]) => unknown>(callback: F): F {
  return new Proxy(callback, {
    apply(target, self, args) {
      if (!callsOutside) watcher.onCall?.();
      return Reflect.apply(target, self, args);
    },
  });
}

/** A function that needs no form or display, and so has no injector but its caller's. */
function outside<F extends (...args: never[]) => unknown>(run: F): F {
  return new Proxy(run, {
    apply(target, self, args) {
      callsOutside++;
      let result: unknown;
      try {
        return (result = Reflect.apply(target, self, args));
      } finally {
        const done = () => void callsOutside--;
        if (result instanceof Promise) result.then(done, done);
        else done();
      }
    },
  });
}

export const toJson = outside(model.toJson);
export const fromJson = outside(model.fromJson);
export const validateAsync = outside(model.validateAsync);
