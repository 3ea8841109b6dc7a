import { define } from '../base/define.js';
import { GActionScope } from './action-scope.js';

define('g-action-scope', GActionScope);

export { GActionScope };
