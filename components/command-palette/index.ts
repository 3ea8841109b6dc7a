import '../action/presenter.js';
import { define } from '../base/define.js';
import { GCommandPalette } from './command-palette.js';

define('g-command-palette', GCommandPalette);

export { GCommandPalette };
