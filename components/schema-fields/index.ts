import { define } from '../base/element/define.js';
import '../form/index.js';
import { GSchemaFields } from './schema-fields.js';

define('g-schema-fields', GSchemaFields);

export { GSchemaFields };
