/** Writes the application's files, and the library beside them. */
import { lstat, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../core/diagnostics.js';
import { Refusal } from '../refusal.js';

/** Where the page finds the library. */
export const LIBRARY = 'guiraffe';

/** Contents by path. */
export type Files = Map<string, string | Buffer>;

async function libraryIn(dist: string): Promise<Files> {
  const files: Files = new Map([[`${LIBRARY}/theme.css`, await readFile(path.join(dist, 'theme.css'))]]);
  for (const name of await readdir(path.join(dist, 'cdn'))) {
    if (!name.endsWith('.map')) files.set(`${LIBRARY}/${name}`, await readFile(path.join(dist, 'cdn', name)));
  }
  return files;
}

async function wouldLose(file: string, content: string | Buffer): Promise<boolean> {
  const present = await lstat(file).catch(() => undefined);
  return !!present && !(present.isFile() && Buffer.from(content).equals(await readFile(file)));
}

/** Without `force`, it writes nothing at all if one file would be changed. */
export async function writeFolder(folder: string, own: Files, { dist, force }: { dist: string; force: boolean }) {
  const files = [...own, ...(await libraryIn(dist))].map(([name, content]) => ({
    file: path.join(folder, name),
    content,
  }));
  try {
    const inTheWay = [];
    for (const { file, content } of force ? [] : files) if (await wouldLose(file, content)) inTheWay.push(file);
    if (inTheWay.length) {
      const list = inTheWay.map((file) => `  ${file}`).join('\n');
      throw new Refusal(`Nothing was written, because it would overwrite:\n${list}\nUse another folder, or --force.`);
    }
    await mkdir(path.join(folder, LIBRARY), { recursive: true });
    for (const { file, content } of files) await writeFile(file, content);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`Could not write into ${folder}: ${messageOf(error)}`);
  }
}
