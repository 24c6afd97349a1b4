/** Checks for JSON and YAML that came from outside. */

export type Mapping = Readonly<Record<string, unknown>>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value under a chain of keys, or undefined where the chain breaks. */
export function dig(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((at, key) => (isMapping(at) && Object.hasOwn(at, key) ? at[key] : undefined), value);
}

export function mappingAt(value: unknown, ...keys: string[]): Mapping {
  const found = dig(value, ...keys);
  return isMapping(found) ? found : {};
}

/** A scalar as text; anything else is empty. */
export function textAt(value: unknown, ...keys: string[]): string {
  const found = dig(value, ...keys);
  return typeof found === 'string' || typeof found === 'number' || typeof found === 'boolean'
    ? String(found)
    : '';
}

export function isObjectId(value: unknown): value is string {
  return typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(value);
}

export function without(mapping: Mapping, keys: readonly string[]): Mapping {
  return Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
}

export function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  return isMapping(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}

/** GitHub ignores the case of ids and names. */
export function sameName(a: string | undefined, b: string | undefined): boolean {
  return a?.toLowerCase() === b?.toLowerCase();
}
