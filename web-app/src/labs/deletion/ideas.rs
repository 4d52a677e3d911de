//! What each code is called, the idea it teaches, and where it departs from the thesis.

use codes_core::deletion::{Kind, Settings};

pub struct Idea {
    /// Its group and its name, as the list of codes shows them.
    pub name: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
}

pub fn of(kind: Kind) -> Idea {
    let (name, summary, source) = match kind {
        Kind::Vt => (
            "Checksums: VT",
            "The positions of the ones add up to an agreed sum. What it lacks counts to the gap.",
            "Varshamov and Tenengolts (1965); Levenshtein (1966)",
        ),
        Kind::TwoDel => (
            "Checksums: two edits",
            "Three checksums find where 10 stood, and two more where 01 did.",
            "Sima (2022), Section 2.5",
        ),
        Kind::TwoDelDna => (
            "Checksums: two edits, DNA",
            "A letter is two bits, and each bit plane has a two-deletion hash.",
            "After Sima (2022), Sections 2.5 and 4.6",
        ),
        Kind::SyncDel => (
            "Markers and blocks",
            "Runs of ones cut the word into blocks, and an edit can spoil only two.",
            "Sima (2022), Chapter 3",
        ),
        Kind::SyndromeDel => (
            "Compression: systematic",
            "One residue tells the word from every rival that damage could confuse it with.",
            "Sima (2022), Sections 4.2 and 4.4",
        ),
        Kind::MaskedDel => (
            "Compression: masked",
            "A separator counts the deletions before it, and a residue picks the word.",
            "After Sima (2022), Section 4.3",
        ),
        Kind::DnaDel => (
            "Compression: DNA",
            "One residue tells a strand from every rival over A, C, G and T.",
            "Sima (2022), Section 4.6",
        ),
        Kind::BurstDel => (
            "Bursts: one",
            "Dealt into strands, a burst is one deletion in each.",
            "Sima (2022), Section 4.5",
        ),
        Kind::MultiBurst => (
            "Bursts: several",
            "Deletions that keep together have fewer rivals, so the tag is shorter.",
            "Sima (2022), Section 4.5",
        ),
        Kind::HistogramDel => (
            "Alphabets: top plane",
            "The top bits find the damaged block. Counts and an order rebuild it.",
            "After Sima (2022), Section 4.6",
        ),
        Kind::SpectrumDel => (
            "Alphabets: dominoes",
            "The set of 4-grams spells the word, and a deletion changes only seven.",
            "After Sima (2022), Section 4.7",
        ),
    };
    Idea {
        name,
        summary,
        source,
    }
}

/// What stands in for a part of the printed construction, what that keeps, and what it loses.
pub fn substitute(settings: &Settings) -> Option<String> {
    let of_code = match settings.kind {
        Kind::Vt | Kind::TwoDel => None,
        Kind::TwoDelDna => Some(
            "Not in the thesis: two binary codes side by side. It keeps the guarantee and pays twice.",
        ),
        Kind::SyncDel if settings.run > 0 => Some(
            "Short markers and no transformation $T$. Correction is kept; the bound on a block’s length is lost.",
        ),
        Kind::SyncDel => Some(
            "Checks are as wide as the word’s hash, not the bound on a block. Nothing is lost at these sizes.",
        ),
        Kind::SyndromeDel => Some(
            "The modulus is sought downward, in a field of estimated width. The guarantee is kept; that one fits is unproved.",
        ),
        Kind::MaskedDel => Some(
            "A simple mask, tag and repetition replace three cited parts. The frame is kept; the mask only illustrates.",
        ),
        Kind::DnaDel => Some(
            "One compression instead of two. The guarantee is kept; the asymptotic running time is lost.",
        ),
        Kind::BurstDel => {
            Some("The checksums are weighted by position; the printed ones confuse 001 with 100.")
        }
        Kind::MultiBurst => Some(
            "The label is that for $kt$ deletions; the printed one for $k$ confuses some words.",
        ),
        Kind::HistogramDel => Some(
            "The checks are not compressed. The mechanism is kept; the bound on redundancy is lost.",
        ),
        Kind::SpectrumDel => Some(
            "16-bit symbols, a simple mask and a tail of $57k$. The mechanism is kept; the tail of $30k$ is lost.",
        ),
    }?;
    let of_label = if settings.has_word_label {
        " The word as its own label is faster, and has no asymptotic proof."
    } else {
        ""
    };
    Some(format!("{of_code}{of_label}"))
}
