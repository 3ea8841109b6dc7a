/** The classes, contexts and controllers, with nothing registered. */
export { GActionScope } from './components/action-scope/action-scope.js';
export { GAction } from './components/action/action.js';
export { ActionController, actionsContext, type ActionHost } from './components/base/action-controller.js';
export { tooltips } from './components/base/tooltips.js';
export { GButton } from './components/button/button.js';
export { GIcon } from './components/icon/icon.js';
export { GToast } from './components/toast/toast.js';
export { registerIcons, type Icon } from './theme/icons.js';
