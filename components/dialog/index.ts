import { define } from '../base/element/define.js';
import { GDialog } from './dialog.js';

define('g-dialog', GDialog);

export type { CloseEventDetail, RequestCloseEventDetail } from '../base/overlay/close-events.js';
export { GDialog };
