/** When a workflow runs, and when a condition in it can hold. */
import { dig, isMapping, type Mapping, textsIn } from '../decide/data.ts';
import { CHANGE_EVENTS } from '../decide/job-verdict.ts';
import { conditionOf, Expressions, type Reference } from '../workflow/expressions.ts';

export function eventsOf({ on }: Mapping): Mapping {
  return isMapping(on) ? on : Object.fromEntries(textsIn(on).map((name) => [name, null]));
}

/** Those of its events on which a job can be skipped. */
export function changeEventsOf(workflow: Mapping): string[] {
  const events = eventsOf(workflow);
  if ('workflow_call' in events) return CHANGE_EVENTS;
  const has = (kind: string): boolean => [kind, `${kind}-ignore`].some((key) => dig(events, 'push', key));
  return CHANGE_EVENTS.filter(
    (name) => name in events && (name !== 'push' || has('branches') || !has('tags')),
  );
}

/** GitHub's filter patterns are not globs: `+` and `?` are as in a regular expression. The last match decides. */
function passesFilter(patterns: readonly string[], branch: string): boolean {
  const last = patterns.findLast((pattern) => {
    const source = pattern
      .replace(/^!/, '')
      .replace(/\*\*?|[.(){}|^$]/g, (part) => (part === '**' ? '.*' : part === '*' ? '[^/]*' : `\\${part}`));
    try {
      return new RegExp(`^${source}$`).test(branch);
    } catch {
      return false;
    }
  });
  return last !== undefined && !last.startsWith('!');
}

export function runsOnPushTo(workflow: Mapping, branch: string): boolean {
  const events = eventsOf(workflow);
  if (!changeEventsOf(workflow).includes('push')) return false;
  const wanted = textsIn(dig(events, 'push', 'branches'));
  return (
    (wanted.length === 0 || passesFilter(wanted, branch)) &&
    !passesFilter(textsIn(dig(events, 'push', 'branches-ignore')), branch)
  );
}

/** Parts of the event that only other kinds of event have. */
const OF_OTHER_EVENTS = ['release', 'inputs', 'schedule', 'comment', 'issue', 'workflow_run'];

export function mayHoldOn(condition: string, eventName: string, ref: string): boolean {
  const github = {
    event_name: eventName,
    ref,
    ref_type: 'branch',
    ref_name: ref.replace(/^refs\/\w+\//, ''),
  };
  const isPush = eventName === 'push';
  const absent = [...OF_OTHER_EVENTS, ...(eventName === 'pull_request' ? [] : ['pull_request'])];
  const isKnown = ([context, key = '', part = '']: Reference): boolean =>
    context === 'github' &&
    (key === 'event'
      ? absent.includes(part) || part === 'ref'
      : key in github || (isPush && key === 'head_ref'));
  const expressions = new Expressions({ github: { ...github, event: isPush ? { ref } : {} } });
  return expressions.truthOf(conditionOf(condition), isKnown) !== false;
}

/** False for what only a tag, a release, a schedule or a person starts. Any text in the condition may name a branch. */
export function mayHoldOnChange(condition: string, workflow: Mapping): boolean {
  const named = [...condition.matchAll(/'([^']*)'/g)].map(([, text = '']) => text);
  const branches = ['any', ...named.filter((text) => !/\btags\b/.test(text))];
  const refs = branches.map((name) => (name.startsWith('refs/') ? name : `refs/heads/${name}`));
  return changeEventsOf(workflow).some((name) =>
    (name === 'pull_request' ? ['refs/pull/1/merge'] : refs).some((ref) => mayHoldOn(condition, name, ref)),
  );
}
