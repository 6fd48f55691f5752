import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../engine/errors.ts';

const UNDERLINE = Decoration.mark({ class: 'code-problem', tagName: 'mark' });

/** Underlines a span, or nothing. */
export const markProblem = StateEffect.define<Span | undefined>();

export const problemMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const effect = transaction.effects.find((candidate): candidate is StateEffect<Span | undefined> =>
      candidate.is(markProblem),
    );
    if (!effect) return transaction.docChanged ? Decoration.none : marks;
    const { from, to } = effect.value ?? { from: 0, to: 0 };
    return from < to && to <= transaction.newDoc.length ? Decoration.set(UNDERLINE.range(from, to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
