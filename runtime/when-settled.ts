function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** A `finally` for a function that may be sync or async. `end` gets the result, or nothing after a failure. */
export function whenSettled(body: () => unknown, end: (result?: unknown) => void): unknown {
  const succeed = (result: unknown): unknown => {
    end(result);
    return result;
  };
  const fail = (thrown: unknown): never => {
    end();
    throw thrown;
  };
  let result: unknown;
  try {
    result = body();
  } catch (thrown) {
    fail(thrown);
  }
  return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
}
