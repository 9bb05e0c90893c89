// Node, Bun and Deno, which also have files and can run Koa.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { FileReader } from "bytetrail/node";
import { deserializeUser, User } from "bytetrail/user";
import Koa from "koa";
import { ALICE, ALICE_HEX, equal, fromHex, unwrap } from "../suite/assert.js";
import { everywhere, report, webStreams } from "../suite/index.js";

const onServers = {
  async "Koa survives `throw result.error`"() {
    const logged = [];
    const app = new Koa().on("error", (error) => logged.push(error.kind));
    app.use((context) => {
      context.body = unwrap(deserializeUser(fromHex(context.path))).username;
    });
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    const ask = async (hex) => {
      const options = { host: "127.0.0.1", port: server.address().port, path: `/${hex}`, agent: false };
      const [response] = await once(get(options), "response");
      return [response.statusCode, await text(response)];
    };
    try {
      equal(await ask("7b00"), [500, "Internal Server Error"]);
      equal([await ask(ALICE_HEX), logged], [[200, "alice"], ["UnexpectedEof"]]);
    } finally {
      server.close();
    }
  },

  "a record from a file"() {
    writeFileSync("alice.bin", fromHex(ALICE_HEX));
    const source = new FileReader("alice.bin");
    equal(unwrap(source.read(User)), ALICE);
    source.close();
  },
};

console.log(await report({ ...everywhere, ...webStreams, ...onServers }));
