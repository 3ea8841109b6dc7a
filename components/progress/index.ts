import { define } from '../base/element/define.js';
import '../button/index.js';
import { GProgress } from './progress.js';

define('g-progress', GProgress);

export { GProgress };
