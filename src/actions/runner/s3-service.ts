/** Later steps often sign in to AWS, or point at a mock of it. A trace has to go where the verdict looked for one. */
import { getState, saveState } from '@actions/core';
import { digestOf } from '../../decide/digest.ts';

const SERVICE = ['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'];

interface Service {
  readonly variables: Record<string, string>;
  /** A digest of the key's id, if the key came without a session token. */
  readonly lastingKey?: string;
}

const keyDigest = (): string => digestOf(process.env.AWS_ACCESS_KEY_ID ?? '');

/** State is kept in a file that later steps can read, so it gets no credential. */
export function rememberService(): void {
  const service: Service = {
    variables: Object.fromEntries(SERVICE.map((name) => [name, process.env[name] ?? ''])),
    lastingKey: process.env.AWS_SESSION_TOKEN ? undefined : keyDigest(),
  };
  saveState('service', JSON.stringify(service));
}

export function recallService(): void {
  const state = getState('service');
  if (!state) return;
  const { variables, lastingKey } = JSON.parse(state) as Service;
  Object.assign(process.env, variables, lastingKey === keyDigest() && { AWS_SESSION_TOKEN: '' });
}
