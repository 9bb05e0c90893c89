import { formats } from "@bytetrail/core";
import { type Crate, type Generated, type GeneratedType, generate } from "@bytetrail/rust";
import { readCrate } from "@bytetrail/rust/node";
import { librariesFor } from "./libraries.js";
import { makerOf } from "./makers.js";
import { type Dependencies, Project } from "./project.js";
import { publicCopy } from "./public-copy.js";
import type { Subject } from "./subjects.js";
import { type Findings, verify } from "./verify.js";

function dependencyOn({ name, version, features = [], defaultFeatures = true }: Subject): Dependencies {
  return {
    subject: { package: name, version: `=${version}`, features, "default-features": defaultFeatures },
  };
}

/** Unpacks a crate with its dependencies, and reads it. */
export function fetchCrate(subject: Subject): Crate {
  const { name, version, features, defaultFeatures } = subject;
  const folder = new Project(name, dependencyOn(subject)).fetch(name, version);
  return readCrate(folder, { features, defaultFeatures });
}

/** Fetches a crate, and says what the sampler needs to be built against it. */
export function prepare(subject: Subject) {
  const crate = fetchCrate(subject);
  const libraries = librariesFor(subject.format, crate);
  const maker = makerOf(subject);
  const dependencies: Dependencies = {
    ...dependencyOn({ ...subject, features: [...(subject.features ?? []), ...maker.features] }),
    ...maker.dependencies,
    ...libraries.dependencies,
  };
  const features = [...libraries.features, ...(subject.maker ? ["maker"] : [])];
  return { crate, dependencies, features, items: maker.items };
}

/** With `reachPrivate`, the sampler is built against a copy of the crate in which every type is public. */
export async function checkCrate(
  subject: Subject,
  seed: number,
  reachPrivate = false,
): Promise<[Generated, Findings]> {
  const { name, format } = subject;
  const { crate, dependencies, features, items } = prepare(subject);
  if (reachPrivate) dependencies.subject.path = publicCopy(crate.folder);
  const project = new Project(name, dependencies, features);
  const generated = generate(crate, { format: formats[format] });
  const module = {
    file: project.write(`${format}.ts`, generated.code),
    format,
    types: generated.types,
    wireShapes: subject.wireShapes,
    rustPath: (type: GeneratedType) => rustPathOf(subject, type, reachPrivate),
  };
  return [generated, await verify(project, [module], seed, items)];
}

/** The path by which the sampler can name a type, if there is one. */
export function rustPathOf({ twin = (path) => path }: Subject, type: GeneratedType, reachPrivate = false) {
  const path = type.publicPath ?? (reachPrivate ? type.path : undefined);
  return path && twin(path.replace(/^\w+/, "subject"));
}
