import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Windows/Dialog', component: 'g-dialog' } satisfies Meta;

/** Commands open and close it, with no script. */
export const Playground = playground(
  'g-dialog',
  { label: 'Rename project' },
  (controls) =>
    html`<g-action-scope>
      <g-action name="rename" label="Rename…" command="show-modal" commandfor="rename"></g-action>
      <g-action name="dismiss" command="request-close" commandfor="rename"></g-action>
      <g-button action="rename"></g-button>
      <g-dialog id="rename" ${controls}>
        <g-text-field label="Name" value="Harbour" hint="Links to the project keep working."></g-text-field>
        <g-button slot="footer" action="dismiss">Cancel</g-button>
        <g-button slot="footer" action="dismiss" value="ok" variant="primary">Rename</g-button>
      </g-dialog>
    </g-action-scope>`,
);

/** `placement` puts it at an edge of the window. */
export const Drawers: StoryObj = {
  render: () =>
    html`<div class="row">
      ${['start', 'end', 'bottom'].map(
        (edge) =>
          html`<g-button command="show-modal" commandfor=${edge}>At the ${edge}</g-button>
            <g-dialog id=${edge} label="Filters" placement=${edge}
              ><g-text-field label="Customer"></g-text-field
            ></g-dialog>`,
      )}
    </div>`,
};

/** The page stays usable. */
export const NonModal: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="find" label="Find…" command="show" commandfor="find"></g-action>
      <g-button action="find"></g-button>
      <g-dialog id="find" label="Find"><g-text-field label="Text"></g-text-field></g-dialog>
    </g-action-scope>`,
};

/** A listener for `g-request-close` may cancel it, or pass `waitUntil` a promise of the answer. */
export const VetoedClose: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="terms" label="Read the terms…" command="show-modal" commandfor="terms"></g-action>
      <g-button action="terms"></g-button>
      <g-dialog
        id="terms"
        label="Terms"
        @g-request-close=${(event: Event) => {
          if (!(event.target as Element).querySelector('g-checkbox')!.checked) event.preventDefault();
        }}
      >
        ${Array.from({ length: 30 }, (_, index) => html`<p>Clause ${index + 1}. The body scrolls, and the rest stays.</p>`)}
        <g-checkbox slot="footer" label="Let this dialog close"></g-checkbox>
      </g-dialog>
    </g-action-scope>`,
};

/** An action with `confirm` asks first. */
export const Confirm: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="remove" label="Delete" icon="trash" confirm="Delete this project and its 12 files?"></g-action>
      <g-button action="remove" variant="danger"></g-button>
    </g-action-scope>`,
};
