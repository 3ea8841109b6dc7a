#!/usr/bin/env node
/** The command line. It ends with 0 on success, 1 after a refusal, and 2 if it was called wrongly. */
import { fileURLToPath } from 'node:url';
import { nearest } from '../core/diagnostics.js';
import { VERSION } from '../core/version.js';
import { Refusal, WrongCall } from './refusal.js';
import { scaffold, SCAFFOLD_HELP } from './scaffold/command.js';

/** This file runs from `dist/cli/`. */
const DIST = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

async function run([command, ...rest]: string[]): Promise<string> {
  if (command === '--version') return VERSION;
  if ([command, ...rest].some((word) => word === '--help' || word === '-h')) return SCAFFOLD_HELP;
  if (command === 'scaffold') return scaffold(rest, DIST);
  if (!command) throw new WrongCall('Name a command.');
  throw new WrongCall(`There is no command "${command}". Did you mean "${nearest(command, ['scaffold'])}"?`);
}

/** A document's text must not steer the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

try {
  console.log(printable(await run(process.argv.slice(2))));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  const isWrongCall = error instanceof WrongCall;
  console.error(printable(isWrongCall ? `${error.message}\n\n${SCAFFOLD_HELP}` : error.message));
  process.exitCode = isWrongCall ? 2 : 1;
}
