import { render } from 'lit';
import { computed, signal, untracked, type ReadonlySignal } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import type { Keepable } from '../../../data/table/details/detail-store.js';
import { adoptSheet } from '../../base/dom/sheets.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Grid } from '../grid.js';
import { givePayload, stamperOf, textsOf } from '../renderers/row-content.js';
import type { Stamp } from '../renderers/template.js';
import { contentStyles } from './details.styles.js';

/** Gives a row's detail: text, a node or a Lit template. */
// As a method's type, it lets a function for one kind of row be given to a table whose rows are only known as objects.
export type DetailRenderer<Row = object> = { render(row: Row): unknown }['render'];

export type DetailSource = HTMLTemplateElement | DetailRenderer;

/** Outside the detail, these would seem to come from the table that it is in. */
const TABLE_EVENTS = [
  'g-selection-change',
  'g-expand',
  'g-collapse',
  'g-edit',
  'g-sort-change',
  'g-filter-change',
  'g-group-change',
  'g-column-layout-change',
];

/**
 * The detail of one row. Its content has a tree of its own, so that ids and the names of radio buttons may be the same
 * in every detail, and the table's styles do not reach it.
 */
export class Detail implements Keepable {
  readonly element = document.createElement('div');
  readonly #grid: Grid;
  readonly #root = this.element.attachShadow({ mode: 'open' });
  #source?: DetailSource;
  #row?: object;
  #locale?: string;
  #stamp?: Stamp;
  /** The renderer's answer. Unless it is a node, it is asked for again when a signal that it read has changed. */
  #answer?: ReadonlySignal<unknown>;
  #shown?: unknown;
  #wasTypedIn = false;

  constructor(grid: Grid) {
    const { element } = this;
    this.#grid = grid;
    element.className = 'detail';
    element.role = 'gridcell';
    element.part.add('detail');
    for (const type of TABLE_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
    element.addEventListener('input', () => {
      this.#wasTypedIn = true;
    });
  }

  /** A `<g-form>` knows whether its edits have been saved. Of other fields, it is only known that they were used. */
  get hasEdits(): boolean {
    const forms = [...this.#root.querySelectorAll('g-form')];
    return forms.length ? untracked(() => forms.some((form) => form.state?.dirty)) : this.#wasTypedIn;
  }

  /** Brings the content up to date. Signals that a renderer reads are observed. */
  show(row: object, source: DetailSource): void {
    const { locale } = this.#grid;
    const isNew = row !== this.#row || source !== this.#source || locale !== this.#locale;
    this.#locale = locale;
    this.#row = row;
    this.#source = source;
    adoptSheet(this.#root, contentStyles);
    if (typeof source === 'function') this.#render(row, source, isNew);
    else if (isNew) untracked(() => this.#fill(row, source));
  }

  dispose(): void {
    this.element.remove();
  }

  #fill(row: object, template: HTMLTemplateElement): void {
    const { host, columns } = this.#grid;
    this.#stamp ??= stamperOf(template, host)?.();
    if (!this.#stamp) return;
    this.#stamp.show(row, textsOf(columns));
    // The copy is empty from its second time on.
    this.#root.append(this.#stamp.content);
    givePayload(this.#root, row);
  }

  #render(row: object, renderer: DetailRenderer, isNew: boolean): void {
    if (isNew) {
      const asked = computed(() => this.#ask(row, renderer));
      const first = asked.peek();
      // An element reads its own signals while it is made. Following those would make it anew without end.
      this.#answer = isA(first, Node) ? signal(first) : asked;
    }
    const answer = this.#answer!.value;
    if (!isNew && answer === this.#shown) return;
    this.#shown = answer;
    untracked(() => {
      // Lit updates a template in place, but a new node would take the place of what the user has typed.
      if (!isA(answer, Node) || !this.hasEdits) render(answer, this.#root);
      givePayload(this.#root, row);
    });
  }

  /** A renderer that throws is reported, and its detail stays empty. */
  #ask(row: object, renderer: DetailRenderer): unknown {
    try {
      return renderer(row);
    } catch (error) {
      reportMistake(this.#grid.host, error);
      return '';
    }
  }
}
