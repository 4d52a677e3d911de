//! Deletions and insertions: as entries of a link, as an alignment, and as the tools make them.
//!
//! `d5` deletes the fifth symbol that was sent. `i5.1` inserts a 1 after it.

use codes_core::deletion::{Budget, distance};
use codes_core::{Error, Parameters, Random, Result, Symbol, Unobserved};

use super::SequenceLab;
use super::word::{GAPS, RECEIVED, SENT};
use crate::lab::{Channel, Gesture, Stroke, Tool};
use crate::scenario::Damage;

const DELETION: char = 'd';
const INSERTION: char = 'i';
pub const DELETE: &str = "Delete";
pub const INSERT: &str = "Insert";
/// Words that are further apart are not aligned.
const MOST_EDITS: usize = 32;

/// One place in the alignment of the sent word with the received one.
#[derive(Clone, Copy)]
pub struct Column {
    /// The sent symbols in the columns before it.
    pub before: usize,
    pub symbol: Symbol,
    pub fate: Fate,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Kept,
    Deleted,
    /// By this entry of the damage.
    Inserted(usize),
}

pub struct Alignment {
    pub columns: Vec<Column>,
}

impl Alignment {
    pub fn of(sent: &[Symbol], damage: &[Damage]) -> Self {
        let kept = |(before, &symbol)| Column {
            before,
            symbol,
            fate: Fate::Kept,
        };
        let mut columns: Vec<_> = sent.iter().enumerate().map(kept).collect();
        for (index, entry) in damage.iter().enumerate() {
            match entry.numbers[..] {
                [position] => columns[position as usize - 1].fate = Fate::Deleted,
                [before, symbol] => columns.push(Column {
                    before: before as usize,
                    symbol: symbol as Symbol,
                    fate: Fate::Inserted(index),
                }),
                _ => {}
            }
        }
        columns.sort_by_key(|column| (column.before, !column.is_inserted()));
        Self { columns }
    }

    pub fn received(&self) -> Vec<Symbol> {
        let arrived = self
            .columns
            .iter()
            .filter(|column| column.fate != Fate::Deleted);
        arrived.map(|column| column.symbol).collect()
    }

    /// The positions of the deleted symbols, from 1.
    pub fn deleted(&self) -> Vec<usize> {
        let lost = self
            .columns
            .iter()
            .filter(|column| column.fate == Fate::Deleted);
        lost.map(|column| column.before + 1).collect()
    }

    pub fn insertions(&self) -> usize {
        self.columns
            .iter()
            .filter(|column| column.is_inserted())
            .count()
    }
}

impl Column {
    pub fn is_inserted(&self) -> bool {
        matches!(self.fate, Fate::Inserted(_))
    }
}

pub fn deletion(index: usize) -> Damage {
    Damage::new(DELETION, [index as i32 + 1])
}

fn insertion(before: usize, symbol: usize) -> Damage {
    Damage::new(INSERTION, [before as i32, symbol as i32])
}

/// The fewest entries that turn `sent` into `received`, unless they are very many.
pub fn between(sent: &[Symbol], received: &[Symbol]) -> Option<Vec<Damage>> {
    let (mut entries, mut at, mut other) = (Vec::new(), 0, 0);
    for left in (0..distance(sent, received, MOST_EDITS)?).rev() {
        let same = sent[at..]
            .iter()
            .zip(&received[other..])
            .take_while(|(a, b)| a == b)
            .count();
        (at, other) = (at + same, other + same);
        if at < sent.len() && distance(&sent[at + 1..], &received[other..], left).is_some() {
            entries.push(deletion(at));
            at += 1;
        } else {
            entries.push(insertion(at, received[other].into()));
            other += 1;
        }
    }
    Some(entries)
}

/// The deletions of neighbours that turn `sent` into `received`, if there are such.
pub fn burst_between(sent: &[Symbol], received: &[Symbol]) -> Option<Vec<Damage>> {
    let lost = sent.len().checked_sub(received.len())?;
    let start = sent
        .iter()
        .zip(received)
        .take_while(|(a, b)| a == b)
        .count();
    (sent[start + lost..] == received[start..])
        .then(|| (start..start + lost).map(deletion).collect())
}

pub fn check(lab: &SequenceLab, entry: &Damage) -> Result<()> {
    let (length, q) = (lab.sent.len() as i32, lab.settings().q as i32);
    match (entry.kind, &entry.numbers[..]) {
        (DELETION, [position]) if (1..=length).contains(position) => Ok(()),
        (INSERTION, [before, symbol])
            if (0..=length).contains(before) && (0..q).contains(symbol) =>
        {
            check_insertions(lab)
        }
        _ => Err(entry.refused(format!(
            "d and a position from 1 to {length}, or i, a position from 0 and a symbol below {q}"
        ))),
    }
}

fn check_insertions(lab: &SequenceLab) -> Result<()> {
    if lab.settings().budget().has_insertions() {
        return Ok(());
    }
    Err(Error::Impossible {
        reason: "this code, at this size, corrects only deletions: its decoder takes what arrives \
                 for a subsequence of what was sent"
            .to_owned(),
        nearest: Parameters::new(),
    })
}

pub fn tools() -> Vec<Tool> {
    vec![
        Tool::new(
            DELETE,
            Gesture::Paint,
            "Click a symbol to delete it or bring it back, or a + to insert one",
        ),
        Tool::new(
            INSERT,
            Gesture::Tap,
            "Click a symbol to insert one before it; click the new one to change it",
        ),
    ]
}

pub fn apply(
    lab: &SequenceLab,
    alignment: &Alignment,
    stroke: &Stroke,
    damage: &mut Vec<Damage>,
) -> Result<()> {
    let is_click = stroke.targets == [stroke.origin];
    for target in stroke
        .targets
        .iter()
        .filter(|at| [SENT, RECEIVED, GAPS].contains(&at.figure))
    {
        let column = alignment.columns.get(target.col as usize);
        let before = column.map_or(lab.sent.len(), |column| column.before);
        let is_gap = target.figure == GAPS;
        match (
            column.filter(|_| !is_gap).map(|column| column.fate),
            stroke.tool == INSERT,
        ) {
            (Some(Fate::Inserted(entry)), true) if is_click => {
                let symbol = &mut damage[entry].numbers[1];
                *symbol = (*symbol + 1) % lab.settings().q as i32;
            }
            (Some(Fate::Inserted(entry)), false) if is_click => drop(damage.remove(entry)),
            (Some(Fate::Deleted), false) if is_click => {
                damage.retain(|entry| *entry != deletion(before));
            }
            (Some(Fate::Kept), false) if !damage.contains(&deletion(before)) => {
                damage.push(deletion(before));
            }
            (_, inserts) if is_click && (inserts || is_gap) => {
                check_insertions(lab)?;
                // Unlike its neighbour, so that it shows.
                let unlike =
                    column.map_or(0, |column| usize::from(column.symbol) + 1) % lab.settings().q;
                damage.push(insertion(before, unlike));
            }
            _ => {}
        }
    }
    Ok(())
}

/// `count` edits among the first `reach` symbols.
fn scattered(
    lab: &SequenceLab,
    count: usize,
    reach: usize,
    may_insert: bool,
    random: &mut Random,
) -> Vec<Damage> {
    let positions = random.distinct(count, reach);
    let edit = |at| {
        if may_insert && random.below(3) == 0 {
            insertion(at, random.below(lab.settings().q))
        } else {
            deletion(at)
        }
    };
    positions.into_iter().map(edit).collect()
}

/// `count` runs of `span` deletions among the first `reach` symbols.
fn bursts(count: usize, span: usize, reach: usize, random: &mut Random) -> Vec<Damage> {
    let mut starts = random.distinct(count, (reach + count).saturating_sub(count * span));
    starts.sort_unstable();
    let run = |(earlier, start): (usize, usize)| {
        (0..span).map(move |offset| deletion(start + earlier * (span - 1) + offset))
    };
    starts.into_iter().enumerate().flat_map(run).collect()
}

/// All that the budget allows, in the first part, where the decoder has the most to show.
pub fn covered(lab: &SequenceLab, random: &mut Random) -> Vec<Damage> {
    let (budget, reach) = (lab.settings().budget(), lab.parts[0].range.end);
    match budget {
        Budget::Burst(k) => bursts(1, k, reach, random),
        Budget::Bursts(k, t) => bursts(k, t, reach, random),
        _ => scattered(lab, budget.most(), reach, budget.has_insertions(), random),
    }
}

/// Damage just past the budget. Damage that the length does not betray comes first, since the
/// decoder then sets to work and can be seen to fail.
pub fn fatal(lab: &SequenceLab, random: &mut Random) -> Vec<Damage> {
    const TRIES: usize = 12;
    let (budget, reach) = (lab.settings().budget(), lab.parts[0].range.end);
    let most = budget.most();
    let count = if let Budget::Burst(_) | Budget::Bursts(..) = budget {
        most
    } else {
        most + 1
    };
    for _ in 0..TRIES {
        let damage = scattered(lab, count, reach, budget.has_insertions(), random);
        let received = Alignment::of(&lab.sent, &damage).received();
        let fails = || {
            !lab.code
                .decode(&received, &mut Unobserved)
                .is_ok_and(|answer| answer.data == lab.data)
        };
        if received.len().abs_diff(lab.sent.len()) <= most && fails() {
            return damage;
        }
    }
    scattered(lab, most + 1, reach.max(most + 1), false, random)
}

pub fn channels(lab: &SequenceLab) -> Vec<Channel> {
    let budget = lab.settings().budget();
    let (most, scattered) = match budget {
        Budget::Burst(k) => (k, 1),
        Budget::Bursts(k, t) => (k * t, k),
        Budget::Edits(k) | Budget::Deletions(k) => (k, k),
    };
    let (length, far) = (lab.sent.len(), lab.sent.len().min(most + 3));
    let rates = (1..=12).map(|step| {
        (f64::from(step) / 6.0 * (most + 1) as f64 / length as f64 * 1e5)
            .ceil()
            .min(1e5)
            / 1e5
    });
    let mut channels = vec![
        Channel::counting(
            "deletions",
            "Scattered deletions",
            "Deletions",
            scattered,
            far,
        ),
        Channel::counting("burst", "One burst", "Deletions in a row", most, far),
        Channel::new(
            "noise",
            "Independent deletions",
            "Chance that a symbol is lost",
            rates.collect(),
        )
        .predicted("Chance of more than are always undone", |rate| {
            codes_core::binomial::tail_above(length, rate, scattered)
        }),
    ];
    if budget.has_insertions() {
        channels.insert(
            0,
            Channel::counting("edits", "Deletions and insertions", "Edits", most, far),
        );
    }
    channels
}

pub fn transmit(
    lab: &SequenceLab,
    channel: &str,
    strength: f64,
    random: &mut Random,
) -> Vec<Damage> {
    let length = lab.sent.len();
    match channel {
        "noise" => (0..length)
            .filter(|_| random.chance(strength))
            .map(deletion)
            .collect(),
        "burst" => bursts(1, strength as usize, length, random),
        _ => scattered(lab, strength as usize, length, channel == "edits", random),
    }
}
