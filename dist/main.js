import { runStage } from './bundle/index.js';
runStage('main', import.meta.dirname);
