import { err, ok, type Result, string, struct, transform } from "bytetrail";

class EndpointError extends Error {}

function parseEndpoint(text: string): Result<URL, EndpointError> {
  try {
    return ok(new URL(text));
  } catch (cause) {
    return err(new EndpointError("unusable endpoint", { cause }));
  }
}

const config = struct("config", { endpoint: transform(string, { from: parseEndpoint, into: String }) });

const result = config.fromBytes(string.toBytes("nowhere"));
if (result.isErr()) {
  console.log(result.error.report());
  console.log(result.error.chain().some((link) => link instanceof EndpointError));
  console.log(result.error.rootCause() instanceof TypeError);
}
