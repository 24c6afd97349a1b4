/** Everything that the action shows goes through here, so that text stays text. */
import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { printable } from '../../decide/text.ts';

export function say(line: string): void {
  core.info(printable(line));
}

let warned = false;

/** A job gets one warning from us. Any further trouble is an ordinary line. */
export function warn(line: string): void {
  if (warned || core.getState('warned')) {
    say(line);
    return;
  }
  warned = true;
  core.warning(printable(line));
  try {
    core.saveState('warned', 'true');
  } catch {
    // At worst there is a second warning.
  }
}

export function alarm(line: string): void {
  core.error(printable(line));
}

export function addToSummary(html: string): void {
  try {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (file) appendFileSync(file, `${html}\n`);
  } catch {
    // The log has said it all.
  }
}
