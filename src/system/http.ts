import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { HttpClient } from '@actions/http-client';
import { textAt } from '../decide/data.ts';
import { until } from './time.ts';

export interface Request {
  readonly method: string;
  readonly url: string;
  readonly headers?: OutgoingHttpHeaders;
  readonly body?: Buffer;
  readonly limit?: number;
  readonly signal: AbortSignal;
}

export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, detail: string) {
    super(`HTTP ${status}${detail && `: ${detail}`}`);
    this.status = status;
  }
}

/** The reply began well, but was cut short or ran past its limit. */
export class BrokenBody extends Error {}

const RETRY_DELAY = 250;

function complaintIn(body: Buffer): string {
  try {
    const reply: unknown = JSON.parse(body.toString());
    return (textAt(reply, 'msg') || textAt(reply, 'message')).slice(0, 200);
  } catch {
    return '';
  }
}

export async function open({
  method,
  url,
  headers = {},
  body,
}: Omit<Request, 'signal'>): Promise<IncomingMessage> {
  // This client, unlike fetch, honours the runner's proxy settings.
  const client = new HttpClient('diff-tracer');
  const { message } = await (body
    ? client.sendStream(method, url, Readable.from([body]), { ...headers, 'content-length': body.length })
    : client.request(method, url, null, headers));
  return message;
}

async function attempt({ limit = 1024 * 1024, ...request }: Request): Promise<Buffer> {
  const message = await open(request);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of message as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch {
    throw new BrokenBody('it was cut short');
  }
  const status = message.statusCode ?? 0;
  if (status < 200 || status >= 300) throw new HttpError(status, complaintIn(Buffer.concat(chunks)));
  if (size > limit) throw new BrokenBody('it is over the size limit');
  return Buffer.concat(chunks);
}

async function withOneRetry(request: Request): Promise<Buffer> {
  try {
    return await attempt(request);
  } catch (error) {
    if (error instanceof BrokenBody || (error instanceof HttpError && error.status < 500)) throw error;
    await sleep(RETRY_DELAY);
    return attempt(request);
  }
}

/** The body of a successful reply. On abort the socket is left to the end of the process. */
export function send(request: Request): Promise<Buffer> {
  return until(request.signal, () => withOneRetry(request));
}

export async function sendJson(request: Omit<Request, 'body'>, value?: unknown): Promise<unknown> {
  const reply = await send({
    ...request,
    headers: { 'content-type': 'application/json', ...request.headers },
    ...(value === undefined ? {} : { body: Buffer.from(JSON.stringify(value)) }),
  });
  return reply.length === 0 ? undefined : (JSON.parse(reply.toString()) as unknown);
}
