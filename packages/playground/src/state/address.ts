import { fromFragment, toFragment } from "./link.js";
import type { Setup } from "./setup.js";
import type { Store } from "./store.js";

const QUIET_MS = 500;
/** In characters. Compressing more after every edit would make typing lag, so that waits for Copy link. */
const MAX_KEPT_LENGTH = 200_000;

/** Puts the store's setup in the address bar, and returns that address; or `undefined` if it is too large. */
export async function saveLink(store: Store): Promise<string | undefined> {
  const setup = store.setup.peek();
  const fragment = await toFragment(setup);
  const link = fragment && `${addressWithoutFragment()}#${fragment}`;
  if (link && setup === store.setup.peek()) history.replaceState(null, "", link);
  return link;
}

function isSmall({ source, input, draft }: Setup): boolean {
  return source.length + input.length + (draft?.length ?? 0) <= MAX_KEPT_LENGTH;
}

function addressWithoutFragment(): string {
  return location.href.split("#")[0];
}

/** Opens the link in the address bar, now and whenever it changes, and keeps it up to date for a reload. */
export async function followAddress(store: Store): Promise<void> {
  const linked = await readAddress(store);
  store.begin(linked);
  addEventListener("hashchange", async () => {
    const setup = await readAddress(store);
    if (setup) store.open(setup, "Opened the link.");
  });

  const first = store.setup.peek();
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.setup.subscribe((setup) => {
    clearTimeout(timer);
    if (setup === first) return;
    // An address that is out of date would be shared as if it were not.
    if (isSmall(setup)) timer = setTimeout(saveLink, QUIET_MS, store);
    else if (location.hash) history.replaceState(null, "", addressWithoutFragment());
  });
  addEventListener("beforeunload", (event) => {
    if (!location.hash && !isSmall(store.setup.peek())) event.preventDefault();
  });
}

async function readAddress(store: Store): Promise<Setup | undefined> {
  if (location.hash.length <= 1) return undefined;
  const result = await fromFragment(location.hash.slice(1));
  if (result.isOk()) return result.value;
  store.notice.value = { text: result.error, isProblem: true };
  return undefined;
}
