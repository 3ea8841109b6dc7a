import { define } from '../base/element/define.js';
import { GActionScope } from './action-scope.js';

define('g-action-scope', GActionScope);

export { GActionScope };
