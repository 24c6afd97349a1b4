import { runStep } from './bundle/index.js';
await runStep(import.meta.dirname);
