import { getInput } from '@actions/core';
import { type JobSettings, parseJobSettings } from '../../job/settings.ts';

export function readInputs(): JobSettings {
  return parseJobSettings((name) => getInput(name, { trimWhitespace: false }));
}
