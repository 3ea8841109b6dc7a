import '../base/actions/presenter.js';
import { define } from '../base/element/define.js';
import { GTreeItem } from './tree-item.js';
import { GTree } from './tree.js';

// Items first, so that a tree finds them ready.
define('g-tree-item', GTreeItem);
define('g-tree', GTree);

export { GTree, GTreeItem };
