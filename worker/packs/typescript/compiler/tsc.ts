// TypeScript's own compiler, in a worker of its own. Starting it takes too long for the thread that all runs share.
import { expose } from 'comlink';
import { compile } from './compile.ts';

expose(compile);
