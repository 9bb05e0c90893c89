import { useRef } from "preact/hooks";
import { openFile } from "../state/files.js";
import { SPELLINGS } from "../state/setup.js";
import type { Store } from "../state/store.js";
import { Choice } from "./controls.js";
import { Editor } from "./editor.js";

const HINT = 'Paste hex, base64, [123, 0], <Buffer 7b 00>, b"…" or a hex dump, or drop a file.';

export function BytesPanel({ store }: { readonly store: Store }) {
  const { input: text, spelling } = store.setup.value;
  const input = store.result.value?.answer.input;
  const found = spelling === "auto" && input && "bytes" in input && input.bytes.length > 0 && input.spelling;
  const picker = useRef<HTMLInputElement>(null);

  return (
    <section class="panel bytes" aria-labelledby="bytes-title">
      <div class="bar">
        <h2 id="bytes-title">Bytes</h2>
        <Choice
          label="Read as"
          value={spelling}
          options={SPELLINGS}
          names={{ auto: found ? `auto: ${found}` : "auto" }}
          onChoose={(spelling) => store.change({ spelling })}
        />
        <button type="button" onClick={() => picker.current?.click()}>
          Open file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) openFile(store, file);
            // So that choosing the same file again is a change too.
            currentTarget.value = "";
          }}
        />
      </div>
      <Editor
        label="Bytes"
        language="bytes"
        hint={HINT}
        text={text}
        onEdit={(input) => store.change({ input })}
      />
    </section>
  );
}
