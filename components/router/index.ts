import { define } from '../base/element/define.js';
import { GPage } from './page.js';
import { GRouter } from './router.js';

define('g-router', GRouter);
define('g-page', GPage);

export { GPage, GRouter };
