//! What must hold of each reader on any bytes: no panic, and what it accepts survives being written.

// The page is a `cdylib`, which nothing can link to, so its readers are compiled here again.
#[path = "../../web-app/src/json.rs"]
mod json;
#[allow(dead_code, unused_imports)]
#[path = "../../web-app/src/scenario/mod.rs"]
mod scenario;
#[allow(dead_code)]
#[path = "../../web-app/src/lab"]
mod lab {
    pub mod prose;
}

use codes_core::grid;
use codes_core::pipeline::reads;
use scenario::{file, link};

/// Reads `bytes` as a link, a scenario file, a grid and a file of reads.
pub fn read_every_way(bytes: &[u8]) {
    read_link(&String::from_utf8_lossy(bytes));
    read_scenario_file(bytes);
    read_grid(bytes);
    read_reads(bytes);
}

fn read_link(fragment: &str) {
    let read = |fragment: &str| {
        let (lab, query) = link::split(fragment);
        link::read(lab, query)
    };
    if let Ok(scenario) = read(fragment) {
        let written = link::write(&scenario);
        assert!(written.left_out.is_some() || read(&written.fragment) == Ok(scenario));
    }
}

fn read_scenario_file(bytes: &[u8]) {
    let (is_meant, is_marked) = (file::is_meant(bytes), file::is_marked(bytes));
    if let Ok(scenario) = file::read(bytes) {
        assert!(is_meant && is_marked);
        assert_eq!(file::read(file::write(&scenario).as_bytes()), Ok(scenario));
    }
}

fn read_grid(bytes: &[u8]) {
    if let Ok(word) = grid::parse(bytes) {
        assert!(!word[0].is_empty() && word.iter().all(|row| row.len() == word[0].len()));
        let json = serde_json::to_vec(&word).expect("a word is plain data");
        assert_eq!(grid::parse(&json), Ok(word));
    }
}

fn read_reads(bytes: &[u8]) {
    let _ = reads::is_meant(bytes);
    if let Ok(read) = reads::parse(bytes) {
        assert_eq!(
            reads::parse(reads::to_fasta("read", &read).as_bytes()),
            Ok(read)
        );
    }
}

/// `seeds/` has a file of each form, and every input that has broken a reader.
#[test]
fn every_seed_is_read() {
    for seed in std::fs::read_dir("seeds").unwrap() {
        read_every_way(&std::fs::read(seed.unwrap().path()).unwrap());
    }
}
