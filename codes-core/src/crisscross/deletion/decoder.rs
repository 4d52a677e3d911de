//! One decoder for both codes and all nine received shapes.
//!
//! The marker tells whether U has lost or gained a row. U then finds the column, V finds the row,
//! and parities refill the cross. An inserted line can mimic its neighbour or forge the marker,
//! which leaves a few candidates; only the sent array among them is a codeword.

use super::construction::marker_bit;
use super::{DeletionCode, Failure, Layout, Step, StripReading};
use crate::crisscross::{Axis, BitArray, BitRow, Line};
use crate::single_deletion::Change;
use crate::{Error, Observer, Result, Symbol};

pub fn decode(
    code: &dyn DeletionCode,
    received: &BitArray,
    observer: &mut impl Observer<Step>,
) -> Result<BitArray> {
    let (layout, [rows, cols]) = (code.layout(), received.shape());
    let n = layout.n();
    let (Some(row_change), Some(column_change)) =
        (Change::between(n, rows), Change::between(n, cols))
    else {
        let sides = format!("{}, {n} or {}", n - 1, n + 1);
        return Err(Error::Shape {
            expected: format!("{sides} rows and {sides} columns"),
            found: format!("{rows} × {cols}"),
        });
    };
    let changes = [row_change, column_change];
    observer.see(|| Step::Measured { changes });
    let mut search = Search {
        code,
        layout,
        changes,
        observer,
    };
    search.run(received).ok_or_else(|| {
        let failure = match changes {
            [Change::Kept, Change::Kept] => Failure::NotAMember,
            _ => Failure::NoCandidate,
        };
        observer.see(|| Step::GaveUp { failure });
        Error::uncorrectable(failure.to_string())
    })
}

struct Search<'a, O> {
    code: &'a dyn DeletionCode,
    layout: Layout,
    changes: [Change; 2],
    observer: &'a mut O,
}

/// A column that may be the lost or gained one, with its symbol in U if it was lost.
#[derive(Clone, Copy)]
struct Suspect {
    column: usize,
    symbol: Symbol,
}

impl<O: Observer<Step>> Search<'_, O> {
    fn run(&mut self, received: &BitArray) -> Option<BitArray> {
        if self.changes[0] == Change::Kept {
            return self.find_column(received);
        }
        let markers = self.code.read_markers(received, self.changes);
        if markers.is_empty() {
            self.observer.see(|| Step::MarkerLost);
            let bit = |row| Symbol::from(marker_bit(self.layout, row)) << row;
            let marker = Suspect {
                column: self.layout.n() - 1,
                symbol: (0..self.layout.ell()).map(bit).sum(),
            };
            return self.find_row(received, Some(marker));
        }
        let mut top_rows = Vec::new();
        for marker in markers {
            for &suspect in &marker.suspects {
                if !top_rows.contains(&suspect) {
                    top_rows.push(suspect);
                }
            }
            self.observer.see(|| Step::Marker(marker));
        }
        let has_rivals = top_rows.len() > 1;
        top_rows.into_iter().find_map(|top_row| {
            if has_rivals {
                self.observer.see(|| Step::Supposed { top_row });
            }
            match top_row {
                Some(row) => {
                    let mended = self.mend_row(received, row);
                    self.find_column(&mended)
                }
                None => self.find_column(received),
            }
        })
    }

    /// Goes on from an array whose top ℓ rows are U.
    fn find_column(&mut self, array: &BitArray) -> Option<BitArray> {
        if self.changes[1] == Change::Kept {
            return self.find_row(array, None);
        }
        let strip = self.read_strip(array, Axis::Column);
        strip.suspects.clone().find_map(|column| {
            let symbol = strip.sent_symbol(column);
            self.find_row(array, Some(Suspect { column, symbol }))
        })
    }

    fn find_row(&mut self, array: &BitArray, suspect: Option<Suspect>) -> Option<BitArray> {
        let n = self.layout.n();
        if array.rows().len() == n {
            return self.finish(array, suspect);
        }
        // V leaves out the last received row, so it has lost or gained a symbol whichever row did.
        let strip = match suspect {
            Some(suspect) => self.read_strip(&self.undo_column(array, suspect).0, Axis::Row),
            None => self.read_strip(array, Axis::Row),
        };
        let mut rows = strip.suspects.clone();
        match self.changes[0] {
            Change::Inserted if rows.end == n => rows.end += 1,
            Change::Deleted if rows.end == n - 1 => {
                let row = self.lost_of_last_two(array, suspect, strip.sent_symbol(n - 2));
                self.observer.see(|| Step::LastRows { row });
                rows = row..row + 1;
            }
            _ => {}
        }
        rows.find_map(|row| {
            let mended = self.mend_row(array, row);
            self.finish(&mended, suspect)
        })
    }

    /// By R1 the last received row shows V's last symbol only if the parity row is the lost one.
    fn lost_of_last_two(
        &self,
        array: &BitArray,
        suspect: Option<Suspect>,
        symbol: Symbol,
    ) -> usize {
        let (n, ell) = (self.layout.n(), self.layout.ell());
        let shows = |place: usize| {
            let sent = n - ell + place;
            let received = match (suspect, self.changes[1]) {
                (Some(Suspect { column, .. }), Change::Deleted) if sent == column => return true,
                (Some(Suspect { column, .. }), Change::Deleted) if sent > column => sent - 1,
                (Some(Suspect { column, .. }), Change::Inserted) if sent >= column => sent + 1,
                _ => sent,
            };
            array.get([n - 2, received]) == (symbol >> place & 1 == 1)
        };
        n - 2 + usize::from((0..ell).all(shows))
    }

    fn read_strip(&mut self, array: &BitArray, axis: Axis) -> StripReading {
        let strip = self.code.repair_strip(axis, self.code.strip(array, axis));
        self.observer.see(|| Step::Strip(strip.clone()));
        strip
    }

    /// Every column is even, so a lost row is the sum of the others.
    fn mend_row(&mut self, array: &BitArray, row: usize) -> BitArray {
        let line = Line::row(row);
        let bits = (self.changes[0] == Change::Deleted).then(|| array.sum_of_rows());
        let mended = match &bits {
            Some(bits) => array.with(line, bits),
            None => array.without(line),
        };
        self.observer.see(|| Step::Mended { line, bits });
        mended
    }

    /// A lost column is its symbol in U, the parities of the rows below, and its own parity.
    fn undo_column(&self, array: &BitArray, suspect: Suspect) -> (BitArray, Option<BitRow>) {
        let line = Line::column(suspect.column);
        if self.changes[1] == Change::Inserted {
            return (array.without(line), None);
        }
        let last = array.rows().len() - 1;
        let mut bits = BitRow::from_fn(last + 1, |row| match row {
            _ if row < self.layout.ell() => suspect.symbol >> row & 1 == 1,
            _ => row < last && array.rows()[row].is_odd(),
        });
        bits.add(last, bits.is_odd());
        (array.with(line, &bits), Some(bits))
    }

    /// Mends the column of an array with n rows, and accepts only a codeword.
    fn finish(&mut self, array: &BitArray, suspect: Option<Suspect>) -> Option<BitArray> {
        let candidate = match suspect {
            None => array.clone(),
            Some(suspect) => {
                let (mended, bits) = self.undo_column(array, suspect);
                let line = Line::column(suspect.column);
                self.observer.see(|| Step::Mended { line, bits });
                mended
            }
        };
        let is_member = self.code.contains(&candidate);
        self.observer.see(|| Step::Checked { is_member });
        is_member.then_some(candidate)
    }
}
