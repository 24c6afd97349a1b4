/** Reads .diff-tracer.yml. */
import { isMapping, type Mapping, textAt } from '../decide/data.ts';
import { messageOf } from '../decide/text.ts';
import { parseGlobs, parseNames, UsageError } from '../system/settings.ts';
import { parseYaml } from '../workflow/document.ts';
import { type GivenSettings, LIST_SETTINGS, parseSettings, type Rule, SINGLE_SETTINGS } from './settings.ts';

export interface Config {
  readonly given: GivenSettings;
  readonly rules: readonly Rule[];
}

/** A shard belongs to one run, not to the repository. */
const SINGLES = SINGLE_SETTINGS.filter((name) => name !== 'shard');

function checkKeys(mapping: Mapping, known: readonly string[], where: string): void {
  const unknown = Object.keys(mapping).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new UsageError(
      `${where} has the unknown key ${JSON.stringify(unknown)}. Use: ${known.join(', ')}.`,
    );
}

function textOf(mapping: Mapping, key: string, where: string, isList: boolean): string {
  const value = mapping[key] ?? '';
  const items: unknown[] = isList && Array.isArray(value) ? value : [value];
  if (items.some((item) => typeof item === 'object')) {
    throw new UsageError(
      `"${key}" in ${where} must be ${isList ? 'text, or a list of texts' : 'a single value'}.`,
    );
  }
  return items.map((item) => textAt(item)).join('\n');
}

function ruleOf(value: unknown, where: string): Rule {
  const example = 'For example: { when: db/schema.rb, run: "spec/models/**" }';
  if (!isMapping(value)) throw new UsageError(`${where} must be a mapping. ${example}`);
  checkKeys(value, ['when', 'env', 'run'], where);
  const list = (key: string, parse: typeof parseGlobs): string[] =>
    parse(`${key}" in "${where}`, textOf(value, key, where, true));
  const rule = { when: list('when', parseGlobs), env: list('env', parseNames), run: list('run', parseGlobs) };
  if (rule.run.length > 0 && rule.when.length + rule.env.length > 0) return rule;
  throw new UsageError(`${where} needs "run", and "when" or "env". ${example}`);
}

export function parseConfig(bytes: Buffer, file: string): Config {
  let config: Mapping;
  try {
    config = parseYaml(bytes, file);
  } catch (error) {
    const hint = /alias/i.test(messageOf(error)) ? ' A glob that starts with * needs quotes.' : '';
    throw new UsageError(`${messageOf(error)}.${hint}`);
  }
  checkKeys(config, [...LIST_SETTINGS, ...SINGLES, 'rules'], file);
  const given = Object.fromEntries([
    ...LIST_SETTINGS.map((key) => [key, textOf(config, key, file, true)] as const),
    ...SINGLES.map((key) => [key, textOf(config, key, file, false)] as const),
  ]);
  parseSettings(given, (name) => `${name}" in "${file}`);
  const rules = config.rules ?? [];
  if (!Array.isArray(rules)) throw new UsageError(`"rules" in ${file} must be a list.`);
  return { given, rules: rules.map((rule, at) => ruleOf(rule, `rule ${at + 1} of ${file}`)) };
}
