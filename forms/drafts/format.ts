/**
 * Version 1 of a stored draft, as docs/drafts.md describes it. Every later release has to open it, so a change of
 * meaning needs a new version, and a reader for this one.
 */
import { isObject } from '../../remote/json.js';

export const DRAFT_VERSION = 1;

/** Which record the edits belong to. A new record with no defaults has none of these. */
export interface RecordName {
  readonly id?: string;
  /** The address that it was loaded from. */
  readonly src?: string;
  /** For a record with neither, a hash of what it held when it was loaded. */
  readonly hash?: string;
}

/** Which field of a form or row an edit belongs to. */
export interface Place {
  readonly name: string;
  /** The value of a checkbox, since several may share a name. */
  readonly option?: string;
  /** How many fields before it have the same name and option. */
  readonly nth?: number;
}

/** It has a `value`, or else `raw`: what the control held, if that does not parse or JSON cannot hold its value. */
export interface FieldEdit extends Place {
  /** The value before the edit. */
  readonly was: unknown;
  readonly value?: unknown;
  readonly raw?: unknown;
}

export interface ListEdit extends Place {
  /** The items before the edit, with `null` for a blank row. */
  readonly was: readonly unknown[];
  readonly rows: readonly RowEdit[];
}

export interface RowEdit {
  /** The index in `was` of a row that the list had. */
  readonly from?: number;
  /** What a new row was made from, if anything. */
  readonly item?: unknown;
  readonly edits: readonly Edit[];
}

export type Edit = FieldEdit | ListEdit;

export interface DraftData {
  readonly record: RecordName;
  /** When it was last edited, in milliseconds since 1970. */
  readonly savedAt: number;
  readonly edits: readonly Edit[];
}

function isEdit(edit: unknown): boolean {
  if (!isObject(edit) || typeof edit.name !== 'string') return false;
  if (!('rows' in edit)) return 'value' in edit || 'raw' in edit;
  return Array.isArray(edit.was) && Array.isArray(edit.rows) && edit.rows.every(isRow);
}

const areEdits = (edits: unknown) => Array.isArray(edits) && edits.every(isEdit);
const isRow = (row: unknown): boolean => isObject(row) && areEdits(row.edits);

/** `undefined` for a text that is damaged, or of another version. */
export function parseDraft(text: string | null): DraftData | undefined {
  try {
    const { version, data } = JSON.parse(text ?? '') as { version: unknown; data: DraftData };
    const hasTime = typeof data.savedAt === 'number' && !Number.isNaN(new Date(data.savedAt).getTime());
    return version === DRAFT_VERSION && hasTime && isObject(data.record) && areEdits(data.edits) ? data : undefined;
  } catch {
    return undefined;
  }
}

export const draftText = (data: DraftData): string => JSON.stringify({ version: DRAFT_VERSION, data });
