import { define } from '../base/element/define.js';
import * as expressionsModule from '../base/element/expressions/expressions.js';
import { expressions } from '../base/element/visible-element.js';
import '../icon/index.js';
import { GAction } from './action.js';
import '../base/actions/presenter.js';

expressions.provide(expressionsModule);
define('g-action', GAction);

export { GAction };
