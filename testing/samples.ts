import { readdirSync, readFileSync } from 'node:fs';

const ROOT = new URL('../', import.meta.url);

/** The fenced code in the README and the docs: `{ title, language, code }`. */
export function samples(...languages) {
  const pages = [
    'README.md',
    ...readdirSync(new URL('docs', ROOT))
      .filter((file) => file.endsWith('.md'))
      .map((file) => `docs/${file}`),
  ];
  return pages
    .flatMap((page) => {
      const text = readFileSync(new URL(page, ROOT), 'utf8');
      return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => ({
        title: `${page}:${text.slice(0, index).split('\n').length}`,
        language,
        code,
      }));
    })
    .filter(({ language }) => languages.includes(language));
}
