//! Each symbol k + 1 times: wasteful, but it needs nothing else, so the last hash is sent this way.

use super::{Log, Step};
use crate::{Error, Observer, Result, Symbol};

pub fn repeat(symbols: &[Symbol], k: usize) -> Vec<Symbol> {
    symbols
        .iter()
        .flat_map(|&symbol| std::iter::repeat_n(symbol, k + 1))
        .collect()
}

/// The `count` symbols whose repetition is within `k` edits of `window`.
///
/// Finds the cheapest way to cut the window into pieces, where no cut strays more than `k` places.
pub fn undo(window: &[Symbol], count: usize, k: usize, log: &mut Log) -> Result<Vec<Symbol>> {
    #[derive(Clone, Copy)]
    struct Piece {
        total: usize,
        length: usize,
        symbol: Symbol,
    }
    let slot = |pieces: usize, end: usize| {
        let stray = (end + k).checked_sub(pieces * (k + 1))?;
        (stray <= 2 * k).then_some(pieces * (2 * k + 1) + stray)
    };
    let mut best: Vec<Option<Piece>> = vec![None; (count + 1) * (2 * k + 1)];
    best[k] = Some(Piece {
        total: 0,
        length: 0,
        symbol: 0,
    });
    for done in 0..count {
        let usual = done * (k + 1);
        for start in usual.saturating_sub(k)..=usual + k {
            let Some(before) = slot(done, start).and_then(|at| best[at]) else {
                continue;
            };
            for length in 1..=2 * k + 1 {
                let end = start + length;
                let (Some(piece), Some(at)) = (window.get(start..end), slot(done + 1, end)) else {
                    continue;
                };
                let (copies, symbol) = commonest(piece);
                let total = before.total + k + 1 + length - 2 * copies.min(k + 1);
                if total <= k && best[at].is_none_or(|known| total < known.total) {
                    best[at] = Some(Piece {
                        total,
                        length,
                        symbol,
                    });
                }
            }
        }
    }

    let (mut symbols, mut pieces, mut end) = (vec![0; count], vec![0; count], window.len());
    for index in (0..count).rev() {
        let piece = slot(index + 1, end)
            .and_then(|at| best[at])
            .ok_or_else(|| {
                Error::uncorrectable("the repeated part is too damaged to be cut into its groups")
            })?;
        (symbols[index], pieces[index]) = (piece.symbol, piece.length);
        end -= piece.length;
    }
    log.see(|| Step::Votes {
        pieces,
        symbols: symbols.clone(),
    });
    Ok(symbols)
}

fn commonest(piece: &[Symbol]) -> (usize, Symbol) {
    let tally = |&symbol: &Symbol| {
        (
            piece.iter().filter(|&&other| other == symbol).count(),
            symbol,
        )
    };
    piece.iter().map(tally).max().unwrap_or_default()
}
