import type { ReactiveElement } from 'lit';
import { computed, Revision, signal, type ReadonlySignal } from '../../../core/signals.js';
import { formatterOf, plainText, readerOf, type CellSpec, type Reader } from '../../../data/table/cells.js';
import type { Findings } from '../../../data/reading/types.js';
import { holdsDayNumbers, inferFields, inferType, labelOf, sampleOf } from '../../../data/table/columns.js';
import { ownerOf, type ColumnDefinition, type GColumn } from './column.js';
import type { Features } from '../features.js';
import { numberTransformerOf } from './shown-transformers.js';
import { fitWidth, isFlexible, trackOf, type Track } from './tracks.js';
import { windowOf } from '../../../core/windows.js';

/** A column with nothing left open. */
export interface Column extends CellSpec {
  /** Unique in its table: the field, unless there is none or an earlier column has the same. */
  readonly id: string;
  readonly definition: ColumnDefinition;
  /** Names it away from its header, so it starts with the labels of its groups. */
  readonly label: string;
  /** What its header shows. */
  readonly heading?: string;
  readonly track: Track;
  readonly frozen?: boolean;
  readonly read: Reader;
  /** `undefined` for a value that is not of the column's type. */
  format(value: unknown): string | undefined;
}

/** Stands between the label of a group of columns and that of a column. */
export const LABEL_SEPARATOR = ' – ';

/** Adds what a feature knows about a column. It may read signals only. */
type Refiner = (definition: ColumnDefinition) => ColumnDefinition;

/** The rows that columns are made for. */
export interface Content {
  readonly rows: readonly object[];
  /** The columns that a file names. */
  readonly fields?: readonly string[];
  readonly findings?: Findings;
  /** Whether the rows come from a reader. */
  readonly parsed?: boolean;
}

/** The columns of a table: its `<g-column>` children, or else those that its rows suggest. */
export class Columns {
  readonly content = signal<Content>({ rows: [] });
  readonly locale = signal('en');
  readonly #table: Element;
  readonly #refiners = signal<readonly Refiner[]>([]);
  readonly #children = new Revision();
  readonly #all: ReadonlySignal<readonly Column[]>;
  readonly #declared: ReadonlySignal<ColumnDefinition[]>;
  /** Kept, so that columns do not twitch when the rows change. */
  readonly #fitted = new Map<string, number>();
  /** Takes note of children that have only just changed. */
  readonly refresh: () => void;
  #inferred: ColumnDefinition[] = [];
  #isCoarse?: boolean;

  readonly #defined = computed(() => {
    const { rows, fields } = this.content.value;
    // With no rows, the last headers stay.
    if (!this.declared.length && (fields || rows.length)) {
      this.#inferred = (fields ?? inferFields(rows)).map((field) => ({ field, sortable: true }));
    }
    const ids = new Set<string>();
    return (this.declared.length ? this.declared : this.#inferred).map((definition) => {
      let id = definition.field || '#';
      while (ids.has(id)) id += '#';
      ids.add(id);
      const refined = this.#refiners.value.reduce((sofar, refine) => refine(sofar), definition);
      return this.#complete(refined, id);
    });
  });

  /** The table's `<template slot="detail">`. */
  readonly detailTemplate = computed(() => {
    this.#children.track();
    return this.#table.querySelector<HTMLTemplateElement>(':scope > template[slot=detail]');
  });

  readonly #layout = computed(() => {
    const tracks = this.all.map(({ track }) => track);
    const [sizes, minimums] = [tracks.map(({ size }) => size), tracks.map(({ minimum }) => minimum)];
    return tracks.length ? `grid-template:100%/${sizes.join(' ')};min-width:calc(${minimums.join(' + ')})` : '';
  });

  constructor(table: ReactiveElement, features: Features) {
    this.#table = table;
    this.#all = computed(() => features.all.reduce((all, feature) => feature.arrange?.(all) ?? all, this.defined));
    let observer: MutationObserver | undefined;
    const note = () => this.#children.bump();
    table.addController({
      hostConnected: () => {
        observer ??= new MutationObserver(note);
        observer.observe(table, { childList: true, subtree: true });
        note();
      },
      hostDisconnected: () => observer?.disconnect(),
    });
    this.refresh = () => {
      if (observer?.takeRecords().length) note();
    };
    this.#declared = computed(() => {
      this.#children.track();
      return [...table.querySelectorAll('g-column')].flatMap((child) => {
        if (ownerOf(child) !== table) return [];
        customElements.upgrade(child);
        return (child as Partial<GColumn>).definition ?? [];
      });
    });
  }

  /** Observable. */
  get declared(): readonly ColumnDefinition[] {
    return this.#declared.value;
  }

  /** Observable. */
  get childTable(): HTMLTableElement | null {
    this.#children.track();
    return this.#table.querySelector(':scope > table');
  }

  /** As they are written or inferred, hidden ones too. Observable. */
  get defined(): readonly Column[] {
    return this.#defined.value;
  }

  /** Those that are shown, in their order. Observable. */
  get all(): readonly Column[] {
    return this.#all.value;
  }

  /** The declarations that size them, for the element around all rows. Observable. */
  get layout(): string {
    return this.#layout.value;
  }

  /** There is no hover there, so a header always shows its buttons. It is asked only once, since asking takes a while. */
  get isOnTouchScreen(): boolean {
    this.#isCoarse ??= windowOf(this.#table).matchMedia('(pointer: coarse)').matches;
    return this.#isCoarse;
  }

  /** For a feature that has to change columns before rows are sorted and filtered by them. */
  refineWith(refiner: Refiner): void {
    this.#refiners.value = [...this.#refiners.peek(), refiner];
  }

  #complete(definition: ColumnDefinition, id: string): Column {
    const { rows, parsed, findings } = this.content.value;
    const { field, options, groupLabels = [] } = definition;
    const transformer = numberTransformerOf(definition);
    const found = findings?.get(field);
    const given = options ? 'text' : definition.type;
    const type = given ?? (transformer ? 'number' : (found?.type ?? inferType(rows, field)));
    const { notation, decimals } = type === found?.type ? found : {};
    const isCode = type === 'number' && holdsDayNumbers(rows, field);
    const locale = definition.locale ?? this.locale.value;
    const cell = { field, type, parsed, notation, decimals, isCode, options, locale };
    const heading = definition.label ?? labelOf(field);
    const label = [...groupLabels, heading].join(LABEL_SEPARATOR);
    const read = readerOf(field);
    const format = formatterOf(cell, transformer && ((value) => transformer.showNumber!(value, cell)));
    const key = JSON.stringify([field, type, heading, locale, options, transformer && format(1)]);
    let ems = this.#fitted.get(key);
    if (!ems && isFlexible(definition.width)) {
      const values = type === 'icon' || type === 'boolean' ? [] : sampleOf(rows).map(read);
      const texts = values.map((value) => format(value) ?? plainText(value));
      const buttons = Number(!!definition.filterable) + Number(this.isOnTouchScreen);
      ems = fitWidth(heading + '    '.repeat(buttons), texts, type === 'text');
      if (this.#fitted.size > 1000) this.#fitted.clear();
      if (rows.length) this.#fitted.set(key, ems);
    }
    const track = trackOf(definition.width, ems ?? 0, type === 'text');
    return { ...cell, id, definition, label, heading, track, read, format };
  }
}
