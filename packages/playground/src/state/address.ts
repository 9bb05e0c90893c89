import { fromFragment, toFragment } from "./link.js";
import type { Setup } from "./setup.js";
import type { Store } from "./store.js";

const QUIET_MS = 500;

/** The page's address with the store's setup in it, or `undefined` if that is too large. */
export async function linkTo(store: Store): Promise<string | undefined> {
  const fragment = await toFragment(store.setup.peek());
  return fragment && `${addressWithoutFragment()}#${fragment}`;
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

  let saved = store.setup.peek();
  let isTooLarge = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.setup.subscribe((setup) => {
    clearTimeout(timer);
    if (setup === saved) return;
    timer = setTimeout(async () => {
      const link = await linkTo(store);
      if (setup !== store.setup.peek()) return;
      history.replaceState(null, "", link ?? addressWithoutFragment());
      saved = setup;
      isTooLarge = !link;
    }, QUIET_MS);
  });
  // A reload would lose what the address cannot hold.
  addEventListener("beforeunload", (event) => {
    if (isTooLarge) event.preventDefault();
  });
}

async function readAddress(store: Store): Promise<Setup | undefined> {
  if (location.hash.length <= 1) return undefined;
  const result = await fromFragment(location.hash.slice(1));
  if (result.isOk()) return result.value;
  store.notice.value = { text: result.error, isProblem: true };
  return undefined;
}
