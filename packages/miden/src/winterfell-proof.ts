import { type Codec, type CodecLike, struct, tuple, u8, u64, vec } from "@bytetrail/core";
import { dependent, lengthOf } from "./dependent.js";

/** The codecs that a proof is made of. */
export interface WinterfellProofParts<Context, Commitments, Queries, OodFrame, FriProof> {
  readonly Context: CodecLike<Context>;
  readonly Commitments: CodecLike<Commitments>;
  readonly Queries: CodecLike<Queries>;
  readonly OodFrame: CodecLike<OodFrame>;
  readonly FriProof: CodecLike<FriProof>;
}

/** The value of `winterfellProof`. */
export interface WinterfellProof<Context, Commitments, Queries, OodFrame, FriProof> {
  context: Context;
  num_unique_queries: number;
  commitments: Commitments;
  /** One for the trace's main segment, and a second if the context has an auxiliary one. */
  trace_queries: Queries[];
  constraint_queries: Queries;
  ood_frame: OodFrame;
  fri_proof: FriProof;
  pow_nonce: bigint;
}

/** Where the bytes of a context have the width of the auxiliary segment. Its value may be of any shape. */
const AUX_WIDTH_AT = 1;

/** `Proof` of winter-air. Its context decides how many trace queries there are. */
export function winterfellProof<Context, Commitments, Queries, OodFrame, FriProof>(
  parts: WinterfellProofParts<Context, Commitments, Queries, OodFrame, FriProof>,
): Codec<WinterfellProof<Context, Commitments, Queries, OodFrame, FriProof>> {
  const { Context, Commitments, Queries, OodFrame, FriProof } = parts;
  const plain = struct("Proof", {
    context: Context,
    num_unique_queries: u8,
    commitments: Commitments,
    trace_queries: vec(Queries),
    constraint_queries: Queries,
    ood_frame: OodFrame,
    fri_proof: FriProof,
    pow_nonce: u64,
  });
  const loneContext = tuple(Context) as Codec<unknown>;
  const segmentsOf = (context: Context): number => (loneContext.toBytes([context])[AUX_WIDTH_AT] > 0 ? 2 : 1);

  return dependent<WinterfellProof<Context, Commitments, Queries, OodFrame, FriProof>>("Proof", {
    read(from) {
      const context = from.field("context", Context);
      return {
        context,
        num_unique_queries: from.field("num_unique_queries", u8),
        commitments: from.field("commitments", Commitments),
        trace_queries: from.many("trace_queries", Queries, segmentsOf(context)),
        constraint_queries: from.field("constraint_queries", Queries),
        ood_frame: from.field("ood_frame", OodFrame),
        fri_proof: from.field("fri_proof", FriProof),
        pow_nonce: from.field("pow_nonce", u64),
      };
    },
    write(to, proof) {
      lengthOf(to, "trace_queries", proof.trace_queries);
      to.field("context", Context, proof.context);
      to.field("num_unique_queries", u8, proof.num_unique_queries);
      to.field("commitments", Commitments, proof.commitments);
      to.many("trace_queries", Queries, proof.trace_queries);
      to.field("constraint_queries", Queries, proof.constraint_queries);
      to.field("ood_frame", OodFrame, proof.ood_frame);
      to.field("fri_proof", FriProof, proof.fri_proof);
      to.field("pow_nonce", u64, proof.pow_nonce);
    },
    faultOf({ context, trace_queries }) {
      const segments = segmentsOf(context);
      if (trace_queries.length === segments) return undefined;
      return `there are ${trace_queries.length} trace queries, but the context's segments call for ${segments}`;
    },
    plain,
    minSize: 9,
  });
}
