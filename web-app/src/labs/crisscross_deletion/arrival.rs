//! A pasted array as the received word: some message, and the damage that turns it into this array.

use codes_core::crisscross::deletion::Step;
use codes_core::crisscross::{Axis, BitArray};
use codes_core::{Error, Record, Result, Word, bits};

use super::{Codec, DeletionLab, damage};
use crate::lab::import;
use crate::scenario::{Damage, Message, Scenario};

impl DeletionLab {
    pub(super) fn take_as_received(&self, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let (n, shape) = (self.n(), [array.len(), array[0].len()]);
        if shape.iter().any(|side| side.abs_diff(n) > 1) {
            let expected = format!("{} to {} rows and columns", n - 1, n + 1);
            return Err(Error::Shape {
                expected,
                found: format!("{} × {}", shape[0], shape[1]),
            });
        }
        let cells = import::bits(array, 1)?;
        let received =
            BitArray::from_fn(shape[0], shape[1], |[row, col]| cells[row * shape[1] + col]);

        let mut record = Record::new();
        let read = self
            .codec
            .decode(&received, &mut record)
            .map(|decoded| self.codec.read(&decoded));
        if let Some(read) = read.ok().filter(|read| *read != self.message_bits) {
            scenario.message = Message::Bits(bits::to_text(&read));
        }
        let (.., sent) = Codec::store(&self.parameters, &scenario.message)?;

        // The lines are put where the decoder looked last; flips make up any difference.
        let line_edit = |(axis, [lost, gained]): (Axis, [char; 2])| {
            let mended = record.steps.iter().rev().find_map(|step| match step {
                Step::Mended { line, .. } if line.axis == axis => Some(line.index as i32 + 1),
                _ => None,
            });
            match shape[axis as usize].cmp(&n) {
                std::cmp::Ordering::Less => Some(Damage::new(lost, [mended.unwrap_or(1)])),
                std::cmp::Ordering::Equal => None,
                std::cmp::Ordering::Greater => {
                    Some(Damage::new(gained, [mended.unwrap_or(1), damage::BLANK]))
                }
            }
        };
        scenario.damage = Axis::BOTH
            .into_iter()
            .zip([['r', 'R'], ['c', 'C']])
            .filter_map(line_edit)
            .collect();
        let mut difference = damage::receive(&sent, &scenario.damage, scenario.seed).bits;
        difference ^= &received;
        scenario.damage.extend(
            difference
                .ones()
                .map(|cell| Damage::new(damage::FLIP, cell.map(|at| at as i32 + 1))),
        );
        scenario.parameters.remove("view");
        Ok(())
    }
}
