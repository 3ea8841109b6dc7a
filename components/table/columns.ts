import { computed, Revision, signal, type ReadonlySignal } from '../../core/signals.js';
import { formatterOf, plainText, readerOf, type CellSpec, type Reader } from '../../data/cells.js';
import { inferFields, inferType, labelOf, sampleOf } from '../../data/columns.js';
import type { ColumnHint } from '../../data/reading/types.js';
import type { ColumnDefinition, GColumn } from './column.js';
import { fitTrack, parseWidth, type Track } from './tracks.js';

/** A column with nothing left open. */
export interface Column extends CellSpec {
  readonly label: string;
  readonly sortable: boolean;
  readonly track: Track;
  readonly read: Reader;
  /** `undefined` for a value that is not of the column's type. */
  format(value: unknown): string | undefined;
}

/** The rows that columns are made for. */
export interface Content {
  readonly rows: readonly object[];
  /** The columns that a file names. */
  readonly fields?: readonly string[];
  /** Whether the rows come from a reader. */
  readonly parsed?: boolean;
}

/** The columns of a table: its `<g-column>` children, or else those that its rows suggest. */
export class Columns {
  readonly content = signal<Content>({ rows: [] });
  readonly locale = signal('en');
  /** To be bumped when the table's children change. */
  readonly children = new Revision();
  readonly #declared: ReadonlySignal<ColumnDefinition[]>;
  /** Kept, so that columns do not twitch when the rows change. */
  readonly #fitted = new Map<string, Track>();
  #inferred: ColumnDefinition[] = [];

  readonly #all = computed(() => {
    const { rows, fields } = this.content.value;
    // With no rows, the last headers stay.
    if (!this.declared.length && (fields || rows.length)) {
      this.#inferred = (fields ?? inferFields(rows)).map((field) => ({ field, sortable: true }));
    }
    return (this.declared.length ? this.declared : this.#inferred).map((definition) => this.#complete(definition));
  });

  readonly #layout = computed(() => {
    const tracks = this.all.map(({ track }) => track);
    const [sizes, minimums] = [tracks.map(({ size }) => size), tracks.map(({ minimum }) => minimum)];
    return tracks.length ? `--_tracks:${sizes.join(' ')};min-width:calc(${minimums.join(' + ')})` : '';
  });

  constructor(table: Element) {
    this.#declared = computed(() => {
      this.children.track();
      return [...table.children].flatMap((child) => {
        if (child.localName !== 'g-column') return [];
        customElements.upgrade(child);
        return (child as Partial<GColumn>).definition ?? [];
      });
    });
  }

  /** Observable. */
  get declared(): readonly ColumnDefinition[] {
    return this.#declared.value;
  }

  /** In the order in which they are shown. Observable. */
  get all(): readonly Column[] {
    return this.#all.value;
  }

  /** The declarations that size them, for the element around all rows. Observable. */
  get layout(): string {
    return this.#layout.value;
  }

  /** What a reader has to know. Observable. */
  get hints(): ColumnHint[] {
    return this.declared.map(({ field, type, locale }) => ({ field, type: type ?? undefined, locale }));
  }

  #complete(definition: ColumnDefinition): Column {
    const { rows, parsed } = this.content.value;
    const { field, sortable } = definition;
    const type = definition.type ?? inferType(rows, field);
    const cell = { field, type, parsed, locale: definition.locale ?? this.locale.value };
    const label = definition.label ?? labelOf(field);
    const [read, format] = [readerOf(field), formatterOf(cell)];
    const id = JSON.stringify([field, type, label, cell.locale]);
    let track = parseWidth(definition.width) ?? this.#fitted.get(id);
    if (!track) {
      const values = type === 'icon' || type === 'boolean' ? [] : sampleOf(rows).map(read);
      const texts = values.map((value) => format(value) ?? plainText(value));
      track = fitTrack(label, texts, type === 'text');
      if (this.#fitted.size > 1000) this.#fitted.clear();
      if (rows.length) this.#fitted.set(id, track);
    }
    return { ...cell, label, sortable, track, read, format };
  }
}
