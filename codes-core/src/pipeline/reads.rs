//! Sequences in files: FASTA, FASTQ, or one to a line.
//!
//! ```
//! use codes_core::pipeline::reads;
//!
//! assert_eq!(reads::parse(b">first\r\nacg\r\ntn\r\n")?, [[0, 1, 2, 3, 4]]);
//! # Ok::<(), codes_core::Error>(())
//! ```

use std::fmt::Write;

use super::bases::{self, Base, UNKNOWN};
use crate::{Error, Result, text};

/// The largest input: some 100,000 reads as FASTQ.
pub const MAX_BYTES: usize = 32 << 20;

/// A line's number from 1, and its text without the space around it.
type Line<'a> = (usize, &'a str);

/// Strands as FASTA, each named after its slot.
#[must_use]
pub fn to_fasta(name: &str, sequences: &[Vec<Base>]) -> String {
    let mut fasta = String::new();
    for (index, sequence) in sequences.iter().enumerate() {
        let _ = writeln!(fasta, ">{name}_{index}\n{}", bases::spell(sequence));
    }
    fasta
}

/// Whether a file sets out to hold reads: one of its first lines is a long run of bases.
#[must_use]
pub fn is_meant(bytes: &[u8]) -> bool {
    const OPENING: usize = 8192;
    let is_sequence = |(_, line): Line| {
        let letters = || line.chars().filter(|&letter| !is_filler(letter));
        let plain = letters()
            .filter(|letter| "ACGTUNacgtun".contains(*letter))
            .count();
        plain >= 20 && 10 * plain >= 9 * letters().count()
    };
    let opening = normalized(&bytes[..bytes.len().min(OPENING)]);
    lines(&opening).take(12).any(is_sequence)
}

/// The sequences in a file. U is read as T, and a letter that stands for several bases as N.
///
/// # Errors
/// [`Error::Grid`], with the line, when the input is too large, compressed, empty or cut short, or
/// has a letter that is no base.
pub fn parse(bytes: &[u8]) -> Result<Vec<Vec<Base>>> {
    if bytes.len() > MAX_BYTES {
        return Err(refuse(
            1,
            format!("the input is larger than {} MB", MAX_BYTES >> 20),
        ));
    }
    if bytes.starts_with(&[0x1F, 0x8B]) {
        return Err(refuse(
            1,
            "this file is compressed; unpack it with gunzip first",
        ));
    }
    let text = normalized(bytes);
    let is_comment = |(_, line): &Line| line.starts_with([';', '#']);
    let mut lines = lines(&text).skip_while(is_comment).peekable();
    let mut reads = match lines.peek().and_then(|(_, line)| line.chars().next()) {
        Some('@') => fastq(lines),
        Some('>') => fasta(lines.filter(|line| !is_comment(line))),
        _ => lines
            .filter(|line| !is_comment(line))
            .map(sequence)
            .collect(),
    }?;
    reads.retain(|read| !read.is_empty());
    if reads.is_empty() {
        return Err(refuse(1, "the input is empty: it has no sequence of bases"));
    }
    Ok(reads)
}

fn fasta<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Vec<Vec<Base>>> {
    let mut reads: Vec<Vec<Base>> = Vec::new();
    for line in lines {
        match reads.last_mut() {
            Some(read) if !line.1.starts_with('>') => read.extend(sequence(line)?),
            _ => reads.push(Vec::new()),
        }
    }
    Ok(reads)
}

/// Qualities may begin with any sign, so only their number tells where a record ends.
fn fastq<'a>(mut lines: impl Iterator<Item = Line<'a>>) -> Result<Vec<Vec<Base>>> {
    let mut reads = Vec::new();
    while let Some((start, header)) = lines.next() {
        if !header.starts_with('@') {
            return Err(refuse(start, "a FASTQ record must begin with @"));
        }
        let mut next = || {
            lines
                .next()
                .ok_or_else(|| refuse(start, "this FASTQ record is cut short"))
        };
        let (mut read, mut qualities) = (Vec::new(), 0);
        let mut line = next()?;
        while !line.1.starts_with('+') {
            read.extend(sequence(line)?);
            line = next()?;
        }
        while qualities < read.len() {
            qualities += next()?.1.len();
        }
        if qualities > read.len() {
            let reason = format!(
                "this FASTQ record has {} bases but not as many qualities",
                read.len()
            );
            return Err(refuse(start, reason));
        }
        reads.push(read);
    }
    Ok(reads)
}

fn sequence((number, line): Line) -> Result<Vec<Base>> {
    let base = |letter: char| match letter.to_ascii_uppercase() {
        'A' => Ok(0),
        'C' => Ok(1),
        'G' => Ok(2),
        'T' | 'U' => Ok(3),
        'N' | 'R' | 'Y' | 'S' | 'W' | 'K' | 'M' | 'B' | 'D' | 'H' | 'V' | '.' => Ok(UNKNOWN),
        _ if letter.is_control() => {
            Err(refuse(number, "this is a binary file, not FASTA or FASTQ"))
        }
        _ => Err(refuse(
            number,
            format!("“{letter}” is no base; a read is made of A, C, G, T and N"),
        )),
    };
    line.chars()
        .filter(|&letter| !is_filler(letter))
        .map(base)
        .collect()
}

/// Spaces, the gaps of an alignment, and the quotes of a spreadsheet.
fn is_filler(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '-' | '"')
}

/// Files that were joined end to end may each have brought a byte-order mark, and DOS a Ctrl+Z.
fn normalized(bytes: &[u8]) -> String {
    text::decode(bytes)
        .replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}'], "\n")
        .replace(['\u{FEFF}', '\u{1A}'], "")
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

fn refuse(line: usize, reason: impl Into<String>) -> Error {
    Error::Grid {
        line,
        reason: reason.into(),
    }
}
