import { OURS, PEERS } from "../libraries/index.js";

const variantNamed = (name) => OURS.find((variant) => variant.name === name);

/** Questions to the times of a race. Variants, peers and cells go by name, and what was not timed is NaN. */
export class Results {
  #timeOf;

  constructor(timeOf) {
    this.#timeOf = timeOf;
  }

  ours(variant, cell) {
    return this.#timeOf(variantNamed(variant), cell) ?? Number.NaN;
  }

  /** The time of a library's faster set-up. */
  peer(library, cell) {
    return this.#fastestOf(
      PEERS.filter(({ name }) => name === library),
      cell,
    ).time;
  }

  /** The `{ name, time }` of the fastest peer that `variant` is compared with. */
  fastestPeer(variant, cell) {
    const { withoutFixedWidth } = variantNamed(variant);
    return this.#fastestOf(
      PEERS.filter(({ fixedWidth }) => !(fixedWidth && withoutFixedWidth)),
      cell,
    );
  }

  /** The fastest peer's time over ours: above 1, we are ahead. */
  lead(variant, cell) {
    return this.fastestPeer(variant, cell).time / this.ours(variant, cell);
  }

  #fastestOf(peers, cell) {
    const [fastest] = peers
      .map((peer) => ({ name: peer.name, time: this.#timeOf(peer, cell) }))
      .filter(({ time }) => time !== undefined)
      .sort((left, right) => left.time - right.time);
    return fastest ?? { name: "–", time: Number.NaN };
  }
}
