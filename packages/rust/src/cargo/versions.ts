import semver from "semver";

/** Cargo's requirement as npm's range: commas part the comparators, and a bare version means `^`. */
function toRange(requirement: string): string {
  return requirement
    .split(",")
    .map((comparator) => comparator.replaceAll(" ", ""))
    .map((comparator) => (/^\d[^*xX]*(?:$|[-+])/.test(comparator) ? `^${comparator}` : comparator))
    .join(" ");
}

export function isRequirement(text: string): boolean {
  return text.trim() !== "" && !text.includes("|") && semver.validRange(toRange(text)) !== null;
}

export function isVersion(text: string): boolean {
  return /^\d/.test(text) && semver.valid(text) !== null;
}

export function allows(requirement: string, version: string): boolean {
  return semver.satisfies(version, toRange(requirement));
}

export function newestAllowed(requirement: string, versions: readonly string[]): string | undefined {
  return semver.maxSatisfying(versions, toRange(requirement)) ?? undefined;
}

/** `undefined` if the requirement sets no lower bound. */
export function lowestAllowed(requirement: string): string | undefined {
  const lowest = semver.minVersion(toRange(requirement))?.version;
  return lowest === "0.0.0" ? undefined : lowest;
}
