import { define } from '../base/element/define.js';
import { GApp } from './app.js';

define('g-app', GApp);

export { GApp };
