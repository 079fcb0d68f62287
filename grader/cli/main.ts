#!/usr/bin/env node
// The `rastergrade` command. A worker takes longer to start than the command line takes to read, so it goes first.
import { hireAhead } from '../run/hire.ts';

if (process.argv[2] === 'grade') hireAhead();
await import('./commands.ts');
