/** A `Map` or a `WeakMap`. */
type Table<Key, Value> = Pick<Map<Key, Value>, 'get' | 'has'> & {set(key: Key, value: Value): unknown};

/** The stored value, made and stored first if there is none. */
export function memo<Key, Value>(table: Table<Key, Value>, key: Key, make: () => Value): Value {
  const known = table.get(key);

  if (known !== undefined || table.has(key)) return known as Value;

  const made = make();

  table.set(key, made);

  return made;
}
