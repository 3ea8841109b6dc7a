export { expect } from 'chai';
export { focusedElement } from '../components/base/dom/dom.js';
export * from './accessibility.js';
export { passTime } from './clock.js';
export * from './element-contract.js';
export * from './input.js';
export * from './page.js';
