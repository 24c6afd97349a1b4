// Evaluates a workflow's expressions as the runner does.
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';

const CONTEXTS = [
  'github',
  'env',
  'vars',
  'job',
  'steps',
  'runner',
  'secrets',
  'strategy',
  'matrix',
  'needs',
  'inputs',
];

function evaluate(source, contexts) {
  const status = contexts.job?.status ?? 'success';
  const states = {
    always: true,
    success: status === 'success',
    failure: status === 'failure',
    cancelled: status === 'cancelled',
  };
  const functions = Object.entries(states).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, CONTEXTS, functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((one) => [one.name, one]))).evaluate();
}

export function render(template, contexts) {
  return String(template ?? '').replace(/\$\{\{(.*?)\}\}(?!\})/gs, (_, source) =>
    evaluate(source, contexts).coerceString(),
  );
}

export function renderAll(mapping, contexts) {
  return Object.fromEntries(
    Object.entries(mapping ?? {}).map(([name, value]) => [name, render(value, contexts)]),
  );
}

export function isTrue(condition, contexts) {
  const source = String(condition ?? 'true').replace(/^\s*\$\{\{(.*)\}\}\s*$/s, '$1');
  const checksStatus = /\b(?:always|success|failure|cancelled)\(/.test(source);
  return truthy(evaluate(checksStatus ? source : `success() && (${source})`, contexts));
}
