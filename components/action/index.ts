import { define } from '../base/define.js';
import * as expressionsModule from '../base/expressions.js';
import { expressions } from '../base/visible-element.js';
import '../icon/index.js';
import { GAction } from './action.js';
import './presenter.js';

expressions.provide(expressionsModule);
define('g-action', GAction);

export { GAction };
