import { define } from '../base/element/define.js';
import { GAvatar } from './avatar.js';

define('g-avatar', GAvatar);

export { GAvatar };
