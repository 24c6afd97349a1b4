import { runAtimeDaemon } from './bundle/index.js';
await runAtimeDaemon(process.argv[2]);
