//! From a pile of reads to one strand: draft, align, vote, and ask the checksum.

use serde::Serialize;

use super::alignment::{GAP, Stack};
use super::bases::{Base, UNKNOWN, reverse_complement};
use super::strand::{Content, LENGTH};

const MOST_DRAFTS: usize = 3;
const MOST_ROUNDS: usize = 3;
/// Every way to fill in this many Ns is tried. Each try passes by chance once in 2³².
const MOST_UNKNOWNS: usize = 4;

/// A last change that made a vote's result pass its checksum, by its place in that result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "edit", content = "at", rename_all = "snake_case")]
pub enum Mend {
    /// This base was changed.
    Substitute(usize),
    /// This base was removed.
    Delete(usize),
    /// A base was put ahead of this one.
    Insert(usize),
    /// The Ns, of which this is the first, were filled in.
    Fill(usize),
}

/// What a pile comes to: its attempt that passed, or else its first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Consensus {
    /// What the reads were aligned with in the last round.
    pub draft: Vec<Base>,
    /// The rounds of voting, each on the result of the one before.
    pub rounds: usize,
    /// The result of the last.
    pub voted: Vec<Base>,
    /// The change that the result still needed.
    pub mend: Option<Mend>,
    /// Whether it passed as its reverse complement.
    pub is_reversed: bool,
    /// What the strand says, if it passed.
    pub content: Option<Content>,
}

impl Consensus {
    /// The reads nearest to a strand's length serve as drafts. `None` if there are no reads.
    pub(super) fn of(reads: &[Vec<Base>]) -> Option<Self> {
        let mut drafts: Vec<&Vec<Base>> = reads.iter().collect();
        drafts.sort_by_key(|read| read.len().abs_diff(LENGTH));
        let mut attempts = drafts
            .iter()
            .take(MOST_DRAFTS)
            .map(|draft| Self::attempt(draft, reads));
        let first = attempts.next()?;
        if first.content.is_some() {
            return Some(first);
        }
        attempts
            .find(|attempt| attempt.content.is_some())
            .or(Some(first))
    }

    fn attempt(first_draft: &[Base], reads: &[Vec<Base>]) -> Self {
        let (mut draft, mut rounds) = (first_draft.to_vec(), 1);
        let (voted, passed) = loop {
            let mut voted = Stack::new(&draft, reads).winners();
            voted.retain(|&base| base != GAP);
            let passed = either_way(&voted);
            if passed.is_some() || voted == draft || rounds == MOST_ROUNDS {
                break (voted, passed);
            }
            (draft, rounds) = (voted, rounds + 1);
        };
        let mended = || {
            near_misses(&voted).find_map(|(mend, bases)| Some((Some(mend), either_way(&bases)?)))
        };
        let (mend, passed) = passed.map(|passed| (None, passed)).or_else(mended).unzip();
        Self {
            mend: mend.flatten(),
            is_reversed: passed.is_some_and(|(_, is_reversed)| is_reversed),
            content: passed.map(|(content, _)| content),
            draft,
            rounds,
            voted,
        }
    }
}

/// Nothing but the checksum tells which side of the helix a pile shows.
fn either_way(bases: &[Base]) -> Option<(Content, bool)> {
    let backward = || Some((Content::of(&reverse_complement(bases))?, true));
    Content::of(bases)
        .map(|content| (content, false))
        .or_else(backward)
}

/// The sequences of a strand's length that are one change away.
fn near_misses(bases: &[Base]) -> Box<dyn Iterator<Item = (Mend, Vec<Base>)> + '_> {
    let unknowns: Vec<usize> = (0..bases.len())
        .filter(|&at| bases[at] >= UNKNOWN)
        .collect();
    let spliced = |at: usize, removed: usize, new: &[Base]| {
        [&bases[..at], new, &bases[at + removed..]].concat()
    };
    let anywhere = (0..LENGTH).flat_map(|at| (0..UNKNOWN).map(move |base| (at, base)));
    match (
        bases.len().cmp(&LENGTH),
        bases.len().abs_diff(LENGTH),
        unknowns.len(),
    ) {
        (_, 0, 0) => Box::new(
            anywhere.map(move |(at, base)| (Mend::Substitute(at), spliced(at, 1, &[base]))),
        ),
        (_, 0, count @ 1..=MOST_UNKNOWNS) => {
            Box::new((0..1_usize << (2 * count)).map(move |choice| {
                let mut filled = bases.to_vec();
                for (place, &at) in unknowns.iter().enumerate() {
                    filled[at] = (choice >> (2 * place) & 3) as Base;
                }
                (Mend::Fill(unknowns[0]), filled)
            }))
        }
        (std::cmp::Ordering::Less, 1, 0) => {
            Box::new(anywhere.map(move |(at, base)| (Mend::Insert(at), spliced(at, 0, &[base]))))
        }
        (std::cmp::Ordering::Greater, 1, _) => {
            Box::new((0..=LENGTH).map(move |at| (Mend::Delete(at), spliced(at, 1, &[]))))
        }
        _ => Box::new(std::iter::empty()),
    }
}
