import { isolateHistory } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, type EditorState, type Extension } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../engine/problem.js";
import { COMMON, LANGUAGES } from "./editor-setup.js";

interface Props {
  readonly label: string;
  readonly language: keyof typeof LANGUAGES;
  readonly text: string;
  readonly hint?: string;
  /** Underlined where they have a place. */
  readonly problems?: readonly Problem[] | undefined;
  /** Each new object moves the cursor to its problem. */
  readonly visit?: { readonly problem: Problem } | undefined;
  onEdit?(text: string): void;
}

const LONG_TEXT = 200_000;
const PAUSE_MS = 400;

/** Marks a change that came from `text`, and not from the keyboard. */
const fromPage = Annotation.define<true>();

/**
 * CodeMirror, in a shadow root. There it makes its styles as constructed sheets, which a strict
 * Content-Security-Policy allows; in the document it would add a `<style>`, which is refused.
 */
export function Editor({ label, language, text, hint, problems, visit, onEdit }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const shown = useRef(text);
  const report = useRef(onEdit);
  report.current = onEdit;

  useLayoutEffect(() => {
    const root = (host.current as HTMLDivElement).attachShadow({ mode: "open" });
    view.current = new EditorView({
      root,
      parent: root,
      doc: text,
      extensions: [
        COMMON,
        LANGUAGES[language],
        hint ? placeholder(hint) : [],
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        onTyping((typed) => {
          shown.current = typed;
          report.current?.(typed);
        }),
      ],
    });
    return () => view.current?.destroy();
  }, []);

  // A step of its own in the history, so that Undo brings back what it replaces.
  useLayoutEffect(() => {
    if (text === shown.current) return;
    shown.current = text;
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: text },
      annotations: [fromPage.of(true), isolateHistory.of("full")],
    });
  }, [text]);

  useLayoutEffect(() => {
    const { state } = view.current as EditorView;
    const diagnostics = (problems ?? []).flatMap((problem) => diagnosticOf(state, problem) ?? []);
    view.current?.dispatch(setDiagnostics(state, diagnostics));
  }, [problems]);

  useLayoutEffect(() => {
    const target = visit && view.current && diagnosticOf(view.current.state, visit.problem);
    if (!target) return;
    view.current?.dispatch({ selection: { anchor: target.from }, scrollIntoView: true });
    view.current?.focus();
  }, [visit]);

  return <div class="editor" ref={host} />;
}

/** Tells of each edit by the user. A long text is slow to copy out, so for it that waits for a pause. */
function onTyping(tell: (text: string) => void): Extension {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush({ state }: EditorView): void {
    clearTimeout(timer);
    timer = undefined;
    tell(state.doc.toString());
  }
  return [
    EditorView.updateListener.of(({ docChanged, transactions, view }) => {
      if (!docChanged) return;
      clearTimeout(timer);
      if (transactions.some((change) => change.annotation(fromPage))) timer = undefined;
      else if (view.state.doc.length > LONG_TEXT) timer = setTimeout(flush, PAUSE_MS, view);
      else flush(view);
    }),
    EditorView.domEventObservers({ blur: (_, view) => timer !== undefined && flush(view) }),
  ];
}

/** Covers the word at the problem's place, or one character. */
function diagnosticOf(state: EditorState, { message, place }: Problem): Diagnostic | undefined {
  if (!place || place.line > state.doc.lines) return undefined;
  const line = state.doc.line(place.line);
  const from = Math.min(line.from + place.column - 1, line.to);
  const word = /^#?\[?"?\w*"?/.exec(state.sliceDoc(from, Math.min(from + 80, line.to)))?.[0];
  return { from, to: Math.min(from + (word?.length || 1), line.to), severity: "error", message };
}
