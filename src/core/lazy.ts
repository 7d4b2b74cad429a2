/** Computes a value when it is first asked for, and keeps it. */
export function lazy<Value>(compute: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => {
    kept ??= { value: compute() };
    return kept.value;
  };
}

/** Computes a value once for each object, and keeps it for as long as the object lives. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const kept = new WeakMap<Key, Value>();
  return (key) => {
    if (!kept.has(key)) kept.set(key, compute(key));
    return kept.get(key) as Value;
  };
}

/** Computes a value once for each combination of a few numbers or words. */
export function memoized<Keys extends (string | number)[], Value>(
  compute: (...keys: Keys) => Value,
): (...keys: Keys) => Value {
  const kept = new Map<string, Value>();
  return (...keys) => {
    const key = keys.join();
    if (!kept.has(key)) kept.set(key, compute(...keys));
    return kept.get(key) as Value;
  };
}
