export { GPage } from '../router/index.js';
