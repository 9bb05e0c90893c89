import { useState } from "preact/hooks";
import { saveLink } from "../state/address.js";
import { EXAMPLES, exampleOf } from "../state/examples.js";
import type { Store } from "../state/store.js";
import { CopyButton } from "./controls.js";

export function Header({ store }: { readonly store: Store }) {
  const complain = (text: string): void => {
    store.notice.value = { text, isProblem: true };
  };

  async function link(): Promise<string | undefined> {
    const address = await saveLink(store);
    if (!address) complain("This is too much for a link. Share the bytes as a file.");
    return address;
  }

  return (
    <header>
      <h1>
        <span class="logo" aria-hidden="true">
          <i class="hue-0" />
          <i class="hue-1" />
          <i class="hue-2" />
          <i />
        </span>
        bytetrail <span class="muted">playground</span>
      </h1>
      <p class="tagline">Paste the type, paste the bytes, see where they part. Nothing leaves this page.</p>
      <div class="actions">
        <select
          aria-label="Example"
          value={exampleOf(store.setup.value)?.name ?? ""}
          onChange={({ currentTarget }) => {
            const { setup, about } = EXAMPLES[currentTarget.selectedIndex - 1];
            store.open(setup, about);
          }}
        >
          <option value="" disabled>
            Examples
          </option>
          {EXAMPLES.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <CopyButton
          label="Copy link"
          text={link}
          onRefused={() =>
            complain("The browser withheld its clipboard. Copy the link from the address bar.")
          }
        />
        <ThemeButton />
      </div>
    </header>
  );
}

/** The page follows the system's theme until this is pressed. */
function ThemeButton() {
  const [theme, setTheme] = useState<string | undefined>(undefined);
  function toggle(): void {
    const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    document.documentElement.style.colorScheme = isDark ? "light" : "dark";
    setTheme(isDark ? "light" : "dark");
  }
  return (
    <button type="button" class="icon" aria-label="Switch between light and dark" onClick={toggle}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.25" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor" />
      </svg>
    </button>
  );
}

export function NoticeBar({ store }: { readonly store: Store }) {
  const notice = store.notice.value;
  const dismiss = (): void => {
    store.notice.value = undefined;
  };
  return (
    <aside aria-label="Notice" aria-live="polite">
      {notice && (
        <div class={notice.isProblem ? "notice bad" : "notice"}>
          <p>{notice.text}</p>
          {notice.actions?.map(({ label, run }) => (
            <button key={label} type="button" onClick={run}>
              {label}
            </button>
          ))}
          <button type="button" class="icon" aria-label="Dismiss" onClick={dismiss}>
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d="m4 4 8 8m0-8-8 8" stroke="currentColor" stroke-width="1.5" />
            </svg>
          </button>
        </div>
      )}
    </aside>
  );
}
