//! What the real crates make of values and bytes.
//!
//!     vectors <seed> <folder>    writes the cases of each format, of its building blocks, of each Merkle hasher
//!                                and of the hand-written examples
//!     judge                      answers each `format <tab> type <tab> hex` line with a verdict

mod blocks;
mod examples;
mod formats;
mod merkle;
mod rng;
mod sample;
mod subjects;
mod types;
mod vectors;

use std::{collections::HashMap, env, fs, io, path::Path, process, thread};
use vectors::{BRIEF, THOROUGH};

fn write_vectors(seed: u64, folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    for (format, subjects) in subjects::by_format() {
        fs::write(folder.join(format!("{format}.jsonl")), vectors::of_format(seed, &subjects, &THOROUGH))?;
    }
    for (format, subjects) in blocks::by_format() {
        fs::write(
            folder.join(format!("{format}.blocks.jsonl")),
            vectors::of_format(seed, &subjects, &BRIEF),
        )?;
    }
    fs::write(folder.join("examples.jsonl"), examples::vectors())?;
    fs::write(folder.join("rpo256.jsonl"), merkle::rpo256::vectors(seed))?;
    fs::write(folder.join("poseidon2.jsonl"), merkle::poseidon2::vectors(seed))
}

fn judge() -> io::Result<()> {
    let mut judges = HashMap::new();
    for (format, subjects) in subjects::by_format().into_iter().chain(blocks::by_format()) {
        judges.extend(
            subjects.iter().map(|subject| (format!("{format}\t{}", subject.description), subject.judge)),
        );
    }
    judges.insert("rpo256\t\"tree\"".into(), merkle::rpo256::judge);
    judges.insert("poseidon2\t\"tree\"".into(), merkle::poseidon2::judge);

    for line in io::stdin().lines() {
        let line = line?;
        let (subject, hex) =
            line.rsplit_once('\t').ok_or_else(|| io::Error::other("expected three columns"))?;
        let judge =
            judges.get(subject).ok_or_else(|| io::Error::other(format!("no such type: {subject}")))?;
        println!("{}", judge(&hex::decode(hex).map_err(io::Error::other)?));
    }
    Ok(())
}

fn run() -> io::Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["vectors", seed, folder] => {
            write_vectors(seed.parse().map_err(io::Error::other)?, Path::new(folder))
        }
        ["judge"] => judge(),
        _ => Err(io::Error::other("usage: vectors <seed> <folder> | judge")),
    }
}

fn main() {
    // The depth cases recurse deeply in an unoptimised build.
    let worker = thread::Builder::new().stack_size(256 << 20).spawn(run).expect("a thread");
    if let Err(error) = worker.join().expect("no panic") {
        eprintln!("{error}");
        process::exit(1);
    }
}
