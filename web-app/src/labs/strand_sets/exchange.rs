//! The pool as an array: one string to a row, ascending, and `?` after the end of a short one.

use codes_core::sets::{self, Metric, Strand};
use codes_core::{Error, Result, Symbol, Unobserved, Word, bits};

use super::SetLab;
use super::damage::Harm;
use super::pool::Pool;
use crate::labs::deletion;
use crate::scenario::{Damage, Message, Scenario};

pub fn array(pool: &Pool) -> Word {
    let width = pool.set.iter().map(Vec::len).max().unwrap_or(0);
    let mut word = sets::word_of(&pool.set);
    for row in &mut word {
        row.resize(width, None);
    }
    word
}

/// Makes `array` the pool. If it decodes to another message and shares little with the stored
/// strings, that message is stored instead.
pub fn receive(lab: &SetLab, array: &Word, scenario: &mut Scenario) -> Result<()> {
    let (strings, length) = (lab.settings().strings, lab.settings().length);
    let set = sets::as_set(&sets::strings_of(array)?);
    let longest = set.iter().map(Vec::len).max().unwrap_or(0);
    if set.len() > 2 * strings || longest > 2 * length || 2 * longest < length {
        return Err(Error::Shape {
            expected: format!("about {strings} strings of {length} bits"),
            found: format!("{} of up to {longest}", set.len()),
        });
    }
    let metric = lab.settings().kind.metric();
    scenario.damage = between(&lab.sent, &set, metric);
    if scenario.damage.len() > 2 * lab.settings().errors + 2
        && let Ok(other) = lab.code.decode(&set, &mut Unobserved)
        && other.message != lab.bits
    {
        scenario.damage = between(&other.strings, &set, metric);
        scenario.message = Message::Bits(bits::to_text(&other.message));
    }
    Ok(())
}

/// Damage that makes `received` of the strings that were `sent`. The nearest pairs are matched first,
/// and what is left over was lost, or is a stray.
fn between(sent: &[Strand], received: &[Strand], metric: Metric) -> Vec<Damage> {
    const MOST_EDITS: usize = 8;
    let mut rows: Vec<usize> = (0..sent.len()).collect();
    let mut strings: Vec<&Strand> = received
        .iter()
        .filter(|string| !string.is_empty())
        .collect();
    let mut damage = Vec::new();
    let flips_first = [Metric::Flips, Metric::Indels];
    let metrics = if metric == Metric::Flips {
        &flips_first[..]
    } else {
        &flips_first[1..]
    };
    for (limit, &metric) in
        (0..=MOST_EDITS).flat_map(|limit| metrics.iter().map(move |metric| (limit, metric)))
    {
        rows.retain(|&row| {
            let is_near = |string: &&Strand| metric.distance(&sent[row], string, limit).is_some();
            let Some(at) = strings.iter().position(is_near) else {
                return true;
            };
            damage.extend(match metric {
                Metric::Flips => flips_between(row, &sent[row], strings.remove(at)),
                Metric::Indels => indels_between(row, &sent[row], strings.remove(at)),
            });
            false
        });
    }
    let strays = strings.into_iter().cloned().map(Harm::Stray);
    damage.extend(
        rows.into_iter()
            .map(Harm::Take)
            .chain(strays)
            .map(Harm::entry),
    );
    damage
}

fn flips_between(row: usize, written: &[Symbol], other: &[Symbol]) -> Vec<Damage> {
    let differing = (0..written.len()).filter(|&col| written[col] != other[col]);
    differing.map(|col| Harm::Flip(row, col).entry()).collect()
}

fn indels_between(row: usize, written: &[Symbol], other: &[Symbol]) -> Vec<Damage> {
    let in_row = |edit: Damage| match edit.numbers[..] {
        [before, bit] => Harm::Insert(row, before as usize, bit as Symbol),
        _ => Harm::Delete(row, edit.numbers[0] as usize - 1),
    };
    let edits = deletion::between(written, other).unwrap_or_default();
    edits.into_iter().map(in_row).map(Harm::entry).collect()
}
