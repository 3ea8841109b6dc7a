// npm runs this twice when it installs from a git URL: once after the dependencies, and once to pack.
import { ensureBuilt } from './built.mjs';

ensureBuilt();
