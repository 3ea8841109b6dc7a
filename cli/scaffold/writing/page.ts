/** A collection's page: its actions, its table and its forms. */
import type { Markup } from '../../../forms/schema/markup.js';
import type { Collection, Write } from '../survey/collection.js';
import { singular } from '../survey/names.js';
import type { Survey } from '../survey/survey.js';
import { columnsOf } from './columns.js';
import { fieldsOf } from './fields.js';
import { element, GAP } from './html.js';
import { addressOf, literally, member } from './spelling.js';

/** That of a table. */
const PAGE_SIZE = 100;

/** What the application has given a page. */
export interface Place {
  /** What each id in the page starts with. */
  readonly id: string;
  readonly path: string;
  readonly label: string;
  readonly visibleWhen?: string;
}

/** A dialog with a form, which creates, updates, or does both. */
interface Editor {
  readonly id: string;
  readonly action: string;
  readonly create?: Write;
  readonly update?: Write;
}

/** Not if a record, once loaded, would lack what a new one has to have, such as a password. */
function shareAForm(create: Write, update: Write, { properties }: Collection): boolean {
  const keysOf = (write: Write) => JSON.stringify(write.editable.map(({ key }) => key).sort());
  const isSecret = create.editable.some(
    ({ key, required, plan }) => required && (plan.writeOnly || (/password/i.test(key) && !properties.has(key))),
  );
  return keysOf(create) === keysOf(update) && create.enctype === update.enctype && !isSecret;
}

class Page {
  readonly #collection: Collection;
  readonly #survey: Survey;
  readonly #place: Place;
  readonly #editors: Editor[];

  constructor(collection: Collection, place: Place, survey: Survey) {
    this.#collection = collection;
    this.#place = place;
    this.#survey = survey;
    const { create, update } = collection;
    const editor = { id: `${place.id}Editor`, action: 'save' };
    const editors: Editor[] =
      create && update && !shareAForm(create, update, collection)
        ? [
            { id: `${place.id}Creator`, action: 'create', create },
            { ...editor, update },
          ]
        : [{ ...editor, create, update }];
    this.#editors = create || update ? editors : [];
  }

  get markup(): Markup {
    const { path, label, visibleWhen } = this.#place;
    const { create, update, remove, listing } = this.#collection;
    const button = (action: string, attributes = {}) => element('g-button', { slot: 'actions', action, ...attributes });
    const search = {
      id: this.#searchId,
      type: 'search',
      icon: 'search',
      'aria-label': 'Search',
      placeholder: 'Search',
    };
    return element(
      'g-page',
      { path, label, 'visible-when': visibleWhen },
      ...this.#actions,
      GAP,
      button('reload', { 'icon-only': true }),
      remove && button('delete', { 'icon-only': true }),
      update && button('edit'),
      create && button('new', { variant: 'primary' }),
      listing.searches && element('g-text-field', { ...search, clearable: true, 'url-key': 'q' }),
      this.#table,
      ...this.#editors.flatMap((editor) => [GAP, this.#dialog(editor)]),
    );
  }

  get #tableId(): string {
    return `${this.#place.id}Table`;
  }

  get #searchId(): string {
    return `${this.#place.id}Search`;
  }

  get #actions(): Markup[] {
    const { remove, key } = this.#collection;
    const table = this.#tableId;
    const action = (name: string, label: string, attributes: object) =>
      element('g-action', { name, label, ...attributes });
    const opens = (editor: Editor) => ({ command: 'show-modal', commandfor: editor.id });
    const [creator, editor] = [this.#editors.find(({ create }) => create), this.#editors.find(({ update }) => update)];
    return [
      creator && action('new', 'New', { icon: 'plus', shortcut: 'Alt+N', ...opens(creator) }),
      editor &&
        action('edit', 'Edit', {
          icon: 'pencil',
          ...opens(editor),
          payload: `${table}.selected`,
          'enabled-when': `${table}.selection.length == 1`,
          'disabled-reason': 'Select one row',
        }),
      ...this.#editors.map((each) => action(each.action, 'Save', this.#saving(each))),
      remove &&
        action('delete', 'Delete', {
          icon: 'trash',
          each: `${table}.selection`,
          request: `DELETE ${addressOf(this.#survey.server, remove, member('item', key!))}`,
          confirm: `Delete {${table}.selection.length} of the ${literally(this.#collection.label.toLowerCase())}?`,
          'disabled-reason': 'Select some rows',
          then: 'reload',
        }),
      action('reload', 'Reload', { icon: 'refresh-cw', command: 'reload', commandfor: table }),
    ].filter((markup) => !!markup);
  }

  #saving({ create, update }: Editor): object {
    const { key = '' } = this.#collection;
    const line = (write?: Write) =>
      write && `${write.operation.method} ${addressOf(this.#survey.server, write.operation, member('payload', key))}`;
    return {
      request: line(create),
      'update-request': line(update),
      enctype: (create ?? update)!.enctype,
      'success-message': 'Saved',
      then: 'reload',
    };
  }

  get #table(): Markup {
    const { list, listing, key, rowsKey, update, remove } = this.#collection;
    const attributes = {
      id: this.#tableId,
      label: this.#place.label,
      src: addressOf(this.#survey.server, list),
      'rows-key': rowsKey,
      paging: listing.isPaged && 'server',
      'page-size': !!listing.maxSize && listing.maxSize < PAGE_SIZE && listing.maxSize,
      'row-key': key,
      'selection-mode': remove && 'multiple',
      checkboxes: !!remove,
      'query-from': listing.searches && `${this.#searchId}.value`,
      action: update && 'edit',
      'url-key': 'list',
    };
    return element('g-table', attributes, ...columnsOf(this.#collection, this.#survey));
  }

  #dialog({ id, action, create, update }: Editor): Markup {
    const { read, key = '', label } = this.#collection;
    const src = update && read && addressOf(this.#survey.server, read, member('payload', key));
    return element(
      'g-dialog',
      { id, label: singular(label), placement: 'end' },
      element('g-form', { action, src }, ...fieldsOf((create ?? update)!, this.#collection, this.#survey)),
      element('g-button', { slot: 'footer', action, variant: 'primary' }),
    );
  }
}

export const pageOf = (collection: Collection, place: Place, survey: Survey): Markup =>
  new Page(collection, place, survey).markup;
