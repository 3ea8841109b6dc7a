import { define } from '../base/define.js';
import { GDialog } from './dialog.js';

define('g-dialog', GDialog);

export type { CloseEventDetail, RequestCloseEventDetail } from '../base/close-events.js';
export { GDialog };
