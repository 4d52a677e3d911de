//! Strings cut into parts, each a key and check columns (Sima, 2022, Section 5.5).
//!
//! Within a part all keys differ, so sorting by any one part puts the strings in an order. The
//! message chooses each part's keys, and how those of later parts line up with the first.

use num_bigint::BigUint;

use super::checks::Checks;
use super::settings::{Fit, require};
use super::{Layout, Log, Role, Settings, Step, Strand, ranking};
use crate::{Error, Observer, Result, Symbol};

pub struct Keys {
    strings: usize,
    pub parts: usize,
    key_bits: usize,
    columns: usize,
    /// The ways to choose one part's keys, and to order them.
    subsets: BigUint,
    orders: BigUint,
    /// The message bits that the keys carry.
    pub bits: usize,
}

/// The keys of each received string after correction, part after part.
pub type Corrected = Vec<Strand>;

impl Keys {
    pub fn new(settings: &Settings, parts: usize, columns: usize) -> Fit<Self> {
        let (strings, length) = (settings.strings, settings.length);
        require(length.is_multiple_of(parts), || {
            format!("a string is cut into {parts} equal parts, so its length cannot be {length}")
        })?;
        let key_bits = (length / parts).saturating_sub(columns);
        require(key_bits >= super::settings::lg(strings), || {
            format!(
                "the checks leave {key_bits} bits for a key, too few to tell {strings} strings apart"
            )
        })?;
        let subsets = ranking::binomial(&(BigUint::from(1_u8) << key_bits), strings);
        let orders = ranking::factorial(strings);
        let choices = subsets.pow(parts as u32) * orders.pow(parts as u32 - 1);
        Ok(Self {
            strings,
            parts,
            key_bits,
            columns,
            subsets,
            orders,
            bits: ranking::whole_bits(&choices),
        })
    }

    pub fn layout(&self) -> Layout {
        Layout {
            parts: self.parts,
            key_bits: self.key_bits,
            check_columns: self.columns,
            ..Layout::default()
        }
    }

    /// The bits in all keys together.
    pub fn written_bits(&self) -> usize {
        self.strings * self.parts * self.key_bits
    }

    fn key<'a>(&self, string: &'a [Symbol], part: usize) -> &'a [Symbol] {
        &string[part * (self.key_bits + self.columns)..][..self.key_bits]
    }

    /// The strings that `message` chooses, ascending, with zeros in their check cells.
    pub fn choose(&self, message: &[Symbol]) -> Vec<Strand> {
        let mut number = ranking::number(message);
        let mut strings = vec![Vec::new(); self.strings];
        for part in 0..self.parts {
            let subset = ranking::take_digit(&mut number, &self.subsets);
            let mut keys = ranking::unrank_subset(subset, self.strings);
            if part > 0 {
                keys = ranking::unrank_order(ranking::take_digit(&mut number, &self.orders), keys);
            }
            for (string, key) in strings.iter_mut().zip(keys) {
                string.extend(ranking::bits(&key, self.key_bits));
                string.resize(string.len() + self.columns, 0);
            }
        }
        strings
    }

    /// The message that chose the keys of `ascending` strings.
    pub fn read(&self, ascending: &[Strand]) -> Result<Vec<Symbol>> {
        let mut number = BigUint::ZERO;
        for part in (0..self.parts).rev() {
            let key = |string: &Strand| ranking::number(self.key(string, part));
            let mut keys: Vec<BigUint> = ascending.iter().map(key).collect();
            if part > 0 {
                number = number * &self.orders + ranking::rank_order(&keys);
            }
            tiny_sort::stable::sort(&mut keys);
            if keys.windows(2).any(|pair| pair[0] == pair[1]) {
                return Err(Error::uncorrectable(
                    "the corrected keys of a part are not all different",
                ));
            }
            number = number * &self.subsets + ranking::rank_subset(&keys);
        }
        ranking::message(&number, self.bits)
    }

    /// The places of `strings`, from the least key of this `part` to the greatest.
    pub fn order(&self, strings: &[Strand], part: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..strings.len()).collect();
        tiny_sort::stable::sort_by_key(&mut order, |&at| self.key(&strings[at], part));
        order
    }

    /// The string and the bit of each check cell of a `part`, as its own sorting meets them.
    fn cells(&self, strings: &[Strand], part: usize) -> impl Iterator<Item = [usize; 2]> {
        let end = (part + 1) * (self.key_bits + self.columns);
        let of_string = move |at| (end - self.columns..end).map(move |bit| [at, bit]);
        self.order(strings, part).into_iter().flat_map(of_string)
    }

    /// What the check cells of a `part` hold.
    pub fn column(&self, strings: &[Strand], part: usize) -> Vec<Symbol> {
        let cells = self.cells(strings, part);
        cells.map(|[at, bit]| strings[at][bit]).collect()
    }

    /// Writes `content` into the check cells of a `part` in `table`, which has the shape of `strings`.
    pub fn fill<T: Copy>(
        &self,
        table: &mut [Vec<T>],
        strings: &[Strand],
        part: usize,
        content: &[T],
    ) {
        for ([at, bit], &value) in self.cells(strings, part).zip(content) {
            table[at][bit] = value;
        }
    }

    /// The roles of a `codeword` whose check cells have, part by part, these runs of roles.
    pub fn roles(
        &self,
        codeword: &[Strand],
        runs: impl Fn(usize) -> Vec<(Role, usize)>,
    ) -> Vec<Vec<Role>> {
        let mut roles = vec![vec![Role::Key; codeword[0].len()]; self.strings];
        for part in 0..self.parts {
            let spread = runs(part)
                .into_iter()
                .flat_map(|(role, count)| vec![role; count]);
            self.fill(&mut roles, codeword, part, &spread.collect::<Vec<_>>());
        }
        roles
    }

    /// All keys as one word: part after part, each in the order of the keys of `by`.
    pub fn view(&self, strings: &[Strand], by: usize) -> Vec<Symbol> {
        let order = self.order(strings, by);
        let of_part = |part| {
            order
                .iter()
                .flat_map(move |&at| self.key(&strings[at], part))
        };
        (0..self.parts).flat_map(of_part).copied().collect()
    }

    /// Sorts by one `part`, and corrects all keys with the check bits that it has `stored`.
    pub fn correct(
        &self,
        received: &[Strand],
        part: usize,
        (checks, stored): (&Checks, &[Symbol]),
        log: &mut Log,
    ) -> Option<Corrected> {
        let order = self.order(received, part);
        let corrected = checks
            .correct(&self.view(received, part), stored)
            .map(|view| {
                let mut keys = vec![Vec::new(); self.strings];
                for (key, &at) in view.chunks(self.key_bits).zip(order.iter().cycle()) {
                    keys[at].extend(key);
                }
                keys
            });
        log.see(|| Step::View {
            part,
            keys: corrected
                .as_ref()
                .map(|keys| order.iter().map(|&at| keys[at].clone()).collect()),
            order,
        });
        corrected
    }

    /// The received strings with their keys corrected, ascending, and where each came from.
    pub fn restore(
        &self,
        received: &[Strand],
        keys: &Corrected,
        log: &mut Log,
    ) -> (Vec<Strand>, Vec<usize>) {
        let mut origins: Vec<usize> = (0..self.strings).collect();
        tiny_sort::stable::sort_by_key(&mut origins, |&at| &keys[at]);
        log.see(|| Step::Ordered {
            origins: origins.clone(),
        });
        let restored = |&at: &usize| {
            let mut string = received[at].clone();
            let parts = string.chunks_mut(self.key_bits + self.columns);
            for (part, key) in parts.zip(keys[at].chunks(self.key_bits)) {
                part[..self.key_bits].copy_from_slice(key);
            }
            string
        };
        (origins.iter().map(restored).collect(), origins)
    }
}
