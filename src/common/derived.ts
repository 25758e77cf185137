/** Remembers a value derived from an object that never changes. */
export function derived<K extends object, V>(derive: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, derive(key));
    return known.get(key) as V;
  };
}

/** Works a value out when it is first asked for. */
export function lazy<V>(make: () => V): () => V {
  let known: { readonly value: V } | undefined;
  return () => (known ??= { value: make() }).value;
}
