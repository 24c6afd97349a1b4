// Starts a job, prints its folder once it is being traced, and waits to be killed.
import { Project } from '../project.js';
import { installation } from '../machine.js';

const project = await Project.create(JSON.parse(process.argv[2]));
await project.run({
  afterStep() {
    console.log(JSON.stringify([project.root, installation().root]));
    return new Promise(() => {});
  },
});
