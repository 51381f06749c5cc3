import { runProcess } from './run-process.js';

/** The build puts the package's version here. */
declare const SHAPEWRIGHT_VERSION: string | undefined;

void runProcess(process, typeof SHAPEWRIGHT_VERSION === 'string' ? SHAPEWRIGHT_VERSION : '0.0.0-unbuilt');
