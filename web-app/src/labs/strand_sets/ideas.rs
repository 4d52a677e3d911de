//! What each code is called, its idea in a sentence, and where it departs from its source.

use codes_core::sets::{Kind, Metric, Settings};

pub struct Idea {
    pub name: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
    /// The decoder's stages, between receiving the pool and reading the message.
    pub stages: &'static [&'static str],
}

pub fn of(kind: Kind) -> Idea {
    const OF_COUNTER: &[&str] = &["Put each string in its slot", "Decode the columns"];
    const OF_ROBUST: &[&str] = &[
        "Find the anchor",
        "Repair the indexes",
        "Put the strings in order",
        "Correct them as one word",
        "Read the indexes’ number",
    ];
    let (name, summary, source, stages) = match kind {
        Kind::Index => (
            "Counter",
            "Each string starts with its number, and the last strings are parity for the others.",
            "Reed and Solomon (1960)",
            OF_COUNTER,
        ),
        Kind::IndexIndel => (
            "Counter, for edits",
            "A string of the wrong length gives itself away, so half the parity is enough.",
            "Reed and Solomon (1960)",
            OF_COUNTER,
        ),
        Kind::CodedIndex => (
            "Coded counter",
            "The counters are far apart, so a flipped one still names its place.",
            "Conway and Sloane (1986)",
            &["Put the strings in order", "Correct them as one word"][..],
        ),
        Kind::Greedy => (
            "Greedy table",
            "Try every set, and keep it if no damage can confuse it with one already kept.",
            "Sima (2022), Section 5.4",
            &["Look the set up"][..],
        ),
        Kind::Vote => (
            "Vote",
            "No counter: the data itself can be sorted, in several ways, and the sortings vote.",
            "Sima (2022), Sections 5.5 and 5.6",
            &["Sort by each key", "Vote", "Put the strings in order"][..],
        ),
        Kind::Halves => (
            "Two halves",
            "Either half can sort the strings, and one parity bit says which to trust.",
            "Sima (2022), Section 5.8",
            &[
                "Find the clean half",
                "Sort by its key",
                "Put the strings in order",
            ][..],
        ),
        Kind::Robust => (
            "Robust index",
            "The indexes are far apart, and which ones are used is part of the message.",
            "Sima (2022), Sections 6.3 and 6.4",
            OF_ROBUST,
        ),
        Kind::RobustIndel => (
            "Robust index, for edits",
            "Indexes that stay apart when bits are lost or gained, and still carry data.",
            "Sima (2022), Section 6.5",
            OF_ROBUST,
        ),
    };
    Idea {
        name,
        summary,
        source,
        stages,
    }
}

/// What one of a code's errors is called.
pub fn error_name(kind: Kind) -> &'static str {
    match kind.metric() {
        Metric::Flips => "flip",
        Metric::Indels => "edit",
    }
}

/// What stands in for a part of the printed construction, what that keeps, and what it loses.
pub fn substitute(settings: &Settings) -> Option<&'static str> {
    Some(match (settings.kind, settings.errors) {
        (Kind::Index | Kind::IndexIndel | Kind::CodedIndex, _) => {
            "Not in the thesis: a baseline to compare with."
        }
        (Kind::Greedy | Kind::Halves, _) => return None,
        (Kind::Vote, _) => {
            "Each check bit goes to the rank of its string’s key; the printed inverse loses votes."
        }
        (Kind::Robust, _) => "The sketch’s word of $2^n$ symbols is kept sparse. Nothing is lost.",
        (Kind::RobustIndel, 1) => {
            "Varshamov–Tenengolts replaces the asymptotic inner code. The guarantee is kept; three or more edits are lost."
        }
        (Kind::RobustIndel, _) => {
            "Five tripled checksums replace the asymptotic inner code. The guarantee is kept, at about $21\\log n$ bits instead of $8\\log n$."
        }
    })
}
