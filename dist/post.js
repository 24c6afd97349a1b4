import { runStage } from './bundle/index.js';
runStage('post', import.meta.dirname);
