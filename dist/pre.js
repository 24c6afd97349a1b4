import { runStage } from './bundle/index.js';
runStage('pre', import.meta.dirname);
