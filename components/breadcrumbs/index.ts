import { define } from '../base/element/define.js';
import { GBreadcrumbs } from './breadcrumbs.js';

define('g-breadcrumbs', GBreadcrumbs);

export { GBreadcrumbs };
