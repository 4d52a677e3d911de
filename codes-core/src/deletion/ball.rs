//! What damage can make of a word, and which words it can confuse.

use std::ops::ControlFlow;

use crate::Symbol;

/// Looks at one word after another, until it breaks off.
pub(super) type Visitor<'a> = &'a mut dyn FnMut(&[Symbol]) -> ControlFlow<()>;

/// The damage that a code promises to undo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Budget {
    /// So many deletions and insertions together.
    Edits(usize),
    /// So many deletions.
    Deletions(usize),
    /// One run of up to so many deletions.
    Burst(usize),
    /// Any deletions inside k stretches of t places each.
    Bursts(usize, usize),
}

impl Budget {
    /// The most symbols that may be lost.
    #[must_use]
    pub fn most(self) -> usize {
        match self {
            Self::Edits(k) | Self::Deletions(k) | Self::Burst(k) => k,
            Self::Bursts(k, t) => k.saturating_mul(t),
        }
    }

    /// Whether insertions are corrected.
    #[must_use]
    pub fn has_insertions(self) -> bool {
        matches!(self, Self::Edits(_))
    }

    /// Whether the deletion of `positions`, which rise, is covered.
    #[must_use]
    pub fn covers(self, positions: &[usize]) -> bool {
        match self {
            Self::Edits(k) | Self::Deletions(k) => positions.len() <= k,
            Self::Burst(k) => {
                positions.len() <= k && positions.is_sorted_by(|a, b| b.checked_sub(*a) == Some(1))
            }
            Self::Bursts(k, t) => Self::stretches(positions, t) <= k,
        }
    }

    /// The fewest stretches of `span` places that hold all of `positions`, which rise.
    #[must_use]
    pub fn stretches(positions: &[usize], span: usize) -> usize {
        let mut free = 0;
        let opens = |&&position: &&usize| {
            let is_new = position >= free;
            if is_new {
                free = position.saturating_add(span);
            }
            is_new
        };
        positions.iter().filter(opens).count()
    }

    /// Visits every word of `length` over `q` letters that this damage can turn into `window`.
    /// A word may come more than once.
    pub(super) fn sources(
        self,
        window: &[Symbol],
        length: usize,
        q: usize,
        visit: Visitor,
    ) -> ControlFlow<()> {
        if let Self::Burst(_) | Self::Bursts(..) = self {
            let patterns = self.patterns(length, length.saturating_sub(window.len()));
            return patterns
                .iter()
                .try_for_each(|lost| refill(window, lost, visit));
        }
        let guessed = match self {
            Self::Edits(k) => (k + window.len()).saturating_sub(length) / 2,
            _ => 0,
        };
        subsequences(window, guessed.min(window.len()))
            .iter()
            .try_for_each(|rest| match length.checked_sub(rest.len()) {
                Some(spare) => supersequences(&mut Vec::new(), rest, spare, q, visit),
                None => ControlFlow::Continue(()),
            })
    }

    /// Visits the ball of `word`: all words that this damage can confuse with it, itself included.
    pub(super) fn ball(self, word: &[Symbol], q: usize, visit: Visitor) -> ControlFlow<()> {
        if let Self::Edits(_) | Self::Deletions(_) | Self::Bursts(_, 1) = self {
            let k = self.most();
            let grow = |rest: &Vec<Symbol>| supersequences(&mut Vec::new(), rest, k, q, visit);
            return subsequences(word, k).iter().try_for_each(grow);
        }
        for size in 1..=self.most() {
            let patterns = self.patterns(word.len(), size);
            let without = |lost: &Vec<usize>| {
                let kept = (0..word.len()).filter(|at| !lost.contains(at));
                kept.map(|at| word[at]).collect()
            };
            for rest in distinct(patterns.iter().map(without).collect()) {
                patterns
                    .iter()
                    .try_for_each(|lost| refill(&rest, lost, visit))?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Every covered set of `size` positions. Each start of a covered set is covered too.
    fn patterns(self, length: usize, size: usize) -> Vec<Vec<usize>> {
        let mut patterns = vec![Vec::new()];
        for _ in 0..size {
            let longer = |start: &Vec<usize>| {
                let next = start.last().map_or(0, |last| last + 1)..length;
                next.map(|at| [start.as_slice(), &[at]].concat())
                    .collect::<Vec<_>>()
            };
            patterns = patterns
                .iter()
                .flat_map(longer)
                .filter(|lost| self.covers(lost))
                .collect();
        }
        patterns
    }
}

/// The binary words that `k` deletions and then `k` insertions make of `word`, in order.
pub(crate) fn confusable(word: &[Symbol], k: usize) -> Vec<Vec<Symbol>> {
    let mut words = Vec::new();
    let _ = Budget::Deletions(k).ball(word, 2, &mut |other| {
        words.push(other.to_vec());
        ControlFlow::Continue(())
    });
    distinct(words)
}

pub(super) fn distinct(mut words: Vec<Vec<Symbol>>) -> Vec<Vec<Symbol>> {
    words.sort_unstable();
    words.dedup();
    words
}

/// The different words that `count` deletions leave.
pub(super) fn subsequences(word: &[Symbol], count: usize) -> Vec<Vec<Symbol>> {
    let mut words = vec![word.to_vec()];
    for _ in 0..count {
        let mut shorter = Vec::new();
        for word in &words {
            let run_starts = (0..word.len()).filter(|&at| at == 0 || word[at] != word[at - 1]);
            shorter.extend(run_starts.map(|at| [&word[..at], &word[at + 1..]].concat()));
        }
        words = distinct(shorter);
    }
    words
}

/// Visits `start` followed by each word that `spare` insertions make of `rest`. No symbol is
/// inserted in front of its equal, so none comes twice.
fn supersequences(
    start: &mut Vec<Symbol>,
    rest: &[Symbol],
    spare: usize,
    q: usize,
    visit: Visitor,
) -> ControlFlow<()> {
    if spare == 0 {
        start.extend_from_slice(rest);
        return visit(start);
    }
    let kept = start.len();
    for at in 0..=rest.len() {
        for symbol in (0..q as Symbol).filter(|symbol| rest.get(at) != Some(symbol)) {
            start.truncate(kept);
            start.extend_from_slice(&rest[..at]);
            start.push(symbol);
            supersequences(start, &rest[at..], spare - 1, q, visit)?;
        }
    }
    ControlFlow::Continue(())
}

/// Visits `rest` with every choice of bits at the positions `lost`.
fn refill(rest: &[Symbol], lost: &[usize], visit: Visitor) -> ControlFlow<()> {
    let mut word = rest.to_vec();
    for &at in lost {
        word.insert(at, 0);
    }
    (0..1 << lost.len()).try_for_each(|bits: Symbol| {
        for (place, &at) in lost.iter().enumerate() {
            word[at] = bits >> place & 1;
        }
        visit(&word)
    })
}

/// The fewest deletions and insertions that turn one word into the other, if `limit` suffice.
/// Takes time in proportion to the length times the answer (Myers, 1986).
#[must_use]
pub fn distance(from: &[Symbol], to: &[Symbol], limit: usize) -> Option<usize> {
    let slide = |at: usize, other: usize| {
        let rests = from.iter().skip(at).zip(to.iter().skip(other));
        at + rests.take_while(|(a, b)| a == b).count()
    };
    // For each number of deletions among the edits so far, how far into `from` they reach.
    let mut reach = vec![slide(0, 0)];
    for edits in 0..=limit {
        let is_done = |(deleted, &at): (usize, &usize)| {
            at >= from.len() && at + edits >= to.len() + 2 * deleted
        };
        if reach.iter().enumerate().any(is_done) {
            return Some(edits);
        }
        let advance = |deleted: usize| {
            let by_deletion = deleted.checked_sub(1).map(|fewer| reach[fewer] + 1);
            let at = by_deletion.max(reach.get(deleted).copied()).unwrap_or(0);
            slide(at, at + edits + 1 - 2 * deleted)
        };
        reach = (0..=edits + 1).map(advance).collect();
    }
    None
}
