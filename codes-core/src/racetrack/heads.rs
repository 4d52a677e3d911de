//! The channel: what each head reads from a track that slips and sticks.

use crate::{Error, Parameters, Result};

/// Equally spaced heads. Head w, from 0, is over cell c + w·t when the first is over cell c.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heads {
    count: usize,
    spacing: usize,
}

/// One bad shift, placed by the cell, from 0, that the first head is about to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Every head skips a cell.
    Slip(usize),
    /// Every head reads an extra bit first: head w reads bit w of the mask.
    Stick(usize, u8),
}

/// Where a bit of a read comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    /// The cell that was read, or that an extra bit precedes.
    pub cell: usize,
    /// The bit, if it is an extra one.
    pub extra: Option<bool>,
}

impl Fault {
    /// The first head's cell.
    #[must_use]
    pub fn cell(self) -> usize {
        match self {
            Self::Slip(cell) | Self::Stick(cell, _) => cell,
        }
    }
}

impl Heads {
    /// The most heads.
    pub const MAX_COUNT: usize = 5;
    /// The widest spacing.
    pub const MAX_SPACING: usize = 2048;

    /// `d` heads, `t` cells apart.
    ///
    /// # Errors
    /// When either is out of range.
    pub fn new(d: usize, t: usize) -> Result<Self> {
        Ok(Self {
            count: Error::check_range("d", d, 2..=Self::MAX_COUNT)?,
            spacing: Error::check_range("t", t, 1..=Self::MAX_SPACING)?,
        })
    }

    /// d.
    #[must_use]
    pub fn count(self) -> usize {
        self.count
    }

    /// t.
    #[must_use]
    pub fn spacing(self) -> usize {
        self.spacing
    }

    /// The cells from the first head to the last.
    #[must_use]
    pub fn span(self) -> usize {
        (self.count - 1) * self.spacing
    }

    /// Accepts a fault that strikes every head inside a track of `length` cells.
    ///
    /// # Errors
    /// When the last head would be past the end.
    pub fn check(self, length: usize, fault: Fault) -> Result<()> {
        let gaps = (length + 1).saturating_sub(self.span());
        let places = gaps.saturating_sub(usize::from(matches!(fault, Fault::Slip(_))));
        if fault.cell() < places {
            return Ok(());
        }
        Err(Error::Impossible {
            reason: format!(
                "a fault must strike every head, and with head 1 at cell {}, head {} is past the \
                 track’s {length} cells",
                fault.cell().saturating_add(1),
                self.count
            ),
            nearest: Parameters::new(),
        })
    }

    /// The origin of each bit that one `head` reads from a track of `length` cells.
    pub fn sources(
        self,
        head: usize,
        length: usize,
        faults: &[Fault],
    ) -> impl Iterator<Item = Source> {
        let offset = head.saturating_mul(self.spacing);
        (0..=length).flat_map(move |cell| {
            let first = cell.checked_sub(offset);
            let extras = faults.iter().filter_map(move |&fault| match fault {
                Fault::Stick(at, mask) if first == Some(at) => {
                    Some(Some(mask >> (head % 8) & 1 == 1))
                }
                _ => None,
            });
            let is_skipped = first.is_some_and(|at| faults.contains(&Fault::Slip(at)));
            let own = (cell < length && !is_skipped).then_some(None);
            extras.chain(own).map(move |extra| Source { cell, extra })
        })
    }

    /// What each head reads.
    ///
    /// # Errors
    /// As [`Heads::check`].
    pub fn read(self, track: &[bool], faults: &[Fault]) -> Result<Vec<Vec<bool>>> {
        for &fault in faults {
            self.check(track.len(), fault)?;
        }
        let bit = |source: Source| source.extra.unwrap_or_else(|| track[source.cell]);
        let read = |head| self.sources(head, track.len(), faults).map(bit).collect();
        Ok((0..self.count).map(read).collect())
    }

    /// The fewest faults, up to `most`, that turn `track` into `reads`, which are equally long.
    ///
    /// With read w slid left by w·t, a column is one tick of the clock, and a fault takes out or
    /// puts in a whole column. No fault can reach the overhanging ends.
    pub(super) fn faults_between(
        self,
        track: &[bool],
        reads: &[Vec<bool>],
        most: usize,
        may_stick: bool,
    ) -> Option<usize> {
        let clock = Clock {
            spacing: self.spacing,
            track,
            reads,
            cells: track.len().checked_sub(self.span())?,
            ticks: reads[0].len().checked_sub(self.span())?,
            may_stick,
        };
        let ends_match = reads.iter().enumerate().all(|(head, read)| {
            let before = head * self.spacing;
            read[..before] == track[..before]
                && read[before + clock.ticks..] == track[before + clock.cells..]
        });
        let mut budgets = (clock.cells.abs_diff(clock.ticks)..=most).step_by(2);
        budgets.find(|&budget| ends_match && clock.fits(0, 0, budget))
    }
}

struct Clock<'a> {
    spacing: usize,
    track: &'a [bool],
    reads: &'a [Vec<bool>],
    cells: usize,
    ticks: usize,
    may_stick: bool,
}

impl Clock<'_> {
    /// Whether `budget` faults explain the rest. It never pays to spend one before a mismatch.
    fn fits(&self, mut cell: usize, mut tick: usize, budget: usize) -> bool {
        let shows = |cell: usize, tick: usize| {
            let mut heads = (0..).step_by(self.spacing).zip(self.reads);
            heads.all(|(offset, read)| read[tick + offset] == self.track[cell + offset])
        };
        if (self.cells - cell).abs_diff(self.ticks - tick) > budget {
            return false;
        }
        while cell < self.cells && tick < self.ticks && shows(cell, tick) {
            (cell, tick) = (cell + 1, tick + 1);
        }
        if (cell, tick) == (self.cells, self.ticks) {
            return true;
        }
        budget > 0
            && (cell < self.cells && self.fits(cell + 1, tick, budget - 1)
                || self.may_stick && tick < self.ticks && self.fits(cell, tick + 1, budget - 1))
    }
}
