// GitHub's own parser of workflows. Node cannot load it as it is published, so it is bundled first.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { PROJECT, remove, temporaryDirectory } from './machine.js';

const directory = temporaryDirectory();
const outfile = join(directory, 'parser.cjs');
buildSync({
  stdin: { contents: "export * from '@actions/workflow-parser';", resolveDir: PROJECT },
  bundle: true,
  platform: 'node',
  outfile,
});
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = createRequire(outfile)(outfile);
remove(directory);

export async function errorsIn(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}
