/** What the survey had to guess, in sentences for the user to check. */
import type { Control, Property } from '../../../forms/schema/plan.js';
import type { Collection } from './collection.js';
import type { SignIn } from './sign-in.js';

export function doubtsAbout(collections: readonly Collection[], signIn: SignIn | undefined): string[] {
  const labelsOf = (test: (collection: Collection) => unknown) =>
    collections
      .filter(test)
      .map(({ label }) => label)
      .join(', ');
  const fieldsOf = (test: (property: Property, control: Control, collection: Collection) => unknown) =>
    collections
      .flatMap((collection) =>
        (collection.create?.editable ?? [])
          .filter((item) => item.plan.kind === 'field' && test(item, item.plan.control, collection))
          .map(({ key }) => `${key} of ${collection.label}`),
      )
      .join(', ');
  const doubts = [
    [
      fieldsOf(({ required, plan }, { holds }) => holds === 'truth' && !required && plan.default === undefined),
      'The document gives no default, so the server decides about a box that is left alone. Add "checked" where it says yes',
    ],
    [
      // A URLField has a limit, and a FileField has none.
      fieldsOf(
        (_, { attributes, constraints }, { listing }) =>
          listing.api.dialect === 'django' && attributes.type === 'url' && !constraints?.maxlength,
      ),
      'If these are files, set COMPONENT_SPLIT_REQUEST in SPECTACULAR_SETTINGS. This document calls them addresses',
    ],
    [
      labelsOf(({ listing }) => listing.guessesSort),
      'The document names no fields to sort by. Take "sortable" off the columns that the server ignores',
    ],
    [
      labelsOf(({ properties }) => !properties.size),
      'The document does not describe the rows, so the table finds its columns itself',
    ],
    [
      !signIn && labelsOf(({ list }) => !list.security.isOpen),
      'No way of signing in was written, though one is needed. Set "headers" on <g-api> from a script',
    ],
    [
      signIn?.kind === 'session' && 'the link in the dialog "signIn"',
      'The document does not say where its sign-in page is',
    ],
  ];
  return doubts.flatMap(([where, doubt]) => (where ? `${doubt}: ${where}.` : []));
}
