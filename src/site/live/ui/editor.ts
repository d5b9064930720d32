import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  localCompletionSource,
  scopeCompletionSource,
  typescriptLanguage,
} from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Annotation, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from "@codemirror/view";
import { highlighter } from "../../view/highlight.js";

export interface EditorOptions {
  source: string;
  label: string;
  /** Given for code; text has none. */
  completions?: CompletionSource;
  onEdit(source: string): void;
  onRun(): void;
}

const fromPage = Annotation.define<true>();
const markLine = StateEffect.define<number | undefined>();

const failedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(markLine));
    if (!effect) return marks.map(changes);
    if (!effect.value || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "failed-line" }).range(newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

const builtIns = scopeCompletionSource({
  Math,
  Array,
  Number,
  Object,
  JSON,
  Map,
  Set,
  Float64Array,
  console,
});

function forCode(completions: CompletionSource): Extension {
  return [
    lineNumbers(),
    typescriptLanguage,
    syntaxHighlighting(highlighter),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    keymap.of(closeBracketsKeymap),
    autocompletion({ override: [completions, localCompletionSource, builtIns], icons: false }),
    failedLine,
  ];
}

/** Tab is left to the browser, so that the keyboard is never trapped. */
export class Editor {
  readonly view: EditorView;
  #marked?: number;

  constructor({ source, label, completions, onEdit, onRun }: EditorOptions) {
    const run = (): boolean => (onRun(), true);
    this.view = new EditorView({
      doc: source,
      extensions: [
        keymap.of(["Shift-Enter", "Mod-Enter"].map((key) => ({ key, run }))),
        completions ? forCode(completions) : [],
        EditorView.lineWrapping,
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((change) => change.annotation(fromPage)))
            onEdit(state.doc.toString());
        }),
      ],
    });
  }

  /**
   * A new editor guesses its height until the next frame, and a click in between would miss what it has pushed
   * aside. Asking where a line is makes it measure itself now.
   */
  settleHeight(): void {
    this.view.lineBlockAtHeight(0);
  }

  /** A change that the reader can undo. */
  setSource(source: string): void {
    const { doc } = this.view.state;
    if (doc.toString() === source) return;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: source },
      annotations: fromPage.of(true),
    });
  }

  markLine(line: number | undefined): void {
    if (line !== this.#marked) this.view.dispatch({ effects: markLine.of((this.#marked = line)) });
  }
}
