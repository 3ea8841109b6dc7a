import { css, render } from 'lit';
import { computed, untracked, type ReadonlySignal } from '../../../core/signals.js';
import { plainText } from '../../../data/table/cells.js';
import * as t from '../../../theme/tokens.js';
import { reportMistake } from '../../base/element/mistakes.js';
import type { Column } from '../columns/columns.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { givePayload, stamperOf, textsOf } from './row-content.js';
import type { Stamp } from './template.js';
import { enterCell, moveInCell, widgetsIn } from './widgets.js';

/** What a cell element shows. It is made afresh for another row, so that no state or focus passes to that. */
interface Rendering {
  readonly key: unknown;
  readonly source: unknown;
  readonly content: HTMLElement;
  stamp?: Stamp;
  row?: object;
  column?: Column;
  /** The renderer's answer, which is asked for again when a signal that it read has changed. */
  answer?: ReadonlySignal<unknown>;
  shown?: unknown;
}

const styles = css`
  .rendered :where(g-button, g-toggle-button, g-menu-button, g-icon, img, svg, input, button) {
    margin-top: -2px;
    vertical-align: middle;
  }
  .rendered a[href] {
    color: ${t.accentText};
    text-underline-offset: 0.2em;
  }
  /* A column of links is calmer with faint lines. */
  .rendered a[href]:not(:hover) {
    text-decoration-color: color-mix(in srgb, currentColor 25%, transparent);
  }
  .rendered g-avatar {
    margin-top: -2px;
    margin-inline-end: ${t.space};
  }
`;

/** Fills the cells of columns that have a `renderer` or a `<template>`. */
export default class Renderers extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #renderings = new WeakMap<Element, Rendering>();
  #focused?: Element | null;

  fill({ element, row, column }: CellInfo): unknown {
    const { renderer, template } = column.definition;
    const source = renderer ?? (template && stamperOf(template, column.definition.element!));
    if (!source) return undefined;
    const key = this.grid.model.view.keyOf(row);
    let rendering = this.#renderings.get(element);
    if (!rendering || rendering.key !== key || rendering.source !== source) {
      rendering = { key, source, content: Object.assign(document.createElement('span'), { className: 'rendered' }) };
      if (!renderer) {
        rendering.stamp = (source as () => Stamp)();
        rendering.content.append(rendering.stamp.content);
      }
      this.#renderings.set(element, rendering);
    }
    const { content, stamp } = rendering;
    const isNew = row !== rendering.row || column.definition !== rendering.column?.definition;
    if (isNew) {
      Object.assign(rendering, { row, column, answer: renderer && computed(() => this.#ask(row, column)) });
      untracked(() => stamp?.show(row, textsOf(this.grid.columns)));
    }
    const answer = rendering.answer?.value;
    if (isNew || answer !== rendering.shown) {
      rendering.shown = answer;
      untracked(() => (stamp || render(answer, content), adopt(content, row)));
    }
    return content;
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    const cell = position && this.grid.cellAt(...position);
    const content = cell?.querySelector('.rendered');
    if (!cell || !content || event.type === 'focusin') return false;
    // A press on a widget is the widget's alone.
    if (event.type !== 'keydown') return widgetsIn(content).some((widget) => widget.contains(event.target as Node));
    const key = event as KeyboardEvent;
    const handled = event.target === cell ? enterCell(key, content) : moveInCell(key, cell, content);
    if (handled) event.preventDefault();
    return handled;
  }

  hostUpdate(): void {
    this.#focused = this.grid.host.shadowRoot?.activeElement?.closest('.rendered > *');
  }

  hostUpdated(): void {
    // The widget that had the focus has gone, perhaps with the row that it deleted.
    if (this.#focused?.isConnected === false) this.grid.navigation.cell?.focus({ preventScroll: true });
    this.#focused = undefined;
  }

  /** A renderer that throws is reported, and its cell shows the value. */
  #ask(row: object, { definition, field, read, format }: Column): unknown {
    const value = read(row);
    const text = format(value) ?? plainText(value);
    try {
      return definition.renderer!(row as never, { value, text, field });
    } catch (error) {
      reportMistake(definition.element!, error);
      return text;
    }
  }
}

/** Takes widgets out of the tab order, and makes the row the payload of controls that have none. */
function adopt(content: Element, row: object): void {
  for (const widget of widgetsIn(content)) widget.tabIndex = -1;
  givePayload(content, row);
}
