//! Replies as bytes, on their way from a lab's module to the page.
//!
//! A large grid crosses whole only once. Both ends keep its cells, and after that only those that
//! have changed cross, so a step of a million cells costs the page's thread almost nothing.

use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use super::Reply;
use crate::scene::{Cell, Grid};

const FEWEST_KEPT_CELLS: usize = 4096;

/// Cells with their indices, in rising order.
type Changes = Vec<(u32, Cell)>;

/// A reply, and for each large grid the changes that stand in for its cells, if any do.
type Packet = (Reply, Vec<Option<Changes>>);

struct Kept {
    id: u8,
    cells: Vec<Cell>,
    revision: u32,
}

/// One end of a line. The other end must see the same replies in the same order.
#[derive(Default)]
pub struct Wire {
    grids: Vec<Kept>,
}

impl Wire {
    pub fn write(&mut self, mut reply: Reply) -> Vec<u8> {
        let mut all_changes = Vec::new();
        self.replace_grids(&mut reply, |grid, before| {
            let changes = before.and_then(|before| changes_between(&before.cells, &grid.cells));
            let cells = match changes {
                Some(_) => std::mem::take(&mut grid.cells),
                None => grid.cells.clone(),
            };
            all_changes.push(changes);
            cells
        });
        postcard::to_allocvec(&(reply, all_changes)).expect("a reply is plain data")
    }

    /// `None` if the bytes are not what this build writes.
    pub fn read(&mut self, bytes: &[u8]) -> Option<Reply> {
        static REVISIONS: AtomicU32 = AtomicU32::new(1);
        let (mut reply, all_changes): Packet = postcard::from_bytes(bytes).ok()?;
        let mut all_changes = all_changes.into_iter();
        self.replace_grids(&mut reply, |grid, before| {
            grid.revision.number = REVISIONS.fetch_add(1, Ordering::Relaxed);
            let Some((mut before, changes)) = before.zip(all_changes.next().flatten()) else {
                return grid.cells.clone();
            };
            for &(index, cell) in &changes {
                before.cells[index as usize] = cell;
            }
            let indices = changes.iter().map(|&(index, _)| index).collect();
            grid.revision.changes = Some((before.revision, indices));
            grid.cells.clone_from(&before.cells);
            before.cells
        });
        Some(reply)
    }

    /// Gives `pass` each large grid of a frame with what was kept of it, and keeps what it returns.
    fn replace_grids(
        &mut self,
        reply: &mut Reply,
        mut pass: impl FnMut(&mut Grid, Option<Kept>) -> Vec<Cell>,
    ) {
        let Reply::Shown(frame, _) = reply else {
            return;
        };
        let frame = Rc::get_mut(frame).expect("a frame on the wire is not shared yet");
        let mut before = std::mem::take(&mut self.grids);
        let grids = frame.view.scene.grids.iter_mut();
        for grid in grids.filter(|grid| grid.rows * grid.cols >= FEWEST_KEPT_CELLS) {
            let kept = before.iter().position(|kept| kept.id == grid.id);
            let cells = pass(grid, kept.map(|at| before.swap_remove(at)));
            self.grids.push(Kept {
                id: grid.id,
                cells,
                revision: grid.revision.number,
            });
        }
    }
}

/// `None` if listing them would save little.
fn changes_between(before: &[Cell], after: &[Cell]) -> Option<Changes> {
    if before.len() != after.len() {
        return None;
    }
    let mut changes = Changes::new();
    for (index, (old, new)) in before.iter().zip(after).enumerate() {
        if old != new {
            changes.push((index as u32, *new));
        }
    }
    (changes.len() <= after.len() / 2).then_some(changes)
}
