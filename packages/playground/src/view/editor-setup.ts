import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { rust } from "@codemirror/lang-rust";
import { bracketMatching, HighlightStyle, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

// The colours are the page's variables, which reach into an editor's shadow root.

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: "var(--ink-3)" },
  { tag: [tags.typeName, tags.className, tags.namespace], color: "var(--ink-0)" },
  { tag: [tags.string, tags.character], color: "var(--ink-1)" },
  { tag: [tags.number, tags.meta, tags.macroName], color: "var(--ink-2)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--code-size)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", fontVariantLigatures: "none", lineHeight: "1.6" },
  ".cm-content": { padding: "10px 0" },
  ".cm-line": { padding: "0 14px" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0 0 12px", minWidth: "32px" },
  ".cm-cursor": { borderColor: "var(--text)" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: "var(--selection)",
  },
  ".cm-tooltip, .cm-panels": {
    background: "var(--panel)",
    color: "var(--text)",
    border: "1px solid var(--line)",
  },
  ".cm-tooltip": { maxWidth: "min(32rem, 90vw)" },
  ".cm-lintRange-error": {
    background: "var(--bad-tint)",
    textDecoration: "underline wavy var(--bad)",
    textUnderlineOffset: "4px",
  },
  ".cm-specialChar": { color: "var(--bad)" },
});

/** Tab is left unbound, so that it always moves the focus on. */
export const COMMON: Extension = [
  history(),
  drawSelection(),
  highlightSpecialChars(),
  syntaxHighlighting(highlighting),
  keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
  theme,
  // A dropped file is for the page to open, not for the editor to insert.
  EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
];

export const LANGUAGES = {
  rust: [rust(), lineNumbers(), bracketMatching(), indentUnit.of("    ")],
  json: [json(), lineNumbers(), bracketMatching(), EditorView.lineWrapping],
  typescript: [
    javascript({ typescript: true }),
    lineNumbers(),
    EditorView.lineWrapping,
    EditorState.readOnly.of(true),
  ],
  bytes: [EditorView.lineWrapping],
} satisfies Record<string, Extension>;
