import { defineMessages } from '../../core/i18n/messages.js';

export const messages = defineMessages('file', {
  chooseOne: 'Choose a file, or drop it here',
  chooseSeveral: 'Choose files, or drop them here',
  chooseFolder: 'Choose a folder, or drop it here',
  remove: 'Remove {name}',
  removeRest: 'Remove these',
  more: { one: 'and {count} more file', other: 'and {count} more files' },
  wrongType: '“{name}” is not of a type that is accepted ({accept}).',
  tooLarge: '“{name}” is larger than {size}.',
  onlyOne: 'Keep only one file.',
  unreadable: '“{name}” cannot be read as a file.',
});
