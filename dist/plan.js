import { runStage } from './bundle/index.js';
runStage('plan', import.meta.dirname);
