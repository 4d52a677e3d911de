//! The code that proves the upper bound (Sima, 2022, Section 5.4), as a table.
//!
//! Sets are tried in lexicographic order, and one is kept if its ball meets no earlier one.

use std::collections::{BTreeMap, BTreeSet};

use super::settings::{Fit, require};
use super::{Found, Layout, Log, Role, Scheme, Settings, Step, Strand};
use crate::deletion::fields;
use crate::{Error, Observer, Result, Symbol};

const MOST_SETS: usize = 10_000;

pub struct Greedy {
    settings: Settings,
    codewords: Vec<Vec<u8>>,
    /// The codeword in whose ball each set lies.
    owners: BTreeMap<Vec<u8>, usize>,
}

/// Every set that up to `errors` flips make of `word`, whose strings are numbers of `length` ≤ 8
/// bits. Strings that have become equal merge.
#[must_use]
pub fn ball(word: &[u8], length: usize, errors: usize) -> BTreeSet<Vec<u8>> {
    let mut lists = BTreeSet::new();
    lists.insert(word.to_vec());
    for _ in 0..errors.min(8 * word.len()) {
        for list in lists.clone() {
            for (string, place) in
                (0..list.len()).flat_map(|at| (0..length.min(8)).map(move |place| (at, place)))
            {
                let mut flipped = list.clone();
                flipped[string] ^= 1 << place;
                tiny_sort::stable::sort(&mut flipped);
                lists.insert(flipped);
            }
        }
    }
    let merged = |mut list: Vec<u8>| {
        tiny_sort::stable::sort(&mut list);
        list.dedup();
        list
    };
    // `collect` would bring a sort of its own to the page's download.
    let mut sets = BTreeSet::new();
    sets.extend(lists.into_iter().map(merged));
    sets
}

/// Every set of `size` numbers below `bound`, in lexicographic order.
fn subsets(size: usize, bound: u8) -> Vec<Vec<u8>> {
    let extend = |set: Vec<u8>| {
        let least = set.last().map_or(0, |last| last + 1);
        (least..bound).map(move |next| [&set[..], &[next]].concat())
    };
    (0..size).fold(vec![Vec::new()], |sets, _| {
        sets.into_iter().flat_map(extend).collect()
    })
}

impl Greedy {
    pub fn new(settings: Settings) -> Fit<Self> {
        let sets = settings.capacity().exp2().round() as usize;
        require(sets <= MOST_SETS, || {
            format!(
                "the greedy code tries every set, at most {MOST_SETS}, and there are {sets} of this size"
            )
        })?;
        let (mut codewords, mut owners) = (Vec::new(), BTreeMap::new());
        for set in subsets(settings.strings, 1 << settings.length) {
            if owners.contains_key(&set) {
                continue;
            }
            let ball = ball(&set, settings.length, settings.errors);
            if ball.iter().all(|near| !owners.contains_key(near)) {
                owners.extend(ball.into_iter().map(|near| (near, codewords.len())));
                codewords.push(set);
            }
        }
        require(codewords.len() > 1, || {
            "only one set of this size is kept, which leaves nothing to choose".to_owned()
        })?;
        Ok(Self {
            settings,
            codewords,
            owners,
        })
    }

    fn owner(&self, received: &[Strand]) -> Option<usize> {
        let number = |string: &Strand| {
            (string.len() == self.settings.length).then(|| fields::read(string) as u8)
        };
        let set: Vec<u8> = received.iter().map(number).collect::<Option<_>>()?;
        self.owners.get(&set).copied()
    }
}

impl Scheme for Greedy {
    fn layout(&self) -> Layout {
        Layout::default()
    }

    fn message_bits(&self) -> usize {
        self.codewords.len().ilog2() as usize
    }

    fn encode(&self, message: &[Symbol], _: &mut Log) -> Result<Vec<Strand>> {
        let string = |&number: &u8| fields::write(number.into(), self.settings.length).collect();
        let codeword = &self.codewords[fields::read(message) as usize];
        Ok(codeword.iter().map(string).collect())
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        vec![vec![Role::Key; self.settings.length]; codeword.len()]
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        let number = self
            .owner(received)
            .ok_or_else(|| Error::uncorrectable("the set lies in no codeword’s ball"))?;
        log.see(|| {
            let codeword = &self.codewords[number];
            let others = ball(codeword, self.settings.length, self.settings.errors);
            let others = others.into_iter().filter(|set| set != codeword);
            Step::Owner {
                number,
                among: self.codewords.len(),
                ball: std::iter::once(codeword.clone()).chain(others).collect(),
            }
        });
        if number >> self.message_bits() != 0 {
            return Err(Error::uncorrectable(
                "the set belongs to a codeword that no message is given",
            ));
        }
        Ok(Found {
            message: fields::write(number as u64, self.message_bits()).collect(),
            origins: Vec::new(),
        })
    }
}
