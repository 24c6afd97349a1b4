/** Takes `${{ }}` expressions apart: into what can be evaluated from here, and what they refer to besides. */
import { data, Evaluator, type Expr, Lexer, Parser, wellKnownFunctions } from '@actions/expressions';
import {
  Binary,
  ContextAccess,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
  Unary,
} from '@actions/expressions/ast';
import { truthy } from '@actions/expressions/result';
import type { Mapping } from '../decide/data.ts';
import { messageOf } from '../decide/text.ts';
import { UnreadableWorkflow } from './document.ts';

/** A context and the literal keys that follow it, as written. */
export type Reference = readonly string[];

export interface Dissection {
  /** The values of the largest parts that could be evaluated. */
  readonly values: unknown[];
  readonly references: Reference[];
}

export const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(
  ' ',
);
const WHILE_PASSING: Record<string, boolean> = {
  always: true,
  success: true,
  failure: false,
  cancelled: false,
};
const RUNNER_FUNCTIONS = ['always', 'success', 'failure', 'cancelled', 'hashFiles'].map((name) => ({
  name,
  minArgs: 0,
  maxArgs: 255,
}));
/** `}}` inside a quoted string does not end the expression. */
const EXPRESSION = /\$\{\{((?:[^'}]|'[^']*'|\}(?!\}))*)\}\}/g;

export function expressionsIn(template: string): string[] {
  return [...template.matchAll(EXPRESSION)].map((match) => (match[1] ?? '').trim());
}

/** The text around a template's expressions. */
export function literalParts(template: string): string[] {
  return template.split(EXPRESSION).filter((_, at) => at % 2 === 0);
}

/** Text around `${{ }}` makes an `if` a string, which is always true. */
export function isOneExpression(condition: string): boolean {
  const around = literalParts(condition);
  return around.length === 1 || (around.length === 2 && around.join('') === '');
}

export function conditionOf(text: string): string {
  return isOneExpression(text) ? (expressionsIn(text)[0] ?? (text.trim() || 'true')) : 'true';
}

function parse(source: string): Expr {
  try {
    return new Parser(new Lexer(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
  } catch (error) {
    throw new UnreadableWorkflow(`the expression "${source}" cannot be parsed: ${messageOf(error)}`);
  }
}

function referenceOf(node: Expr): Reference | undefined {
  if (node instanceof ContextAccess) return [node.name.lexeme.toLowerCase()];
  if (!(node instanceof IndexAccess && node.index instanceof Literal)) return undefined;
  const base = referenceOf(node.expr);
  return base && [...base, node.index.literal.coerceString()];
}

function childrenOf(node: Expr): Expr[] {
  if (node instanceof Unary) return [node.expr];
  if (node instanceof Binary) return [node.left, node.right];
  if (node instanceof Logical || node instanceof FunctionCall) return node.args;
  if (node instanceof Grouping) return [node.group];
  if (node instanceof IndexAccess) return [node.expr, node.index];
  return [];
}

const isOr = (node: Expr): boolean => node instanceof Logical && node.operator.lexeme === '||';

function referencesIn(node: Expr): Reference[] {
  const reference = referenceOf(node);
  return reference ? [reference] : childrenOf(node).flatMap(referencesIn);
}

function needsRunner(node: Expr): boolean {
  const own =
    node instanceof FunctionCall &&
    !Object.hasOwn(wellKnownFunctions, node.functionName.lexeme.toLowerCase());
  return own || childrenOf(node).some(needsRunner);
}

/** The reference that an expression passes on whole: `a.b`, or `toJSON(a.b)`. */
export function wholeReference(source: string): { reference: Reference; asJson: boolean } | undefined {
  const node = parse(source);
  const [argument] =
    node instanceof FunctionCall && node.functionName.lexeme.toLowerCase() === 'tojson' ? node.args : [];
  const reference = referenceOf(argument ?? node);
  return reference && { reference, asJson: argument !== undefined };
}

function resultsIn(node: Expr, mayBeFalse: boolean): (Reference | undefined)[] {
  if (node instanceof Grouping) return resultsIn(node.group, mayBeFalse);
  if (!(node instanceof Logical)) return [referenceOf(node)];
  if (isOr(node))
    return node.args.flatMap((arg, at) => resultsIn(arg, mayBeFalse && at === node.args.length - 1));
  return (mayBeFalse ? node.args : node.args.slice(-1)).flatMap((arg) => resultsIn(arg, mayBeFalse));
}

/** What an expression can come out as: `a && b || c` as b or c. Undefined stands for what is no plain reference. */
export function resultsOf(source: string): (Reference | undefined)[] {
  return resultsIn(parse(source), true);
}

export class Expressions {
  readonly #contexts: Mapping;
  #converted: data.Dictionary | undefined;

  constructor(contexts: Mapping) {
    this.#contexts = contexts;
  }

  #evaluate(node: Expr, isKnown: (reference: Reference) => boolean): data.ExpressionData | undefined {
    if (needsRunner(node) || !referencesIn(node).every(isKnown)) return undefined;
    this.#converted ??= JSON.parse(JSON.stringify(this.#contexts), data.reviver) as data.Dictionary;
    try {
      return new Evaluator(node, this.#converted).evaluate();
    } catch {
      // Such as fromJSON('') in a branch that the runner never takes. Its operands are still evaluated.
      return undefined;
    }
  }

  /** Of a condition's operands only the truth counts, so that `if: github.head_ref` is alike on all branches. */
  dissect(source: string, isCondition: boolean, isKnown: (reference: Reference) => boolean): Dissection {
    const result: Dissection = { values: [], references: [] };
    const visit = (node: Expr, asTruth: boolean): void => {
      if (referencesIn(node).length === 0) return;
      const value = this.#evaluate(node, isKnown);
      const reference = referenceOf(node);
      if (value) result.values.push(asTruth ? truthy(value) : JSON.stringify(value, data.replacer));
      else if (reference) result.references.push(reference);
      else {
        const logical = node instanceof Logical || node instanceof Grouping || node instanceof Unary;
        for (const child of childrenOf(node)) visit(child, asTruth && logical);
      }
    };
    if (source !== '') visit(parse(source), isCondition);
    return result;
  }

  #truth(node: Expr, isKnown: (reference: Reference) => boolean): boolean | undefined {
    const value = this.#evaluate(node, isKnown);
    if (value) return truthy(value);
    if (node instanceof FunctionCall) return WHILE_PASSING[node.functionName.lexeme.toLowerCase()];
    if (!(node instanceof Logical || node instanceof Grouping || node instanceof Unary)) return undefined;
    const truths = childrenOf(node).map((child) => this.#truth(child, isKnown));
    const deciding = isOr(node);
    const truth = truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
    return node instanceof Unary && truth !== undefined ? !truth : truth;
  }

  /** In a job that has not failed. Undefined if it turns on something unknown. */
  truthOf(source: string, isKnown: (reference: Reference) => boolean): boolean | undefined {
    return this.#truth(parse(source), isKnown);
  }

  /** The references within each `fromJSON` that may be reached, and that fails when all that is unknown is empty. */
  failingJson(source: string, isKnown: (reference: Reference) => boolean): Reference[] {
    const visit = (node: Expr): Reference[] => {
      if (node instanceof FunctionCall && node.functionName.lexeme.toLowerCase() === 'fromjson')
        return this.#evaluate(node, () => true) ? [] : referencesIn(node);
      const children = childrenOf(node);
      const last =
        node instanceof Logical
          ? children.findIndex((child) => this.#truth(child, isKnown) === isOr(node))
          : -1;
      return (last < 0 ? children : children.slice(0, last + 1)).flatMap(visit);
    };
    return /fromjson/i.test(source) ? visit(parse(source)) : [];
  }

  /** A template's text, or undefined if that depends on something unknown. */
  render(template: string, isKnown: (reference: Reference) => boolean): string | undefined {
    const values = expressionsIn(template).map((source) => this.#evaluate(parse(source), isKnown));
    if (values.includes(undefined)) return undefined;
    return literalParts(template)
      .map((text, at) => text + (values[at]?.coerceString() ?? ''))
      .join('');
  }
}

export function referencesOf(source: string): Reference[] {
  return source === '' ? [] : referencesIn(parse(source));
}
