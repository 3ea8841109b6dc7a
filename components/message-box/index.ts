import '../button/index.js';
import '../dialog/index.js';
import '../form/index.js';
import '../text-field/index.js';

export type { MessageBoxChoice } from '../base/overlay/message-box.js';
export { showMessage, showPrompt, type MessageOptions, type PromptOptions } from './message-box.js';
