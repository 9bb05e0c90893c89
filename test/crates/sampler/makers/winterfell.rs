//! Winterfell's proofs and their parts. They prove nothing, but have the shape of real ones.

use crate::{formats, made};
use fastrand::Rng;
use winter_air::proof::*;
use winter_air::{BatchingMethod, FieldExtension, ProofOptions, TraceInfo};
use winter_crypto::{hashers::Blake3_256, Hasher, MerkleTree};
use winter_math::fields::f64::BaseElement;
use winter_utils::{Deserializable, Serializable};

type Blake = Blake3_256<BaseElement>;

pub fn make(rng: &mut Rng) {
    for _ in 0..12 {
        let trace = keep(trace_info(rng));
        let segments = trace.num_segments();
        let roots = (0..segments).map(|_| digest(rng)).collect();
        keep(Proof {
            context: keep(Context::new::<BaseElement>(trace, keep(options(rng)), rng.usize(1..1000))),
            num_unique_queries: rng.u8(1..),
            commitments: keep(Commitments::new::<Blake>(roots, digest(rng), made::some(rng, 3, digest))),
            trace_queries: (0..segments).map(|_| keep(queries(rng))).collect(),
            constraint_queries: queries(rng),
            ood_frame: keep(ood_frame(rng)),
            fri_proof: (0..100).find_map(|_| (formats::winter_winter().make)(rng)).unwrap(),
            pow_nonce: rng.u64(..),
        });
    }
}

fn keep<T: Serializable + Deserializable>(value: T) -> T {
    made::keep(formats::winter_winter(), value)
}

fn trace_info(rng: &mut Rng) -> TraceInfo {
    let (width, random_elements) = if rng.bool() { (rng.usize(1..50), rng.usize(1..50)) } else { (0, 0) };
    let meta = made::some(rng, 5, |rng| rng.u8(..));
    TraceInfo::new_multi_segment(rng.usize(1..200), width, random_elements, 1 << rng.u8(3..20), meta)
}

fn options(rng: &mut Rng) -> ProofOptions {
    let extensions = [FieldExtension::None, FieldExtension::Quadratic, FieldExtension::Cubic];
    let methods = [BatchingMethod::Linear, BatchingMethod::Algebraic, BatchingMethod::Horner];
    let options = ProofOptions::new(
        rng.usize(1..=255),
        1 << rng.u8(1..8),
        rng.u32(..=32),
        rng.choice(extensions).unwrap(),
        1 << rng.u8(1..5),
        (1 << rng.u8(..9)) - 1,
        rng.choice(methods).unwrap(),
        rng.choice(methods).unwrap(),
    );
    options.with_partitions(rng.usize(1..=16), rng.usize(1..=255))
}

fn queries(rng: &mut Rng) -> Queries {
    let tree = MerkleTree::<Blake>::new((0..8).map(|_| digest(rng)).collect()).unwrap();
    let (_, opening) = tree.prove_batch(&[rng.usize(..4), rng.usize(4..8)]).unwrap();
    Queries::new::<Blake, _, MerkleTree<Blake>>(opening, vec![row(rng, 3), row(rng, 3)])
}

fn ood_frame(rng: &mut Rng) -> OodFrame {
    let width = rng.usize(1..5);
    let mut frame = OodFrame::default();
    frame.set_trace_states(&TraceOodFrame::new(row(rng, width), row(rng, width), width));
    frame.set_quotient_states(&QuotientOodFrame::new(row(rng, 2), row(rng, 2)));
    frame
}

fn row(rng: &mut Rng, width: usize) -> Vec<BaseElement> {
    (0..width).map(|_| BaseElement::new(rng.u64(..))).collect()
}

fn digest(rng: &mut Rng) -> <Blake as Hasher>::Digest {
    Blake::hash(&made::bytes::<8>(rng))
}
