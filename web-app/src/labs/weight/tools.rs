//! What the tools, and a pasted array, do to the scenario.

use codes_core::weight::{BitArray, Weight};
use codes_core::{Parameters, Result, Word, bits};

use super::{
    COLUMN_FLIP, DRAW, FLIP_COLUMN, FLIP_ROW, ROW_FLIP, RUB_OUT, SELECT, SELECTION, WeightLab,
};
use crate::lab::symbol_damage::{Cells, ERROR};
use crate::lab::{Role, Stroke, import};
use crate::scenario::{Damage, Message, Scenario};
use crate::scene::Target;

impl WeightLab {
    /// The array's own size is taken over, so that a drawing keeps its shape.
    pub(super) fn take(&self, role: Role, array: &Word, scenario: &mut Scenario) -> Result<()> {
        let (method, border) = (
            self.encoding.code.method(),
            usize::from(role == Role::Message),
        );
        let [rows, cols] = [array.len() + border, array[0].len() + border];
        let (code, drawn) = (Weight::new(method, rows, cols)?, import::bits(array, 1)?);
        scenario
            .parameters
            .update(&Parameters::new().with("rows", rows).with("cols", cols));
        scenario.damage.clear();
        let message = if role == Role::Message {
            drawn[drawn.len() - code.message_bits()..].to_vec()
        } else {
            let received = BitArray::from_cells(cols, drawn);
            // An array of the stored one's size is taken for a damaged copy of it.
            let read = if code == self.encoding.code {
                self.bits.clone()
            } else {
                code.decode(&received)?
            };
            let stored = code.encode(&read, &mut codes_core::Unobserved)?;
            let wrong =
                (0..rows * cols).filter(|&cell| stored.cells()[cell] != received.cells()[cell]);
            scenario.damage = Cells {
                sides: vec![rows, cols],
                max_symbol: 1,
            }
            .entries(ERROR, wrong);
            scenario.parameters.set("view", "damage");
            read
        };
        if message != self.bits {
            scenario.message = Message::Bits(bits::to_text(&message));
        }
        Ok(())
    }

    pub(super) fn use_tool(&self, stroke: &Stroke, scenario: &mut Scenario) {
        let Target { row, col, .. } = stroke.origin;
        match stroke.tool.as_str() {
            DRAW | RUB_OUT => {
                let mut drawn = self.bits.clone();
                for index in stroke
                    .targets
                    .iter()
                    .filter_map(|&at| self.message_index(at))
                {
                    drawn[index] = stroke.tool == DRAW;
                }
                if drawn != self.bits {
                    scenario.message =
                        Message::Bits(bits::to_text(&drawn).trim_end_matches('0').to_owned());
                }
            }
            FLIP_ROW => toggle(&mut scenario.damage, Damage::new(ROW_FLIP, [row])),
            FLIP_COLUMN => toggle(&mut scenario.damage, Damage::new(COLUMN_FLIP, [col])),
            SELECT => {
                scenario.damage.retain(|entry| entry.kind != SELECTION);
                scenario.damage.push(Damage::new(SELECTION, [row, col]));
            }
            _ => toggle(&mut scenario.damage, Damage::new(ERROR, [row, col])),
        }
    }
}

/// Doing any of these twice undoes it.
fn toggle(damage: &mut Vec<Damage>, entry: Damage) {
    match damage.iter().position(|known| *known == entry) {
        Some(at) => drop(damage.remove(at)),
        None => damage.push(entry),
    }
}
