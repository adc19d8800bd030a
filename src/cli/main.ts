#!/usr/bin/env node
import { run } from './run.ts';

// `strata errors report.json | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 1));

await run(process.argv.slice(2));
