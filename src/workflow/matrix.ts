/** The legs of a matrix, as GitHub works them out. */
import { data } from '@actions/expressions';
import { equals } from '@actions/expressions/result';
import { isMapping, type Mapping, textsIn, without } from '../decide/data.ts';
import { digestOf } from '../decide/digest.ts';

export interface Leg {
  readonly values: Mapping;
  /** Its values of the matrix's own keys. A leg that `include` added has none, and cannot be excluded. */
  readonly combination?: Mapping;
}

const MOST_LEGS = 256;

/** Each value in the filter is compared as by `==`, so that 20 matches "20". */
function matches(filter: unknown, value: unknown): boolean {
  if (typeof filter === 'object' && filter !== null) {
    return Object.entries(filter).every(([key, part]) =>
      matches(part, (value as Record<string, unknown> | null | undefined)?.[key]),
    );
  }
  const convert = (plain: unknown): data.ExpressionData =>
    JSON.parse(JSON.stringify(plain ?? null), data.reviver) as data.ExpressionData;
  return equals(convert(filter), convert(value));
}

function listOf(value: unknown): Mapping[] {
  return Array.isArray(value) ? value.filter(isMapping) : [];
}

/** Undefined unless the matrix is written out in full. */
export function legsOf(matrix: unknown): Leg[] | undefined {
  if (!isMapping(matrix) || textsIn(matrix).some((text) => text.includes('${{'))) return undefined;
  const vectors = Object.entries(without(matrix, ['include', 'exclude']));
  let combinations: Mapping[] = vectors.length > 0 ? [{}] : [];
  for (const [key, values] of vectors) {
    if (!Array.isArray(values) || combinations.length * values.length > 16 * MOST_LEGS) return undefined;
    combinations = combinations.flatMap((combination) =>
      values.map((value: unknown) => ({ ...combination, [key]: value })),
    );
  }
  combinations = combinations.filter(
    (combination) => !listOf(matrix.exclude).some((filter) => matches(filter, combination)),
  );

  const keys = vectors.map(([key]) => key);
  const extending = (item: Mapping, combination: Mapping): boolean =>
    keys.every((key) => !(key in item) || matches(item[key], combination[key]));
  const includes = listOf(matrix.include);
  const legs = [
    ...combinations.map((combination) => ({
      combination,
      values: includes
        .filter((item) => extending(item, combination))
        .reduce((values, item) => ({ ...values, ...without(item, keys) }), combination),
    })),
    ...includes
      .filter((item) => !combinations.some((combination) => extending(item, combination)))
      .map((values) => ({ values })),
  ];
  return legs.length > 0 && legs.length <= MOST_LEGS ? legs : undefined;
}

/** The most of `skippable` that `exclude` can drop without losing another leg, or turning an `include` into a new one. */
export function exclusionsFor(matrix: Mapping, legs: readonly Leg[], skippable: readonly Leg[]): Mapping[] {
  const idsOf = (some: readonly Leg[]): string[] => some.map(({ values }) => digestOf(values));
  const known = new Set(idsOf(legs));
  const needed = idsOf(legs.filter((leg) => !skippable.includes(leg)));
  const exclude: Mapping[] = [];
  for (const { combination } of skippable) {
    if (!combination) continue;
    const left = new Set(
      idsOf(legsOf({ ...matrix, exclude: [...listOf(matrix.exclude), ...exclude, combination] }) ?? []),
    );
    if (left.size > 0 && needed.every((id) => left.has(id)) && [...left].every((id) => known.has(id)))
      exclude.push(combination);
  }
  return exclude;
}
