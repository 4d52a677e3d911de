//! 2K + 1 sorted views vote (Sima, 2022, Sections 5.5 and 5.6).
//!
//! Each part stores checks on all keys, in the order that its own keys give. K flips can spoil the
//! order or the checks of only K parts, so the other K + 1 find the same keys.

use super::checks::Checks;
use super::keys::Keys;
use super::pairing::{check_shape, too_many_flips};
use super::settings::{Fit, lg};
use super::{Found, Layout, Log, Role, Scheme, Settings, Step, Strand, as_set};
use crate::{Error, Observer, Result, Symbol};

/// A part's check cells hold spare bits, their checks, the checks of its view, and zeros.
pub struct Vote {
    settings: Settings,
    keys: Keys,
    /// In each part.
    spare_bits: usize,
    spare_checks: Checks,
    view_checks: Checks,
}

impl Vote {
    pub fn new(settings: Settings) -> Fit<Self> {
        let (strings, errors) = (settings.strings, settings.errors);
        let widths @ [of_view, of_spare] = [lg(settings.written_bits()), lg(strings)];
        let check_bits: usize = widths
            .map(|width| Checks::shortest_length(width, errors))
            .iter()
            .sum();
        let columns = check_bits.div_ceil(strings);
        let keys = Keys::new(&settings, 2 * errors + 1, columns)?;
        let spare_bits =
            (columns * strings - check_bits).min(Checks::shortest_reach(of_spare, errors));
        Ok(Self {
            settings,
            spare_bits,
            spare_checks: Checks::shortest(spare_bits, of_spare, errors)?,
            view_checks: Checks::shortest(keys.written_bits(), of_view, errors)?,
            keys,
        })
    }

    /// The spare bits, their checks and the view's checks in a `part`.
    fn stored(&self, strings: &[Strand], part: usize) -> [Vec<Symbol>; 3] {
        let mut cells = self.keys.column(strings, part).into_iter();
        [
            self.spare_bits,
            self.spare_checks.length(),
            self.view_checks.length(),
        ]
        .map(|length| cells.by_ref().take(length).collect())
    }
}

impl Scheme for Vote {
    fn layout(&self) -> Layout {
        self.keys.layout()
    }

    fn message_bits(&self) -> usize {
        self.keys.bits + self.keys.parts * self.spare_bits
    }

    fn encode(&self, message: &[Symbol], _: &mut Log) -> Result<Vec<Strand>> {
        let (choice, spare) = message.split_at(self.keys.bits);
        let bare = self.keys.choose(choice);
        let mut strings = bare.clone();
        for part in 0..self.keys.parts {
            let spare = &spare[part * self.spare_bits..][..self.spare_bits];
            let of_view = self.view_checks.of(&self.keys.view(&bare, part));
            let content = [spare, &self.spare_checks.of(spare), &of_view].concat();
            self.keys.fill(&mut strings, &bare, part, &content);
        }
        Ok(strings)
    }

    fn roles(&self, codeword: &[Strand]) -> Vec<Vec<Role>> {
        let checks = self.spare_checks.length() + self.view_checks.length();
        let runs = [
            (Role::Spare, self.spare_bits),
            (Role::Check, checks),
            (Role::Padding, codeword.len()),
        ];
        self.keys.roles(codeword, |_| runs.to_vec())
    }

    fn decode(&self, received: &[Strand], log: &mut Log) -> Result<Found> {
        check_shape(&self.settings, received)?;
        let view = |part| {
            let [.., stored] = self.stored(received, part);
            self.keys
                .correct(received, part, (&self.view_checks, &stored), log)
        };
        let views: Vec<_> = (0..self.keys.parts).map(view).collect();

        let sets: Vec<_> = views
            .iter()
            .map(|keys| keys.as_deref().map(as_set))
            .collect();
        let ballot = |set: &Option<_>| sets.iter().position(|other| set.is_some() && other == set);
        let ballots: Vec<_> = sets.iter().map(ballot).collect();
        let votes = |view| {
            ballots
                .iter()
                .filter(|&&ballot| ballot == Some(view))
                .count()
        };
        let winner = (0..views.len()).find(|&view| votes(view) > self.settings.errors);
        log.see(|| Step::Vote { ballots, winner });
        let keys = winner
            .and_then(|view| views[view].as_ref())
            .ok_or_else(|| {
                Error::uncorrectable("no set of keys has the votes of a majority of the views")
            })?;

        let (strings, origins) = self.keys.restore(received, keys, log);
        let mut message = self.keys.read(&strings)?;
        for part in 0..self.keys.parts {
            let [spare, checks, _] = self.stored(&strings, part);
            message.extend(
                self.spare_checks
                    .correct(&spare, &checks)
                    .ok_or_else(too_many_flips)?,
            );
        }
        Ok(Found { message, origins })
    }
}
