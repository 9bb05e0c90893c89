#!/usr/bin/env node
import { main } from "./program.js";

// A write's callback reports its error. Unheard, the event would end the process with a stack trace.
const streams = [process.stdout, process.stderr];
for (const stream of streams) stream.on("error", () => {});

const status = await main(process.argv);

// A schema's module may have left a timer or a socket open, so the process must be told to end.
await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write("", flushed))));
process.exit(status);
