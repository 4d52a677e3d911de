//! The two-deletion hash (Sima, 2022, Sections 2.1 and 2.5).
//!
//! Higher-order VT sums fail on the word itself, but work on the places where `10` starts, which
//! are never adjacent. Those three sums are f. Two more over the places of `01` are h.

use super::layered::Guard;
use super::staircase::{self, Matrix};
use super::step::milestones;
use super::{Log, Step, Survivor, ball, fields, repetition};
use crate::{Error, Observer, Result, Symbol};

const LARGEST_REPORTED_SIDE: usize = 30;
/// For a matrix that is reported, and for a larger one.
const MOST_STAIR_REPORTS: [usize; 2] = [14, 4];
const MOST_VISITS_IN_A_REPORT: usize = 96;

pub struct TwoDeletions;

fn moduli(n: usize) -> [u64; 5] {
    let n = n as u64;
    [2 * n, n * n, n * n * n, 3, 2 * n]
}

/// The weighted sums over the positions where `pair` starts, and the number of those.
fn sums(word: &[Symbol], pair: [Symbol; 2]) -> ([u64; 3], u64) {
    let starts = (1..)
        .zip(word.windows(2))
        .filter(|&(_, found)| found == pair);
    starts.fold(([0; 3], 0), |(sums, count), (at, _)| {
        (staircase::add(sums, staircase::weights(at)), count + 1)
    })
}

fn checksums(word: &[Symbol]) -> [u64; 5] {
    let ((f, _), (rising, count)) = (sums(word, [1, 0]), sums(word, [0, 1]));
    let (whole, moduli) = ([f[0], f[1], f[2], count, rising[1]], moduli(word.len()));
    std::array::from_fn(|field| whole[field] % moduli[field])
}

impl Guard for TwoDeletions {
    fn hash_length(&self, length: usize) -> usize {
        moduli(length).into_iter().map(fields::lg).sum()
    }

    fn hash(&self, word: &[Symbol], _: &mut Log) -> Result<Vec<Symbol>> {
        let values = checksums(word).into_iter().zip(moduli(word.len()));
        Ok(values
            .flat_map(|(value, modulus)| fields::write(value, fields::lg(modulus)))
            .collect())
    }

    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        mut hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let stored = moduli(length).map(|modulus| fields::take(&mut hash, fields::lg(modulus)));
        let failure = || Error::uncorrectable("no word within two edits has the stored checksums");
        if window.len() == length && checksums(window) == stored {
            return Ok(window.to_vec());
        }
        let inserted = (window.len() + 2).saturating_sub(length) / 2;
        if inserted == 0 {
            return complete(window, length, stored, log).ok_or_else(failure);
        }
        let guesses = ball::subsequences(window, inserted);
        let fits =
            |guess: &Vec<Symbol>| complete(guess, length, stored, &mut Log::silent()).is_some();
        let right = guesses.iter().position(fits).ok_or_else(failure)?;
        log.see(|| Step::Guessed {
            tried: right + 1,
            word: guesses[right].clone(),
        });
        complete(&guesses[right], length, stored, log).ok_or_else(failure)
    }
}

/// The bits of the five checksums as one number in mixed radix.
fn packed_length(length: usize) -> usize {
    let values: u128 = moduli(length).into_iter().map(u128::from).product();
    fields::bit_length(values - 1)
}

/// The length of the [`tail`] of a word of up to 2¹⁶ bits.
pub fn tail_length(length: usize) -> usize {
    3 * packed_length(length)
}

/// The checksums of `word` as one number, with each bit three times.
pub fn tail(word: &[Symbol]) -> Vec<Symbol> {
    let digits = checksums(word).into_iter().zip(moduli(word.len())).rev();
    let packed = digits.fold(0, |packed, (digit, radix)| {
        packed * u128::from(radix) + u128::from(digit)
    });
    let places = (0..packed_length(word.len())).rev();
    let bits: Vec<Symbol> = places
        .map(|place| (packed >> place & 1) as Symbol)
        .collect();
    repetition::repeat(&bits, 2)
}

/// The word of this `length` that two edits or fewer made into `window`, given its damaged [`tail`].
pub fn repair_by_tail(window: &[Symbol], length: usize, tail: &[Symbol]) -> Option<Vec<Symbol>> {
    let log = &mut Log::silent();
    let bits = repetition::undo(tail, packed_length(length), 2, log).ok()?;
    let mut packed = bits
        .iter()
        .fold(0, |value, &bit| value << 1 | u128::from(bit));
    let stored = moduli(length).map(u128::from).map(|radix| {
        let digit = packed % radix;
        packed /= radix;
        digit as u64
    });
    if window.len() <= length
        && let Some(word) = complete(window, length, stored, log)
    {
        return Some(word);
    }
    let mut run_starts = (0..window.len()).filter(|&at| at == 0 || window[at] != window[at - 1]);
    run_starts.find_map(|at| {
        let shorter = [&window[..at], &window[at + 1..]].concat();
        match shorter.len().checked_sub(length) {
            Some(1) => remove_one(&shorter, stored),
            _ => complete(&shorter, length, stored, log),
        }
    })
}

/// The word with the `stored` checksums that `longer` is with one bit more.
///
/// Moving the removal one place on changes one bit, so a sum follows it in constant time.
fn remove_one(longer: &[Symbol], stored: [u64; 5]) -> Option<Vec<Symbol>> {
    let mut word = longer[1..].to_vec();
    let around = |word: &[Symbol], at: usize| -> u64 {
        let starts = at.saturating_sub(1)..(at + 1).min(word.len() - 1);
        let falls = starts.filter(|&start| word[start] > word[start + 1]);
        falls.map(|start| staircase::weights(start + 1)[2]).sum()
    };
    let (mut sum, modulus) = (sums(&word, [1, 0]).0[2], moduli(word.len())[2]);
    for (at, &bit) in longer.iter().enumerate() {
        if sum % modulus == stored[2] && checksums(&word) == stored {
            return Some(word);
        }
        if at < word.len() {
            sum -= around(&word, at);
            word[at] = bit;
            sum += around(&word, at);
        }
    }
    None
}

/// Puts back the two bits or fewer that `rest` lacks.
fn complete(
    rest: &[Symbol],
    length: usize,
    stored: [u64; 5],
    log: &mut Log,
) -> Option<Vec<Symbol>> {
    if rest.len() == length {
        return (checksums(rest) == stored).then(|| rest.to_vec());
    }
    let short = rest.get(..length - 2)?;
    let indicator: Vec<Symbol> = short
        .windows(2)
        .map(|pair| (pair == [1, 0]).into())
        .collect();
    let (present, moduli) = (sums(short, [1, 0]).0, moduli(length));
    let targets = [0, 1, 2].map(|e| (stored[e] + moduli[e] - present[e] % moduli[e]) % moduli[e]);
    let matrix = Matrix::new(&indicator);
    log.see(|| {
        let side = Some(matrix.side())
            .filter(|&side| side <= LARGEST_REPORTED_SIDE)
            .unwrap_or(0);
        let first_sum = |at| Some(matrix.entry(at / side + 1, at % side + 1)?[0]);
        Step::Indicator {
            word: short.to_vec(),
            indicator: indicator.clone(),
            targets,
            matrix: (0..side * side).map(first_sum).collect(),
        }
    });

    let mut path = Vec::new();
    let repaired = matrix.walk(targets, &mut path);
    let mut reported = 0;
    let reports = MOST_STAIR_REPORTS[usize::from(matrix.side() > LARGEST_REPORTED_SIDE)];
    for visits in milestones(path.len(), reports) {
        let thinned = milestones(visits - reported, MOST_VISITS_IN_A_REPORT);
        log.see(|| Step::Stairs {
            visits,
            path: thinned.map(|visit| path[reported + visit - 1]).collect(),
            is_found: repaired.is_some() && visits == path.len(),
        });
        reported = visits;
    }

    let indicator = repaired?;
    let words = with_indicator(rest, &indicator);
    let survivor = |word: &Vec<Symbol>| {
        let [.., count, sum] = checksums(word);
        Survivor {
            word: word.clone(),
            h: [count, sum],
        }
    };
    log.see(|| Step::Survivors {
        words: words.iter().map(survivor).collect(),
        indicator,
        wanted: [stored[3], stored[4]],
    });
    words.into_iter().find(|word| checksums(word) == stored)
}

/// The words that contain `rest` and have this 10-indicator, built bit by bit.
fn with_indicator(rest: &[Symbol], indicator: &[Symbol]) -> Vec<Vec<Symbol>> {
    let length = indicator.len() + 1;
    let (mut found, mut word) = (Vec::new(), Vec::new());
    // A position, the bit to try there, and how much of `rest` the bits before it contain.
    let mut pending = vec![(0, 1, 0), (0, 0, 0)];
    while let Some((at, bit, matched)) = pending.pop() {
        word.truncate(at);
        let agrees = at == 0 || (word[at - 1] > bit) == (indicator[at - 1] == 1);
        let matched = matched + usize::from(rest.get(matched) == Some(&bit));
        if !agrees || at + 1 - matched > length - rest.len() {
            continue;
        }
        word.push(bit);
        if word.len() == length {
            found.push(word.clone());
        } else {
            pending.extend([(at + 1, 1, matched), (at + 1, 0, matched)]);
        }
    }
    found
}
