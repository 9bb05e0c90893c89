import { render } from "preact";
import { Engine } from "./engine/client.js";
import { followAddress } from "./state/address.js";
import { Store } from "./state/store.js";
import { App } from "./view/app.js";

/** Shows the page. `script` is the text of the running script, from which the worker is made. */
export async function start(script: string): Promise<void> {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const engine = new Engine(() => new Worker(url));
  const store = new Store((question) => engine.ask(question));
  await followAddress(store);
  render(<App store={store} />, document.getElementById("app") as HTMLElement);
}
