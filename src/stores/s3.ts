import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  paginateListObjectsV2,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { LIMITS } from '../decide/limits.ts';
import { type Blobs, UNAVAILABLE } from './store.ts';

function clientFrom(env: NodeJS.ProcessEnv): S3Client {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (!accessKeyId || !secretAccessKey)
    throw new Error('AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY are not both set');
  const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined;
  // Everything is given, so that the client consults no profile and no metadata service.
  return new S3Client({
    credentials: { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined },
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1',
    defaultsMode: 'standard',
    endpoint,
    ignoreConfiguredEndpointUrls: true,
    forcePathStyle: endpoint !== undefined,
    maxAttempts: 2,
    // Many compatible services lack the newer checksums. An entry has its own.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
}

export function s3Blobs(url: URL): Blobs {
  const client = clientFrom(process.env);
  const Bucket = url.hostname;
  const root = decodeURIComponent(url.pathname)
    .replace(/^\/+/, '')
    .replace(/([^/])$/, '$1/');
  const at = (folder: string, name: string): { Bucket: string; Key: string } => ({
    Bucket,
    Key: `${root}${folder}/${name}`,
  });

  async function keysUnder(Prefix: string, abortSignal: AbortSignal): Promise<string[]> {
    const keys: string[] = [];
    for await (const page of paginateListObjectsV2({ client }, { Bucket, Prefix }, { abortSignal })) {
      for (const { Key = '' } of page.Contents ?? []) keys.push(Key.slice(Prefix.length));
    }
    return keys;
  }

  return {
    folders: async (signal) => [
      ...new Set((await keysUnder(root, signal)).map((key) => key.replace(/\/[^/]*$/, ''))),
    ],
    list: (folder, signal) => keysUnder(`${root}${folder}/`, signal),
    async get(folder, name, abortSignal) {
      try {
        const { Body, ContentLength = Infinity } = await client.send(new GetObjectCommand(at(folder, name)), {
          abortSignal,
        });
        return Body && ContentLength <= LIMITS.storedEntryBytes
          ? Buffer.from(await Body.transformToByteArray())
          : UNAVAILABLE;
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined;
        throw error;
      }
    },
    async put(folder, name, Body, abortSignal) {
      await client.send(new PutObjectCommand({ ...at(folder, name), Body }), { abortSignal });
    },
    async remove(folder, name, abortSignal) {
      await client.send(new DeleteObjectCommand(at(folder, name)), { abortSignal });
    },
  };
}
