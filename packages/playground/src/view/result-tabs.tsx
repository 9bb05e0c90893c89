import { useMemo } from "preact/hooks";
import { TABS } from "../state/setup.js";
import type { Store } from "../state/store.js";
import { countOf } from "../text.js";
import { CopyButton } from "./controls.js";
import { Details } from "./details.js";
import { Editor } from "./editor.js";
import { HexView } from "./hex-view.js";
import { ValueTree } from "./value-tree.js";

const TAB_NAMES = { values: "Values", json: "JSON", typescript: "TypeScript" };
const HINTS = {
  values: "Choose a byte or a value to mark the other.",
  json: "Edit the JSON to get new bytes.",
};
const NO_BYTES = new Uint8Array();

interface Props {
  readonly store: Store;
}

export function ResultTabs({ store }: Props) {
  const { tab } = store.setup.value;
  const answer = store.result.value?.answer;
  const selection = store.selection.value;
  const bytes = answer && "bytes" in answer.input ? answer.input.bytes : NO_BYTES;
  const fault = answer?.decoded?.fault;
  const code = answer?.types.code ?? "";
  const onRefused = (): void => {
    const text = "The browser withheld its clipboard. Select the text and copy it.";
    store.notice.value = { text, isProblem: true };
  };

  return (
    <div class="panel result">
      <div class="bar">
        <TabList store={store} />
        {tab === "values" && <p class="muted">{countOf(bytes.length, "byte")}</p>}
        {tab === "json" && (
          <CopyButton label="Copy JSON" text={() => store.json.value} onRefused={onRefused} />
        )}
        {tab === "typescript" && <CopyButton label="Copy module" text={() => code} onRefused={onRefused} />}
      </div>
      <div id="tab-panel" class="tab-panel" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        {tab === "typescript" ? (
          <Editor label="Generated TypeScript" language="typescript" text={code} />
        ) : (
          <div class="split">
            <HexView bytes={bytes} fault={fault} selection={selection} />
            {tab === "values" ? (
              <ValueTree selection={selection} fault={fault} />
            ) : (
              <JsonPane store={store} />
            )}
          </div>
        )}
        {tab === "typescript" ? (
          <ModuleNote store={store} />
        ) : (
          <Details hint={HINTS[tab]} bytes={bytes} selection={selection} />
        )}
      </div>
    </div>
  );
}

function TabList({ store }: Props) {
  const { tab: current, draft } = store.setup.value;

  function onKeyDown(event: KeyboardEvent): void {
    const at = TABS.indexOf(current);
    const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key];
    const tab = target === undefined ? undefined : TABS.at(target);
    if (!tab || event.altKey) return;
    event.preventDefault();
    store.showTab(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  }

  return (
    <div role="tablist" aria-label="Views of the result" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-selected={tab === current}
          aria-controls="tab-panel"
          tabIndex={tab === current ? 0 : -1}
          onClick={() => store.showTab(tab)}
        >
          {TAB_NAMES[tab]}
          {tab === "json" && tab !== current && draft !== null && <span class="muted"> (edited)</span>}
        </button>
      ))}
    </div>
  );
}

function JsonPane({ store }: Props) {
  const { draft } = store.setup.value;
  const problem = store.draftProblem.value;
  const problems = useMemo(() => problem && [problem], [problem]);
  const isStranded = draft !== null && (problem !== undefined || !store.isBusy.value);

  return (
    <div class="json">
      <Editor
        label="The value as JSON"
        language="json"
        hint="The bytes hold no whole value. Type JSON here to get its bytes."
        text={store.json.value}
        problems={problems}
        onEdit={(text) => store.editJson(text)}
      />
      <div role="status" aria-label="JSON edit">
        {isStranded && (
          <div class={problem ? "draft bad" : "draft"}>
            <p>{problem?.message ?? "This edit has not become bytes."}</p>
            {!problem && (
              <button type="button" onClick={() => store.editJson(draft)}>
                Apply
              </button>
            )}
            <button type="button" onClick={() => store.change({ draft: null })}>
              Discard edit
            </button>
          </div>
        )}
      </div>
    </div>
  );
}

/** The module has the Rust types alone, so this says how to add the framing. */
function ModuleNote({ store }: Props) {
  const wrapper = { none: "", cobs: "cobs", slack: "padded" }[store.setup.value.framing];
  return (
    <p class="details muted">
      As <code>bytetrail generate</code> writes it.
      {wrapper && (
        <>
          {" "}
          For the framing, wrap the codec in <code>{wrapper}(…)</code>.
        </>
      )}
    </p>
  );
}
