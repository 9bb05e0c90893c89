import type { Crate } from "@bytetrail/rust";
import type { Dependencies } from "./project.js";

/** What the sampler needs for a format: dependencies, and the features that turn on its code for them. */
export interface Libraries {
  readonly dependencies: Dependencies;
  readonly features: readonly string[];
}

export const FORMAT_LIBRARIES: Readonly<Record<string, Dependencies>> = {
  borsh: { borsh: { version: "1" } },
  bcs: { bcs: { version: "0.2" } },
  postcard: { postcard: { version: "1", features: ["use-std"] } },
  bincode1: { bincode1: { package: "bincode", version: "1.3" } },
  bincode2: { bincode: { version: "2", features: ["serde"] } },
  winter: { winter_utils: { package: "winter-utils", version: "0.13" } },
};

/** The sampler has to use the very traits that a crate implements, so it takes the crate's own version of them. */
export function librariesFor(format: string, crate: Crate): Libraries {
  const own = (name: string, key = name): Dependencies | undefined => {
    const found = nearest(crate, name);
    return found && { [key]: { package: name.replaceAll("_", "-"), version: found.requirement } };
  };
  if (format === "borsh") {
    const anchor = crate.dependency("anchor_lang") && own("anchor_lang");
    if (anchor) return { dependencies: anchor, features: [format, "anchor"] };
    return { dependencies: own("borsh") ?? FORMAT_LIBRARIES.borsh, features: [format] };
  }
  if (format === "winter") {
    const miden = own("miden_serde_utils", "winter_utils");
    if (miden) return { dependencies: miden, features: [format, "miden"] };
    return { dependencies: own("winter_utils") ?? FORMAT_LIBRARIES.winter, features: [format] };
  }
  return { dependencies: FORMAT_LIBRARIES[format], features: [format] };
}

/** Miden's crates get the traits through one another. */
function nearest(crate: Crate, name: string): ReturnType<Crate["dependency"]> {
  const next = (crate.dependency("miden_crypto") ?? crate.dependency("miden_core"))?.source.crate;
  return crate.dependency(name) ?? (next && nearest(next, name));
}
