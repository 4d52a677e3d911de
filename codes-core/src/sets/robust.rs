//! Indexes that are far apart and still carry data (Sima, 2022, Sections 6.3 and 6.5).
//!
//! One string, the anchor, has the index of all ones and holds a sketch of the other indexes. With
//! those repaired, every string finds its place, and an ordinary code does the rest.

use super::checks::Checks;
use super::inner::Inner;
use super::pairing::{check_shape, index_distance, pair, prefixed, too_many_flips};
use super::settings::{Fit, lg, require};
use super::sketch::Sketch;
use super::{Found, IndexMap, Layout, Log, Metric, Role, Scheme, Settings, Step, Strand, ranking};
use crate::deletion::fields;
use crate::{Error, Observer, Result, Symbol};

/// Undoing two insertions takes time in proportion to the square of this.
const MOST_BITS_FOR_TWO_INDELS: usize = 8192;

/// The message is the data, followed by the number that chooses the indexes.
pub struct Robust {
    settings: Settings,
    map: IndexMap,
    sketch: Sketch,
    data_bits: usize,
    number_bits: usize,
    guard: Guard,
}

/// What protects the bits after the indexes.
enum Guard {
    /// The sketch, the data, and checks on all that comes before them, indexes included.
    Flips(Checks),
    /// A word for the sketch, a word for the data, and zeros.
    Indels { sketch: Inner, data: Inner },
}

impl Robust {
    pub fn new(settings: Settings) -> Fit<Self> {
        let Settings {
            strings,
            length,
            errors,
            index_bits,
            ..
        } = settings;
        let (metric, written) = (settings.kind.metric(), settings.written_bits());
        let map = IndexMap::new(metric, strings, index_bits, errors)
            .map_err(|error| error.to_string())?;
        let (sketch_bits, width) = (4 * errors * index_bits, lg(written));
        let needed = match metric {
            Metric::Flips => sketch_bits.max(2 * errors * width),
            Metric::Indels => Inner::length_for(sketch_bits, errors),
        };
        require(length >= index_bits + needed, || {
            format!(
                "a string needs {index_bits} bits for its index and {needed} for checks, and has {length}"
            )
        })?;
        let payload = strings * (length - index_bits);

        let (data_bits, guard) = if metric == Metric::Flips {
            let check_bits = 2 * errors * width;
            let checks = Checks::reed_solomon(written - check_bits, width, errors)?;
            (payload - sketch_bits - check_bits, Guard::Flips(checks))
        } else {
            require(errors == 1 || written <= MOST_BITS_FOR_TWO_INDELS, || {
                format!(
                    "for two indels, strings × length must be at most {MOST_BITS_FOR_TWO_INDELS}, not {written}"
                )
            })?;
            let fits = |&bits: &usize| needed + Inner::length_for(bits, errors) <= payload;
            let data_bits = (sketch_bits..payload)
                .rev()
                .find(fits)
                .unwrap_or(sketch_bits);
            let (sketch, data) = (
                Inner::new(sketch_bits, errors)?,
                Inner::new(data_bits, errors)?,
            );
            (data_bits, Guard::Indels { sketch, data })
        };
        Ok(Self {
            settings,
            sketch: Sketch::new(index_bits, errors),
            data_bits,
            number_bits: ranking::whole_bits(&map.count()),
            map,
            guard,
        })
    }

    fn payload_bits(&self) -> usize {
        self.settings.strings * (self.settings.length - self.settings.index_bits)
    }

    /// The bits that the sketch takes in the anchor.
    fn sketch_length(&self) -> usize {
        match &self.guard {
            Guard::Flips(_) => 4 * self.settings.errors * self.settings.index_bits,
            Guard::Indels { sketch, .. } => sketch.length(),
        }
    }

    fn spelt(&self, indexes: &[u64]) -> Vec<Strand> {
        let spell = |&index: &u64| fields::write(index, self.settings.index_bits).collect();
        indexes.iter().map(spell).collect()
    }

    fn strings(&self, indexes: &[u64], bits: &[Symbol]) -> Result<Vec<Strand>> {
        let of_set = self.sketch.of(&indexes[1..]);
        let mut payload = match &self.guard {
            Guard::Flips(_) => [&of_set, bits].concat(),
            Guard::Indels { sketch, data } => {
                [sketch.encode(&of_set)?, data.encode(bits)?].concat()
            }
        };
        payload.resize(self.payload_bits(), 0);
        let mut joined = prefixed(&self.spelt(indexes), &payload).concat();
        if let Guard::Flips(checks) = &self.guard {
            joined.truncate(joined.len() - checks.length());
            joined.extend(checks.of(&joined));
        }
        Ok(joined
            .chunks(self.settings.length)
            .map(<[_]>::to_vec)
            .collect())
    }

    /// Reads what was written from `start` to `end` in a string that may have changed its length.
    fn field<'a>(&self, string: &'a [Symbol], start: usize, end: usize) -> &'a [Symbol] {
        &string[fields::window(start..end, self.settings.length, string.len())]
    }

    /// Finds the anchor, and repairs the other strings' prefixes with its sketch.
    fn indexes(&self, received: &[Strand], log: &mut Log) -> Result<Vec<u64>> {
        let bits = self.settings.index_bits;
        let ones = vec![1; bits];
        let nearness =
            |at: usize| Some((index_distance(&self.settings, &ones, &received[at])?, at));
        let (distance, anchor) =
            (0..received.len())
                .filter_map(nearness)
                .min()
                .ok_or_else(|| {
                    Error::uncorrectable(
                        "no string starts with nearly all ones, so there is no anchor",
                    )
                })?;
        log.see(|| Step::Anchor {
            string: anchor,
            distance,
        });

        let others = (0..received.len()).rev().filter(|&at| at != anchor);
        let seen: Vec<u64> = others
            .map(|at| fields::read(&received[at][..bits]))
            .collect();
        let stored = self.field(&received[anchor], bits, bits + self.sketch_length());
        let stored = match &self.guard {
            Guard::Flips(_) => Some(stored.to_vec()),
            Guard::Indels { sketch, .. } => sketch.decode(stored),
        };
        let mut indexes = stored
            .and_then(|stored| self.sketch.repair(&seen, &stored))
            .filter(|indexes| indexes.len() == seen.len())
            .ok_or_else(|| {
                Error::uncorrectable("the indexes and their sketch disagree in too many places")
            })?;
        log.see(|| Step::Sketch {
            seen,
            indexes: indexes.clone(),
        });
        indexes.insert(0, fields::read(&ones));
        Ok(indexes)
    }

    /// The data in strings that are in order.
    fn data(&self, ordered: &[&[Symbol]]) -> Result<Vec<Symbol>> {
        let Settings {
            length, index_bits, ..
        } = self.settings;
        match &self.guard {
            Guard::Flips(checks) => {
                let joined = ordered.concat();
                let (covered, stored) = joined.split_at(joined.len() - checks.length());
                let mended = checks.correct(covered, stored).ok_or_else(too_many_flips)?;
                let payload = mended
                    .chunks(length)
                    .flat_map(|string| &string[index_bits..]);
                Ok(payload.skip(self.sketch_length()).copied().collect())
            }
            Guard::Indels { data, .. } => {
                let rest = |(at, string): (usize, &&[Symbol])| {
                    let start = index_bits + if at == 0 { self.sketch_length() } else { 0 };
                    self.field(string, start, length).to_vec()
                };
                let joined: Vec<Symbol> = ordered.iter().enumerate().flat_map(rest).collect();
                let room = self.payload_bits() - self.sketch_length();
                data.decode(&joined[fields::window(0..data.length(), room, joined.len())])
                    .ok_or_else(|| {
                        Error::uncorrectable(
                            "the strings are in order, but have lost or gained too many bits",
                        )
                    })
            }
        }
    }
}

impl Scheme for Robust {
    fn layout(&self) -> Layout {
        Layout {
            index_bits: self.settings.index_bits,
            ..Layout::default()
        }
    }

    fn message_bits(&self) -> usize {
        self.data_bits + self.number_bits
    }

    fn encode(&self, message: &[Symbol], log: &mut Log) -> Result<Vec<Strand>> {
        let (data, number) = message.split_at(self.data_bits);
        let walks = self.map.walks(ranking::number(number));
        let indexes: Vec<u64> = walks.iter().map(|walk| walk.index).collect();
        log.see(|| Step::Walks { walks });
        self.strings(&indexes, data)
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        let (data, last) = match &self.guard {
            Guard::Flips(_) => (vec![Role::Data; self.data_bits], Role::Check),
            Guard::Indels { data, .. } => (data.roles(), Role::Padding),
        };
        let mut payload = [vec![Role::Sketch; self.sketch_length()], data].concat();
        payload.resize(self.payload_bits(), last);
        let index = vec![Role::Index; self.settings.index_bits];
        prefixed(&vec![index; codeword.len()], &payload)
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        check_shape(&self.settings, received)?;
        let indexes = self.indexes(received, log)?;
        let origins = pair(&self.settings, &self.spelt(&indexes), received, log)?;
        let ordered: Vec<&[Symbol]> = origins.iter().map(|&at| &received[at][..]).collect();
        let mut message = self.data(&ordered)?;
        if log.is_watching() {
            let strings = self.strings(&indexes, &message)?;
            log.see(|| Step::Mended { strings });
        }
        let walks = self.map.retrace(&indexes);
        let number = self.map.number(&walks).ok_or_else(|| {
            Error::uncorrectable("no number leads to the repaired set of indexes")
        })?;
        log.see(|| Step::Walks { walks });
        message.extend(ranking::message(&number, self.number_bits)?);
        Ok(Found { message, origins })
    }
}
