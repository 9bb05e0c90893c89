//! Transactions, from their inputs to their proofs.

use super::*;
use miden_protocol::account::*;
use miden_protocol::note::{NoteHeader, NoteType};
use miden_protocol::transaction::*;

pub fn make(rng: &mut Rng, round: usize) {
    let account = accounts::account(rng);
    let witness = blocks::account_witness(rng, account.id());
    keep(AccountInputs::new(PartialAccount::from(&account), witness));

    let (chain, header) = blocks::chain(rng, round + 1);
    let note = notes::note(rng, NoteType::Public);
    let consumed = keep(InputNotes::new(vec![keep(InputNote::unauthenticated(note.clone()))]).unwrap());
    let inputs =
        TransactionInputs::new((&account).into(), header, blocks::protocol(), chain, consumed.clone())
            .unwrap()
            .with_tx_args(arguments(rng))
            .with_foreign_account_code(some(rng, 2, accounts::code));

    let partial = RawOutputNote::Partial(notes::note(rng, NoteType::Private).into());
    let created = keep(RawOutputNotes::new(vec![keep(RawOutputNote::Full(note)), keep(partial)]).unwrap());
    let outputs =
        keep(TransactionOutputs::new((&account).into(), word(rng), created.clone(), rng.u32(..).into()));
    let measurements = keep(TransactionMeasurements {
        prologue: rng.usize(..1 << 20),
        notes_processing: rng.usize(..1 << 20),
        note_execution: created.iter().map(|note| (note.id(), rng.usize(..1 << 20))).collect(),
        tx_script_processing: rng.usize(..1 << 20),
        epilogue: rng.usize(..1 << 20),
        auth_procedure: rng.usize(..1 << 20),
    });
    keep(ExecutedTransaction::new(keep(inputs), outputs, accounts::patch(rng, account.id()), measurements));

    let delta = accounts::delta(rng, account.id());
    let parameters = keep(TransactionSummaryUserParams::new(std::array::from_fn(|_| felt(rng))));
    keep(TransactionSummary::new(
        delta,
        consumed,
        created,
        rng.u32(..).into(),
        word(rng),
        rng.u16(..),
        parameters,
    ));
}

pub fn proven(rng: &mut Rng, round: usize) -> ProvenTransaction {
    let id = accounts::id_of(rng, [AccountType::Private, AccountType::Public][round % 2]);
    let patch = accounts::patch(rng, id);
    let commitment = patch.to_commitment();
    let details =
        if id.is_public() { AccountUpdateDetails::Public(patch) } else { AccountUpdateDetails::Private };
    let update = keep(TxAccountUpdate::new(id, word(rng), word(rng), commitment, keep(details)).unwrap());
    let (inputs, outputs) = (some(rng, 2, input_note), some(rng, 2, output_note));
    let (reference, expiration) = (rng.u32(..1000).into(), rng.u32(1000..).into());
    let proof = vm::execution_proof(rng);
    keep(ProvenTransaction::new(update, inputs, outputs, reference, word(rng), expiration, proof).unwrap())
}

fn arguments(rng: &mut Rng) -> TransactionArgs {
    let (forest, root) = vm::forest(rng);
    let script = keep(TransactionScript::from_parts(forest, root).unwrap());
    let for_notes = some(rng, 1, |rng| (notes::note(rng, NoteType::Private).id(), word(rng)));
    keep(TransactionArgs::from_parts(
        maybe(rng, |_| script),
        word(rng),
        for_notes.into_iter().collect(),
        vm::advice_inputs(rng),
        word(rng),
        maybe(rng, |rng| AccountCodeUpgrade::new(accounts::code(rng))),
    ))
}

fn input_note(rng: &mut Rng) -> InputNoteCommitment {
    let note = notes::note(rng, NoteType::Private);
    let input = match maybe(rng, notes::inclusion_proof) {
        Some(proof) => InputNote::authenticated(note, proof),
        None => InputNote::unauthenticated(note),
    };
    keep(keep(input).into())
}

fn output_note(rng: &mut Rng) -> OutputNote {
    keep(if rng.bool() {
        OutputNote::Public(keep(PublicOutputNote::new(notes::note(rng, NoteType::Public)).unwrap()))
    } else {
        let note = notes::note(rng, NoteType::Private);
        let private = PrivateOutputNote::new(NoteHeader::from(&note), note.attachments().clone());
        OutputNote::Private(keep(private.unwrap()))
    })
}
