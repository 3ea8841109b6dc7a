/** The script of a page that has none of its own. It registers the elements, and exports nothing. */
import './index.js';
