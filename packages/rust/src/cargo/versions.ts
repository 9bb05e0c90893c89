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

/** The requirement that only `version` meets. */
export function exactly(version: string): string {
  return isVersion(version) ? `=${version}` : "*";
}

/** Whether a requirement allows some version in `range`, which is spelled as npm does: `>=0.6 <1 || 2`. */
export function reaches(requirement: string, range: string): boolean {
  if (range === "*") return true;
  return range.split("||").some((part) => semver.minVersion(`${toRange(requirement)} ${part}`) !== null);
}

/** The version that a requirement such as `=1.2.3` leaves no choice about. */
export function onlyVersion(requirement: string): string | undefined {
  const version = /^\s*=\s*(\S+)\s*$/.exec(requirement)?.[1];
  return version !== undefined && isVersion(version) ? version : undefined;
}
