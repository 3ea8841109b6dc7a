import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GCommandPalette } from './command-palette.js';

define('g-command-palette', GCommandPalette);

export { GCommandPalette };
