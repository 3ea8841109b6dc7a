/** A field's value as texts: what a native form would submit, `true` or `false` for a checkbox, and one for each tag. */
import { UsageError } from '../../../../core/diagnostics.js';
import { batch } from '../../../../core/signals.js';
import { keyOf } from '../../../../data/options/option-list.js';
import { same } from '../../../../forms/field.js';
import type { OptionHost, OptionSource } from '../../choice/option-source.js';
import { reportMistake } from '../../element/mistakes.js';
import type { FieldElement } from '../../field/field-element.js';
import { fieldOf } from '../../field/form/form-context.js';
import type { Kept } from './address-keeper.js';

export type KeptFieldHost = FieldElement<unknown, unknown>;

type Choice = OptionHost & { readonly source: OptionSource; readonly freeText?: boolean };

const choiceOf = (host: KeptFieldHost) => ('valueKey' in host ? (host as unknown as Choice) : undefined);
const isToggle = (host: KeptFieldHost) => typeof host[fieldOf].raw === 'boolean';
const isList = (host: KeptFieldHost) => !!choiceOf(host) && Array.isArray(host.modelValue);

function textsOf(host: KeptFieldHost): string[] {
  if (isToggle(host)) return [`${host[fieldOf].raw}`];
  if (!isList(host)) return [host.value];
  const texts = (host.modelValue as unknown[]).map((value) => `${keyOf(value)}`);
  return texts.length ? texts : [''];
}

/** Says whether the texts were a value of the field's type. */
function give(host: KeptFieldHost, texts: readonly string[]): boolean {
  const [text = ''] = texts;
  if (isList(host)) {
    host.modelValue = [...new Set(texts)].filter(Boolean);
    return true;
  }
  if (isToggle(host)) {
    host.modelValue = text === 'true';
    return text === 'true' || text === 'false';
  }
  host.value = text;
  // A slider makes a number of anything, and a date field nothing of what is no date.
  const isMisread = host.localName === 'g-slider' ? !Number.isFinite(Number(text || NaN)) : !!text && !host.value;
  return host[fieldOf].parsed && !isMisread;
}

/** False only if the field is known to have no such option. Observable. */
function mayOffer(host: KeptFieldHost, text: string): boolean {
  const choice = choiceOf(host);
  if (!choice || !text) return true;
  const { source, freeText, filtering, loadOptions, itemSrc, loadOption } = choice;
  const isOpenEnded = freeText || filtering === 'server' || loadOptions || itemSrc || loadOption;
  return !!isOpenEnded || !source.list.options.length || !!source.query?.state.pending || source.offers(text);
}

/** What a reset would give. The browser may have put something else into the field already. */
function initialTextsOf(host: KeptFieldHost): string[] {
  const field = host[fieldOf];
  if (!field.changed) return textsOf(host);
  return batch(() => {
    const { raw } = field;
    field.reset();
    const texts = textsOf(host);
    field.raw = raw;
    return texts;
  });
}

export function keptField(host: KeptFieldHost): Kept<readonly string[]> | undefined {
  if (host.isPrivate) {
    reportMistake(host, new UsageError('"url-key" is ignored: a password or a file is never put into the address.'));
    return undefined;
  }
  const initial = initialTextsOf(host);
  return {
    read: (parameters) => {
      const texts = parameters.filter(([name, text]) => !name && mayOffer(host, text)).map(([, text]) => text);
      return texts.length ? texts : initial;
    },
    apply: (texts) =>
      batch(() => {
        if (!give(host, texts)) give(host, initial);
      }),
    write: () => {
      if (!host[fieldOf].parsed) return undefined;
      const texts = textsOf(host);
      return same(texts, initial) ? [] : texts.map((text) => ['', text]);
    },
  };
}
