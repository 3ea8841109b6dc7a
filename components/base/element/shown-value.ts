import { localeOf } from '../../../core/i18n/element-locale.js';
import { translate } from '../../../core/i18n/messages.js';
import { showValue } from '../../../forms/pipeline.js';
import { mistakeInNames, transformerNamed } from '../../../forms/registry.js';
import { reportIfLasting } from './mistakes.js';

/**
 * A value as text in the host's language, through the transformer that `transform` names. `message` is a key or a text
 * with `{value}` in it. Observable.
 */
export function textOfValue(host: Element, value: unknown, transform: string, message = ''): string {
  const locale = localeOf(host);
  if (transform) reportIfLasting(host, () => mistakeInNames(transform, ''));
  const plain = Array.isArray(value) ? value.join(', ') : value;
  const shown = transform ? showValue(transformerNamed(transform), value, { locale }) : plain;
  return translate({ key: message || '{value}', params: { value: shown, count: value } }, locale);
}
