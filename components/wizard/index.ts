import '../button/index.js';
import '../step/index.js';
import { define } from '../base/element/define.js';
import { GWizard } from './wizard.js';

define('g-wizard', GWizard);

export { GWizard };
