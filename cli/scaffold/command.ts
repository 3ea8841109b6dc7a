/** `guiraffe scaffold`: reads a document, surveys what it offers, and writes the application. */
import path from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../../core/diagnostics.js';
import { Refusal, WrongCall } from '../refusal.js';
import { readDocument } from './document.js';
import { writeFolder } from './folder.js';
import { surveyOf, type Survey } from './survey/survey.js';
import { filesOf } from './writing/application.js';

export const SCAFFOLD_HELP = `Usage: guiraffe scaffold DOCUMENT --out FOLDER [--api ADDRESS] [--force]

Writes an application that lists, creates, edits and deletes what an OpenAPI 3 document describes.

  DOCUMENT  a file or an http(s) address, in JSON or YAML
  --out     the folder to write into
  --api     where the document's paths start, if not at its first server
  --force   overwrite files that are there`;

const OPTIONS = { out: { type: 'string' }, api: { type: 'string' }, force: { type: 'boolean' } } as const;

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new WrongCall(messageOf(error));
  }
}

const section = (heading: string, lines: readonly string[]) =>
  lines.length ? [[heading, ...lines.map((line) => `  ${line}`)].join('\n')] : [];

const leftOutOf = ({ leftOut }: Survey) =>
  section(
    'Left out:',
    leftOut.map(({ operation, reason }) => `${operation.method} ${operation.path}: ${reason}`),
  );

function reportOf(survey: Survey, folder: string): string {
  const pages = survey.collections.map(({ label, create, update, remove }) => {
    const verbs = ['list', create && 'create', update && 'edit', remove && 'delete'].filter(Boolean);
    return `${label}: ${verbs.join(', ')}`;
  });
  const serving = URL.canParse(survey.server)
    ? `It asks ${survey.server}. Serve the folder from that origin, or from one that the API allows by CORS.`
    : 'Serve the folder from the same origin as the API.';
  return [
    ...section(`Wrote ${path.join(folder, 'index.html')}, with these pages:`, pages),
    ...leftOutOf(survey),
    ...section('Check:', survey.doubts),
    serving,
  ].join('\n\n');
}

/** Gives the report to print. `dist` is the folder of the built library. */
export async function scaffold(args: string[], dist: string): Promise<string> {
  const { values, positionals } = parse(args);
  if (positionals.length !== 1) throw new WrongCall('Name one OpenAPI document.');
  if (!values.out) throw new WrongCall('Name a folder with --out.');

  const survey = surveyOf(await readDocument(positionals[0]!), values.api);
  if (!survey.collections.length) {
    const message = 'The document has nothing to show: no GET in it answers with a list of records.';
    throw new Refusal([message, ...leftOutOf(survey)].join('\n\n'));
  }
  await writeFolder(values.out, filesOf(survey), { dist, force: !!values.force });
  return reportOf(survey, values.out);
}
