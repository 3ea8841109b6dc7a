import './language.js';
import './actions.js';
import { localize, toast } from './guiraffe.js';
import { addSamplesOnce } from './samples.js';
import { startView } from './view.js';

try {
  await addSamplesOnce();
} catch (error) {
  toast(localize('problem.refused', { cause: error.message }), {
    heading: localize('problem.start'),
    variant: 'danger',
  });
}
await startView();
