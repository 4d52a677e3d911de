//! The transformation T, which leaves no long stretch without a marker (Sima, 2022, Section 3.6).
//!
//! It appends runs of ones, and then breaks up any long stretch crowded with them. Its first stage,
//! which creates runs where there are none, acts only past 40,000 bits and is left out.

use std::iter::repeat_n;

use super::fields::{self, lg};
use crate::Symbol;

pub struct Densifier {
    pub n: usize,
    pub k: usize,
}

impl Densifier {
    /// ℓ, the ones that make a marker.
    pub fn run(&self) -> usize {
        lg(self.k as u64) + 5
    }

    pub fn length(&self) -> usize {
        self.n + 3 * self.k + 3 * self.run()
    }

    /// The bits in a piece: just enough for a run to start at any of 3k places.
    fn piece(&self) -> usize {
        3 * self.k + self.run() - 1
    }

    /// The pieces that one rewriting moves to the end.
    fn moved(&self) -> usize {
        lg(self.n as u64) + self.run() + 2
    }

    fn first_run(&self, bits: &[Symbol]) -> Option<usize> {
        bits.windows(self.run()).position(|run| !run.contains(&0))
    }

    pub fn apply(&self, data: &[Symbol]) -> Vec<Symbol> {
        let (run, piece) = (self.run(), self.piece());
        let mut word = data.to_vec();
        word.extend(
            repeat_n(1, 2 * run)
                .chain(repeat_n(0, 3 * self.k))
                .chain(repeat_n(1, run)),
        );
        let is_crowded = |stretch: &[Symbol]| {
            stretch
                .windows(piece)
                .all(|bits| self.first_run(bits).is_some())
        };
        let mut unmoved = self.n + 2 * run;
        while let Some(start) = word
            .windows(piece * (self.moved() + 2))
            .take(unmoved)
            .position(is_crowded)
        {
            let cut: Vec<_> = word
                .drain(start + piece..start + piece * (self.moved() + 1))
                .collect();
            word.push(0);
            word.extend(cut.chunks(piece).flat_map(|bits| self.shrink(bits)));
            word.extend(fields::write((start + piece + 1) as u64, lg(self.n as u64)));
            word.extend(repeat_n(1, run).chain([0]));
            unmoved = unmoved.saturating_sub(cut.len());
        }
        word
    }

    /// `None` for a word that [`Self::apply`] does not make.
    pub fn invert(&self, dense: &[Symbol]) -> Option<Vec<Symbol>> {
        let (mut word, short) = (dense.to_vec(), self.piece() - 1);
        // A damaged word could ask for rewritings without end.
        for _ in 0..dense.len() / (self.piece() * self.moved()) {
            if word.last() == Some(&1) {
                break;
            }
            let record = word.split_off(dense.len() - self.piece() * self.moved());
            let (pieces, mut rest) = record[1..].split_at(short * self.moved());
            let at = (fields::take(&mut rest, lg(self.n as u64)) as usize).checked_sub(1)?;
            let grown: Option<Vec<_>> = pieces.chunks(short).map(|bits| self.grow(bits)).collect();
            word = [word.get(..at)?, &grown?.concat(), &word[at..]].concat();
        }
        word.truncate(self.n);
        (self.apply(&word) == dense).then_some(word)
    }

    /// T₂: trades a piece's run of ones for its place, which is a bit shorter. For k ≤ 2 the
    /// 3k − 1 bits that are left cannot hold another run.
    fn shrink(&self, piece: &[Symbol]) -> Vec<Symbol> {
        let at = self.first_run(piece).unwrap_or(0);
        let mut bits = [&piece[..at], &piece[at + self.run()..], &[0]].concat();
        bits.extend(fields::write(at as u64 + 1, lg(3 * self.k as u64)));
        bits.resize(piece.len() - 1, 0);
        bits
    }

    fn grow(&self, bits: &[Symbol]) -> Option<Vec<Symbol>> {
        let (kept, place) = (
            &bits[..3 * self.k - 1],
            &bits[3 * self.k..][..lg(3 * self.k as u64)],
        );
        let (before, after) =
            kept.split_at_checked((fields::read(place) as usize).checked_sub(1)?)?;
        Some([before, &vec![1; self.run()], after].concat())
    }
}
