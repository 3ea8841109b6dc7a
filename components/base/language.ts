export { localeOf } from '../../core/element-locale.js';
