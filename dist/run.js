import { runRunAction } from './bundle/index.js';
await runRunAction(import.meta.dirname);
