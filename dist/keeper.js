import { runKeeper } from './bundle/index.js';
await runKeeper(process.argv[2]);
