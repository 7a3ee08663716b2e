import { MapMode, type EditorState, type TransactionSpec } from '@codemirror/state';
import { aimChanges } from '../markup/aims.js';
import type { Change } from '../markup/changes.js';
import { Markup } from '../markup/markup.js';

/** The changes that must follow an edit. Each may call for another: an element's connector goes, and then that connector's effects. */
export function following(state: EditorState, before: Markup, edit: Change[]): TransactionSpec[] {
  const { changes, state: next } = state.update({ changes: edit });
  const after = new Markup(next);
  function moved(position: number): number | undefined {
    const carrier = edit.find(
      ({ source, insert }) => source !== undefined && source <= position && position < source + insert.length,
    );
    if (carrier) return changes.mapPos(carrier.from, -1) + position - carrier.source!;
    return changes.mapPos(position, -1, MapMode.TrackDel) ?? undefined;
  }
  const more = aimChanges({ before, after, moved });
  return more.length ? [{ changes: more, sequential: true }, ...following(next, after, more)] : [];
}
