import { unknownName, UsageError } from '../../core/diagnostics.js';
import { defineMessages, type Message } from '../../core/i18n/messages.js';
import { inWords } from '../../core/i18n/text-keys.js';
import { isFreeKey } from '../base/dom/keys.js';
import { showMessageBox, type MessageBoxChoice } from '../base/overlay/message-box.js';
import type { GTextField } from '../text-field/text-field.js';

const messages = defineMessages('messageBox', {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  info: 'Information',
  warning: 'Warning',
  error: 'Error',
  question: 'Question',
});

const VARIANTS = { info: 'info', warning: 'warning', error: 'danger', question: 'info' } as const;
/** The first of each set is the safe answer, and the last is the main one. */
const BUTTONS = {
  ok: ['ok'],
  'ok-cancel': ['cancel', 'ok'],
  'yes-no': ['no', 'yes'],
  'yes-no-cancel': ['cancel', 'no', 'yes'],
} as const;

type Text = Message | string;
type Buttons = keyof typeof BUTTONS;

export interface MessageOptions<Choices = Buttons> {
  /** Defaults to the name of the kind. */
  readonly heading?: Text;
  readonly kind?: keyof typeof VARIANTS;
  /** Defaults to `yes-no` for a question, and else to `ok`. Of buttons of your own, the first is the safe one. */
  readonly buttons?: Choices;
  /** The box takes its theme, language and direction. Defaults to the focused element. */
  readonly source?: Element;
}

export interface PromptOptions extends Pick<MessageOptions, 'heading' | 'source'> {
  readonly value?: string;
  readonly hint?: string;
  readonly required?: boolean;
  readonly validators?: GTextField['validators'];
}

const worded = (text: Text) => (typeof text === 'string' ? inWords(text) : text);

function standardChoices(buttons: Buttons): MessageBoxChoice<string>[] {
  if (!Object.hasOwn(BUTTONS, buttons)) throw unknownName('set of buttons', buttons, Object.keys(BUTTONS));
  return BUTTONS[buttons].map((value, index, all) => ({
    value,
    label: messages[value](),
    variant: index === all.length - 1 ? 'primary' : 'default',
  }));
}

/** Shows a message in a modal box, and resolves to the answer. The safe answer has the focus, and is that of Escape. */
export function showMessage<Set extends Buttons = Buttons>(
  text: Text,
  options?: MessageOptions<Set>,
): Promise<(typeof BUTTONS)[Set][number]>;
export function showMessage<const Value extends string>(
  text: Text,
  options: MessageOptions<readonly MessageBoxChoice<Value>[]>,
): Promise<Value>;
export function showMessage(
  text: Text,
  options: MessageOptions<Buttons | readonly MessageBoxChoice<string>[]> = {},
): Promise<string> {
  const { kind = 'info', buttons = kind === 'question' ? 'yes-no' : 'ok', source } = options;
  if (!Object.hasOwn(VARIANTS, kind)) throw unknownName('kind', kind, Object.keys(VARIANTS));
  const choices =
    typeof buttons === 'string'
      ? standardChoices(buttons)
      : buttons.map((choice) => ({ ...choice, label: worded(choice.label) }));
  if (!choices[0]) throw new UsageError('A message box needs a button.');
  const heading = worded(options.heading ?? messages[kind]());
  return showMessageBox({
    heading,
    text: worded(text),
    choices,
    safe: choices[0].value,
    variant: VARIANTS[kind],
    source,
  });
}

/** Asks for one line of text, and resolves to it; or to `null` if the user cancels. It stays open while the text is invalid. */
export async function showPrompt(label: string, options: PromptOptions = {}): Promise<string | null> {
  const { heading = label, source, value = '', hint = '', required = false, validators = [] } = options;
  const field = Object.assign(document.createElement('g-text-field'), { label, hint, required, validators, value });
  const form = document.createElement('g-form');
  form.toggleAttribute('ignore-dialog');
  form.append(field);
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !isFreeKey(event)) return;
    event.preventDefault();
    form.parentElement!.querySelector<HTMLElement>('g-button:last-of-type')!.click();
  });
  field.addEventListener('focusin', () => field.select(), { once: true });
  const accepts = async (answer: string) => answer !== 'ok' || (await form.submit()).status === 'done';
  const answer = await showMessageBox({
    heading: worded(heading),
    text: '',
    content: form,
    choices: standardChoices('ok-cancel'),
    safe: 'cancel',
    accepts,
    source,
  });
  return answer === 'ok' ? field.value : null;
}
