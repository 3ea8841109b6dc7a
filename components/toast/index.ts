import { define } from '../base/element/define.js';
import '../button/index.js';
import { GToast } from './toast.js';

define('g-toast', GToast);

export { toast, type ToastOptions } from './region.js';
export { GToast };
