/** How each folder is shown: its colours, order and filters. A record here is the model of the settings form. */
import { picked } from './file-system.js';
import { signal } from './guiraffe.js';
import { follow, rootOf } from './paths.js';

const STORAGE_KEY = 'files-example:views';

const DEFAULTS = {
  useColors: false,
  colors: { selection: '#0d9488', background: '#0d9488' },
  useSort: false,
  sort: { field: 'name', direction: 'asc' },
  byType: false,
  types: ['text', 'table', 'image', 'other'],
  bySize: false,
  size: { min: null, max: null },
  byDate: false,
  date: { min: null, max: null },
};

function load() {
  try {
    return { ...JSON.parse(localStorage.getItem(STORAGE_KEY)) };
  } catch {
    return {};
  }
}

const stored = signal(load());
addEventListener('storage', () => (stored.value = load()));

function store(all) {
  localStorage.setItem(STORAGE_KEY, JSON.stringify(all));
  stored.value = all;
}

/** A picked folder is another root at each visit, so its name stands for it. */
function keyOf(folder) {
  const root = rootOf(folder);
  return picked.value.has(root) ? `picked:${picked.value.get(root).name}${folder.slice(root.length)}` : folder;
}

/** Observable. */
export const settingsOf = (folder) => ({ ...DEFAULTS, ...stored.value[keyOf(folder)] });

export const saveSettings = (folder, settings) => store({ ...stored.value, [keyOf(folder)]: settings });

/** A folder keeps its settings when it is renamed or moved, or goes to the trash and back. */
export function moveSettings(moves) {
  const entries = Object.entries(stored.value);
  if (entries.every(([key]) => follow(key, moves) === key)) return;
  store(Object.fromEntries(entries.map(([key, settings]) => [follow(key, moves), settings])));
}

const isBetween = (value, { min, max }) => (min === null || value >= min) && (max === null || value <= max);

/** The ISO day that a `Date` falls on where the user is. */
const dayOf = (date) => new Date(date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** Folders always pass, so that a filter never blocks the way. */
export function passes(row, settings) {
  if (row.isFolder) return true;
  return (
    (!settings.byType || settings.types.includes(row.type)) &&
    (!settings.bySize || isBetween(row.size, settings.size)) &&
    (!settings.byDate || isBetween(dayOf(row.modified), settings.date))
  );
}

/** Design tokens for the table. The background takes only a tint of its colour, so that any choice stays readable. */
export function tokensOf({ useColors, colors }) {
  const tint = (lightness) => `oklch(from ${colors.background} ${lightness} min(c, 0.012) h)`;
  return {
    '--g-accent': useColors ? colors.selection : '',
    '--g-surface': useColors ? `light-dark(${tint(0.98)}, ${tint(0.23)})` : '',
  };
}
