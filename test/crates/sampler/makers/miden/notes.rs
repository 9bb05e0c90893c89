//! Notes and their parts.

use super::*;
use miden_protocol::block::BlockNumber;
use miden_protocol::note::*;

pub fn make(rng: &mut Rng, round: usize) {
    let note = note(rng, [NoteType::Private, NoteType::Public][round % 2]);
    keep(NoteHeader::from(&note));
    keep(NoteDetails::from(&note));
    keep(*note.metadata());
    keep(note.id());
    keep(note.nullifier());
    keep(PartialNote::from(note));
}

pub fn note(rng: &mut Rng, note_type: NoteType) -> Note {
    let assets = keep(NoteAssets::new(some(rng, 3, accounts::asset)).unwrap());
    let metadata = PartialNoteMetadata::new(accounts::id(rng), note_type).with_tag(NoteTag::new(rng.u32(..)));
    let (forest, root) = vm::forest(rng);
    let script = keep(NoteScript::from_parts(forest, root).unwrap());
    let recipient =
        NoteRecipient::new(word(rng), script, keep(NoteStorage::new(some(rng, 5, felt)).unwrap()));
    let attachments = keep(NoteAttachments::new(some(rng, 3, attachment)).unwrap());
    keep(Note::with_attachments(assets, keep(metadata), keep(recipient), attachments))
}

pub fn inclusion_proof(rng: &mut Rng) -> NoteInclusionProof {
    let path = merkle::sparse_path(rng, 16);
    let proof = keep(NoteInclusionProof::new(BlockNumber::from(rng.u32(..)), rng.u16(..), path).unwrap());
    keep(proof.location().clone());
    proof
}

fn attachment(rng: &mut Rng) -> NoteAttachment {
    let scheme = keep(NoteAttachmentScheme::new(rng.u16(1..1000)).unwrap());
    keep(NoteAttachmentHeader::new(scheme));
    let words = [vec![word(rng)], some(rng, 2, word)].concat();
    keep(NoteAttachment::new(scheme, keep(NoteAttachmentContent::new(words).unwrap())))
}
