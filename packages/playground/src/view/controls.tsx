import { useEffect, useState } from "preact/hooks";

interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly T[];
  /** What to show for an option, where that is not the option itself. */
  readonly names?: Partial<Record<T, string>>;
  onChoose(value: T): void;
}

export function Choice<T extends string>({ label, value, options, names, onChoose }: ChoiceProps<T>) {
  return (
    <label class="choice">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        disabled={options.length === 0}
        onChange={(event) => onChoose(event.currentTarget.value as T)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {names?.[option] ?? option}
          </option>
        ))}
      </select>
    </label>
  );
}

const CONFIRMATION_MS = 2000;

interface CopyProps {
  readonly label: string;
  /** `undefined` if there is nothing to copy, and the user has been told why. */
  text(): Promise<string | undefined> | string;
  /** The browser has withheld its clipboard. */
  onRefused(): void;
}

export function CopyButton({ label, text, onRefused }: CopyProps) {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(setCopied, CONFIRMATION_MS, false) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    const content = await text();
    if (content === undefined) return;
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
    } catch {
      onRefused();
    }
  }

  return (
    <button type="button" class="copy" aria-live="polite" onClick={copy}>
      {isCopied ? "Copied" : label}
    </button>
  );
}
