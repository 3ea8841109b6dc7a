import type { Action } from '../../../actions/action.js';
import { when } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { standInScope } from './action-controller.js';

/** Work that ends sooner shows nothing. */
const DELAY_MS = 400;

function pageShowsProgress({ name, owner }: Action): boolean {
  const root = isA(owner, Node) ? (owner.getRootNode() as ParentNode) : document;
  return [...root.querySelectorAll('g-progress')].some((bar) => bar.action === name && bar.checkVisibility());
}

/** Floats the progress of an action, with Cancel, until it has ended; unless the page has a bar of its own for it. */
export async function showProgress(action: Action): Promise<void> {
  const ended = when(() => !action.running).then(() => true);
  const hasEnded = await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, DELAY_MS, false))]);
  if (hasEnded || pageShowsProgress(action)) return;
  const [{ toast }] = await Promise.all([import('../../toast/index.js'), import('../../progress/index.js')]);
  const bar = Object.assign(document.createElement('g-progress'), { action: action.name });
  standInScope(bar, action.repository);
  const notice = toast(action.label, { duration: 0 });
  notice.replaceChildren(bar);
  await ended;
  notice.close();
}
