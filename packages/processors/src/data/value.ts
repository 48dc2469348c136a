export type Scalar = string | number | boolean | null;

/** A mapping is a Map, so that its order is kept and `__proto__` is a key like any other. */
export type Data = Scalar | Data[] | Map<string, Data>;

export const isScalar = (value: Data): value is Scalar => typeof value !== 'object' || value === null;

export function isSameData(left: Data, right: Data, {ordered = true} = {}): boolean {
  if (Array.isArray(left)) {
    return (
      Array.isArray(right) &&
      left.length === right.length &&
      left.every((item, index) => isSameData(item, right[index]!, {ordered}))
    );
  }

  if (!(left instanceof Map)) return Object.is(left, right);

  if (!(right instanceof Map) || left.size !== right.size) return false;

  const keys = [...right.keys()];

  return [...left].every(
    ([key, value], index) =>
      (ordered ? keys[index] === key : right.has(key)) && isSameData(value, right.get(key)!, {ordered}),
  );
}
