//! Two views and a parity bit, for one flip (Sima, 2022, Section 5.8).
//!
//! The parity of all right halves tells which half the flip is in, and the other half's view is
//! trusted. It is stored twice at the end of each check column: one flip displaces only one copy.

use super::checks::Checks;
use super::keys::Keys;
use super::pairing::{check_shape, too_many_flips};
use super::settings::{Fit, lg, require};
use super::{Found, Layout, Log, Role, Scheme, Settings, Step, Strand};
use crate::{Error, Observer, Result, Symbol};

const COPIES: usize = 2;

/// The two columns start with the spare bits and then their checks, as one word that runs from the
/// left column into the right. Each ends with the checks of its view and the copies.
pub struct Halves {
    settings: Settings,
    keys: Keys,
    /// The cells in each column before the checks of its view.
    head: usize,
    spare_checks: Checks,
    view_checks: Checks,
}

impl Halves {
    pub fn new(settings: Settings) -> Fit<Self> {
        let strings = settings.strings;
        let [of_view, of_spare] = [lg(settings.written_bits()), lg(2 * strings)];
        let needed = of_view + of_spare + COPIES;
        require(strings >= needed, || {
            format!(
                "a check column must hold {needed} bits, and {strings} strings give it only {strings}"
            )
        })?;
        Ok(Self {
            settings,
            keys: Keys::new(&settings, 2, 1)?,
            head: strings - of_view - COPIES,
            spare_checks: Checks::Hamming(of_spare),
            view_checks: Checks::Hamming(of_view),
        })
    }

    fn spare_bits(&self) -> usize {
        2 * self.head - self.spare_checks.length()
    }

    fn right_parity(&self, strings: &[Strand]) -> Symbol {
        let halves = strings
            .iter()
            .flat_map(|string| &string[self.settings.length / 2..]);
        halves.fold(0, |parity, bit| parity ^ bit)
    }
}

impl Scheme for Halves {
    fn layout(&self) -> Layout {
        self.keys.layout()
    }

    fn message_bits(&self) -> usize {
        self.keys.bits + self.spare_bits()
    }

    fn encode(&self, message: &[Symbol], _: &mut Log) -> Result<Vec<Strand>> {
        let (choice, spare) = message.split_at(self.keys.bits);
        let bare = self.keys.choose(choice);
        let heads = [spare, &self.spare_checks.of(spare)].concat();
        let columns = [0, 1].map(|half| {
            let of_view = self.view_checks.of(&self.keys.view(&bare, half));
            [&heads[half * self.head..][..self.head], &of_view].concat()
        });
        let mut strings = bare.clone();
        self.keys.fill(&mut strings, &bare, 1, &columns[1]);
        // The right half's two copies cancel, so they do not change the parity that they store.
        let copies = [self.right_parity(&strings); COPIES];
        for (half, column) in columns.iter().enumerate() {
            self.keys
                .fill(&mut strings, &bare, half, &[column, &copies[..]].concat());
        }
        Ok(strings)
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        self.keys.roles(codeword, |half| {
            let spare = self.head - half * self.spare_checks.length();
            vec![
                (Role::Spare, spare),
                (Role::Check, codeword.len() - spare - COPIES),
                (Role::Parity, COPIES),
            ]
        })
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        check_shape(&self.settings, received)?;
        let columns = [0, 1].map(|half| self.keys.column(received, half));
        let end = received.len() - COPIES;
        let copies = [&columns[0][end..], &columns[1][end..]].concat();
        let parity = self.right_parity(received);
        let agreeing = copies.iter().filter(|&&copy| copy == parity).count();
        let trusted = usize::from(agreeing > COPIES);
        log.see(|| Step::Parity {
            orders: [0, 1].map(|half| self.keys.order(received, half)),
            copies,
            parity,
            trusted,
        });

        let stored = (&self.view_checks, &columns[trusted][self.head..end]);
        let keys = self
            .keys
            .correct(received, trusted, stored, log)
            .ok_or_else(|| {
                Error::uncorrectable("the checks of the trusted half point at no bit of the keys")
            })?;
        let (strings, origins) = self.keys.restore(received, &keys, log);
        let heads = [0, 1]
            .map(|half| self.keys.column(&strings, half)[..self.head].to_vec())
            .concat();
        let (spare, checks) = heads.split_at(self.spare_bits());
        let mut message = self.keys.read(&strings)?;
        message.extend(
            self.spare_checks
                .correct(spare, checks)
                .ok_or_else(too_many_flips)?,
        );
        Ok(Found { message, origins })
    }
}
