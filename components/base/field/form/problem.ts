import { html, type TemplateResult } from 'lit';
import type { Problem } from './roster.js';

/** The text of a problem; as a link, if it has a field. The link is not followed, so it needs no id to point to. */
export function renderProblem({ text, focus }: Problem): TemplateResult | string {
  const go = (event: Event) => {
    event.preventDefault();
    focus!();
  };
  return focus ? html`<a href="#" part="link" @click=${go}>${text}</a>` : text;
}
