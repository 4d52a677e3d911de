//! Reads coming in, and strands, reads and the recovered file going out.

use std::rc::Rc;

use codes_core::pipeline::bases::{self, UNKNOWN};
use codes_core::pipeline::{self, Base, Decoder, reads};
use codes_core::{Result, Word, grid};

use super::PipelineLab;
use super::run::Run;
use crate::lab::{Download, Intake};
use crate::scenario::{Attachment, Damage, Message, Scenario};

/// One of the user's own reads: the tag of the stored file, then bases as digits 1 to 5 in base 6.
const READ: char = 'r';
const BASES_IN_A_NUMBER: usize = 11;

pub const INTAKE: Intake = Intake {
    parse: |bytes| as_table(bytes).map_or_else(|| Ok(bases::to_word(&reads::parse(bytes)?)), Ok),
    is_message: Some(|bytes| !reads::is_meant(bytes) && as_table(bytes).is_none()),
};

/// Reads as rows of the numbers 0 to 3, the way the array is exported.
fn as_table(bytes: &[u8]) -> Option<Word> {
    let is_reads = |word: &Word| {
        Decoder::READ_LENGTHS.contains(&word[0].len())
            && word.iter().flatten().max() == Some(&Some(3))
    };
    grid::parse(bytes).ok().filter(is_reads)
}

/// The reads as a rectangle: at least one erasure ends every row.
pub fn table_of(reads: &[Vec<Base>]) -> Word {
    let mut table = bases::to_word(reads);
    let width = reads
        .iter()
        .map(|read| known_length(read) + 1)
        .max()
        .unwrap_or(0);
    for row in &mut table {
        row.resize(width, None);
    }
    table
}

fn known_length(read: &[Base]) -> usize {
    read.iter()
        .rposition(|&base| base != UNKNOWN)
        .map_or(0, |last| last + 1)
}

/// Puts the user's reads in the simulation's place. If they hold another file, that is stored.
pub fn import(lab: &PipelineLab, array: &Word, scenario: &mut Scenario) -> Result<()> {
    let mut reads = bases::from_word(array)?;
    if reads
        .iter()
        .all(|read| read.last() == Some(&UNKNOWN) && read.len() == reads[0].len())
    {
        for read in &mut reads {
            read.truncate(known_length(read));
        }
    }
    let other = pipeline::recover(reads.clone())
        .ok()
        .filter(|file| *file != lab.file);
    let tag = tag(other.as_ref().unwrap_or(&lab.file));
    scenario.damage = reads.iter().map(|read| pack(tag, read)).collect();
    if let Some(bytes) = other {
        let file = Attachment {
            name: "recovered.bin".to_owned(),
            bytes,
        };
        scenario.message = if file.is_text() {
            Message::Text(String::from_utf8_lossy(&file.bytes).into_owned())
        } else {
            Message::File(Rc::new(file))
        };
    }
    Ok(())
}

/// Reads belong to one file, and are dropped when the user stores another.
pub fn tag(file: &[u8]) -> i32 {
    (crc32fast::hash(file) >> 12) as i32
}

pub fn is_read_for(lab: &PipelineLab, damage: &Damage) -> bool {
    damage.kind == READ && damage.numbers.first() == Some(&lab.tag)
}

fn pack(tag: i32, read: &[Base]) -> Damage {
    let number = |bases: &[Base]| {
        bases
            .iter()
            .rev()
            .fold(0, |number, &base| 6 * number + i32::from(base) + 1)
    };
    let numbers = std::iter::once(tag).chain(read.chunks(BASES_IN_A_NUMBER).map(number));
    Damage::new(READ, numbers.collect::<Vec<_>>())
}

pub fn unpack(entry: &Damage) -> Vec<Base> {
    let digits = |&number: &i32| {
        std::iter::successors(Some(number), |rest| Some(rest / 6)).take_while(|&rest| rest > 0)
    };
    let digits = entry.numbers.iter().skip(1).flat_map(digits);
    digits
        .map(|rest| ((rest % 6) as Base).saturating_sub(1))
        .collect()
}

pub fn downloads(run: &Run) -> Vec<Download> {
    let offered = [
        ("The strands as FASTA", false),
        ("The reads as FASTA", false),
        ("The recovered file", true),
    ];
    let is_ready = |&(_, is_message): &(&str, bool)| !is_message || run.restored.is_some();
    let download = |(label, is_message): (&str, bool)| Download {
        label: label.to_owned(),
        is_message,
    };
    offered.into_iter().filter(is_ready).map(download).collect()
}

pub fn download(lab: &PipelineLab, run: &Run, index: usize) -> Option<Attachment> {
    let fasta = |name, sequences| Attachment {
        name: format!("dna-pipeline-{name}s.fasta"),
        bytes: reads::to_fasta(name, sequences).into_bytes(),
    };
    Some(match index {
        0 => fasta("strand", &lab.strands),
        1 => fasta("read", run.decoder.reads()),
        _ => Attachment {
            name: match &lab.message {
                Message::File(file) => file.name.clone(),
                Message::Sample | Message::Text(_) => "recovered.txt".to_owned(),
                _ => "recovered.bin".to_owned(),
            },
            bytes: run.decoder.answer()?.clone().ok()?,
        },
    })
}
