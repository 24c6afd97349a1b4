// Stands in for actions/upload-artifact and download-artifact, on the libraries that they use.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import client from '@actions/artifact';
import { getInput, setOutput, warning } from '@actions/core';
import { create } from '@actions/glob';
import { minimatch } from 'minimatch';
import {
  CreateArtifactRequest,
  CreateArtifactResponse,
} from '../../../node_modules/@actions/artifact/lib/generated/index.js';

// The client takes any other host for GitHub Enterprise Server, and never calls this one.
process.env.GITHUB_SERVER_URL = 'http://github.localhost:9';

if (process.env.ACT) {
  // act does not escape the "=" that ends its signature, and the blob client would cut it off.
  const fromJson = CreateArtifactResponse.fromJson.bind(CreateArtifactResponse);
  CreateArtifactResponse.fromJson = (...args) => {
    const reply = fromJson(...args);
    return { ...reply, signedUploadUrl: reply.signedUploadUrl.replace('=&', '%3D&') };
  };
  // Its server refuses a request with this field, which is newer than it is.
  const toJson = CreateArtifactRequest.toJson.bind(CreateArtifactRequest);
  CreateArtifactRequest.toJson = (request, options) => toJson({ ...request, mimeType: undefined }, options);
}

export async function upload() {
  const globber = await create(getInput('path'), {
    excludeHiddenFiles: getInput('include-hidden-files') !== 'true',
  });
  const files = (await globber.glob()).filter((file) => statSync(file).isFile());
  if (files.length === 0) {
    if (getInput('if-no-files-found') === 'error') throw new Error('No files were found');
    return warning('No files were found');
  }
  let [root] = globber.getSearchPaths();
  while (!files.every((file) => file.startsWith(join(root, '/')))) root = dirname(root);
  setOutput('artifact-id', (await client.uploadArtifact(getInput('name') || 'artifact', files, root)).id);
}

export async function download() {
  const [name, ids, pattern] = ['name', 'artifact-ids', 'pattern'].map((input) => getInput(input));
  const wanted = (await client.listArtifacts({ latest: true })).artifacts.filter((one) =>
    name
      ? one.name === name
      : ids
        ? ids.split(',').map(Number).includes(one.id)
        : minimatch(one.name, pattern || '*'),
  );
  if (name && wanted.length === 0) throw new Error(`Artifact ${name} was not found`);
  const isFlat = wanted.length === 1 || getInput('merge-multiple') === 'true';
  for (const one of wanted)
    await client.downloadArtifact(one.id, { path: resolve(getInput('path'), isFlat ? '' : one.name) });
}
