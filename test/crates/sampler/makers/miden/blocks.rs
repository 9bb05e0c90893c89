//! Batches, blocks and the chain.

use super::*;
use miden_crypto::dsa::ecdsa_k256_keccak::SigningKey;
use miden_protocol::account::AccountId;
use miden_protocol::batch::*;
use miden_protocol::block::account_tree::{AccountTree, AccountWitness};
use miden_protocol::block::nullifier_tree::NullifierTree;
use miden_protocol::block::*;
use miden_protocol::note::{NoteHeader, NoteType};
use miden_protocol::protocol_config::{NextProtocolConfig, ProtocolConfig};
use miden_protocol::transaction::*;

pub fn make(rng: &mut Rng, round: usize) {
    let transaction = transactions::proven(rng, round);
    keep(transaction.id());
    let headers = keep(OrderedTransactionHeaders::new_unchecked(vec![keep((&transaction).into())]));
    keep(OrderedBatches::new(vec![batch(rng, &transaction, headers.clone())]));

    let update = transaction.account_update();
    let (id, before, after) =
        (update.account_id(), update.initial_state_commitment(), update.final_state_commitment());
    keep(AccountUpdateWitness::new(before, after, account_witness(rng, id), update.details().clone()));
    let body = keep(BlockBody::new_unchecked(
        vec![keep(BlockAccountUpdate::new(id, after, update.details().clone()).unwrap())],
        vec![transaction.output_notes().iter().cloned().enumerate().collect()],
        transaction.nullifiers().collect(),
        headers,
    ));
    let (chain, header) = chain(rng, round + 1);
    let signatures = some(rng, 2, |rng| SigningKey::with_rng(&mut chacha(rng)).sign(header.commitment()));
    let signatures = keep(BlockSignatures::new(signatures).unwrap());
    keep(SignedBlock::new_unchecked(header.clone(), body.clone(), signatures.clone()));
    keep(ProvenBlock::new_unchecked(header.clone(), body, signatures, vm::execution_proof(rng)));

    let empty = BlockInputs::new(header.clone(), chain.clone(), [].into(), [].into(), [].into());
    keep(ProposedBlock::new_at(empty, vec![], header.timestamp() + 1).unwrap());

    let note = notes::note(rng, NoteType::Private);
    let spent = keep(NullifierTree::with_entries([(note.nullifier(), rng.u32(1..).into())]).unwrap());
    keep(BlockInputs::new(
        header,
        chain,
        [(id, account_witness(rng, id))].into(),
        [(note.nullifier(), keep(spent.open(&note.nullifier())))].into(),
        [(note.id(), notes::inclusion_proof(rng))].into(),
    ));

    let header = NoteHeader::from(&note);
    keep(BatchNoteTree::with_contiguous_leaves([&header]).unwrap());
    let index = BlockNoteIndex::new(rng.usize(..8), rng.usize(..8)).unwrap();
    keep(BlockNoteTree::with_entries([(index, &header)]).unwrap());
}

fn batch(rng: &mut Rng, transaction: &ProvenTransaction, headers: OrderedTransactionHeaders) -> ProvenBatch {
    let batch = ProvenBatch::new(
        word(rng),
        transaction.ref_block_num(),
        [keep(BatchAccountUpdate::from_transaction(transaction))],
        transaction.input_notes().clone(),
        transaction.output_notes().iter().cloned().collect(),
        transaction.expiration_block_num(),
        headers,
        vm::execution_proof(rng),
    );
    keep(batch.unwrap())
}

pub fn account_witness(rng: &mut Rng, id: AccountId) -> AccountWitness {
    let tree = keep(AccountTree::with_entries([(id, word(rng)), (accounts::id(rng), word(rng))]).unwrap());
    keep(tree.open(id))
}

/// A chain of some blocks, and the header of the next one.
pub fn chain(rng: &mut Rng, length: usize) -> (PartialBlockchain, BlockHeader) {
    let mut chain = Blockchain::new();
    let mut tracked = Vec::new();
    for number in 0..length {
        let header = header(rng, number, chain.commitment());
        chain.push(header.commitment());
        tracked.extend(maybe(rng, |_| header));
    }
    let next = header(rng, length, chain.commitment());
    chain.push(next.commitment());
    (keep(PartialBlockchain::from_blockchain(&keep(chain), tracked).unwrap()), next)
}

fn header(rng: &mut Rng, number: usize, chain_commitment: Word) -> BlockHeader {
    let signers: Vec<_> = (0..rng.usize(1..3)).map(|_| SigningKey::with_rng(&mut chacha(rng))).collect();
    let next = maybe(rng, |rng| keep(NextProtocolConfig::new(rng.u32(100..).into(), word(rng)).unwrap()));
    keep(BlockHeader::new(
        word(rng),
        (number as u32).into(),
        chain_commitment,
        word(rng),
        word(rng),
        word(rng),
        word(rng),
        keep(ValidatorConfig::from_signers(&signers)),
        keep(FeeParameters::new(rng.u32(..))),
        protocol().to_commitment(),
        next,
        rng.u32(..u32::MAX),
    ))
}

pub fn protocol() -> ProtocolConfig {
    static MOCK: std::sync::LazyLock<ProtocolConfig> =
        std::sync::LazyLock::new(|| keep(ProtocolConfig::mock()));
    MOCK.clone()
}
