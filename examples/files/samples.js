/** The files that a first visit finds. */
import { find, HOME, makeFolder, moveAll, trashPath, write } from './file-system.js';
import { join } from './paths.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');
const picture = (shape) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">${shape}</svg>\n`;
const log = (week) => lines(2000 + week * 90, (line) => `week ${week}, request ${line}: GET /stock 200`);

/** A text is a file, and an object is a folder. */
const samples = () => ({
  Documents: {
    Letters: { 'Landlord.txt': 'The tap in the kitchen drips again.\n' },
    'Notes.txt': 'Water the plants.\nBook the train.\n',
    'Recipe.md': '# Flatbread\n\n- 300 g flour\n- 200 g yoghurt\n- salt\n',
  },
  Logs: Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((week) => [`Week ${week}.log`, log(week)])),
  Pictures: {
    'Sun.svg': picture('<circle cx="4" cy="4" r="3" fill="gold"/>'),
    'Mountain.svg': picture('<path d="M0 8 4 1l4 7z" fill="slategray"/>'),
  },
  Projects: { Website: { 'index.html': '<!doctype html>\n<title>Hello</title>\n' }, Ideas: {} },
  'Budget.csv': 'Item,Amount\nRent,900\nFood,350\nTravel,120\n',
  'Logo.svg': picture('<rect width="8" height="8" rx="2" fill="royalblue"/>'),
  'Notes.txt': 'Call the plumber.\n',
  'Read me.md': '# Files\n\nThese files live in your browser, and never leave it. Each change can be undone.\n',
  'Squares.csv': `Number,Square\n${lines(5000, (number) => `${number},${number ** 2}`)}`,
});

async function create(path, content) {
  if (typeof content === 'string') return write(path, new Blob([content]));
  await makeFolder(path);
  for (const [name, child] of Object.entries(content)) await create(join(path, name), child);
}

export function addSamplesOnce() {
  return navigator.locks.request('files-example-samples', async () => {
    if (await find(HOME)) return;
    const from = trashPath();
    await create(from, samples());
    await moveAll([{ from, to: HOME }]);
  });
}
