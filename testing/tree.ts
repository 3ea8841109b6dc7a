import { deepAll, fixture, focusedElement, press, settle, textOf } from './index.js';

export const rows = (tree) => deepAll('[role=treeitem]', tree);
export const labels = (tree) => rows(tree).map(textOf).join(' ');
export const row = (tree, label) => rows(tree).find((element) => textOf(element) === label);
export const selected = (tree) => tree.selection.map(({ id }) => id).join(' ');
export const node = (id, ...children) => ({ id, label: id, ...(children.length && { children }) });
export const NODES = [node('a', node('a1'), node('a2', node('a2x'))), node('b', node('b1')), node('c')];

export async function treeOf(attributes = '', nodes = NODES) {
  const tree = (await fixture(`<g-tree id="tree" label="Files" ${attributes}></g-tree>`)).$('g-tree');
  tree.nodes = nodes;
  await tree.settled;
  await settle();
  return tree;
}

export async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(textOf(focusedElement()));
  }
  return visited.join(' ');
}
