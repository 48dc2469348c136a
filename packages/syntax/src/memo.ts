/** The stored value, made and stored first if there is none. */
export function memo<Key, Value>(table: Map<Key, Value>, key: Key, make: () => Value): Value {
  const known = table.get(key);

  if (known !== undefined || table.has(key)) return known as Value;

  const made = make();

  table.set(key, made);

  return made;
}
