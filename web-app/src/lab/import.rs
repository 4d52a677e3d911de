//! Arrays that the user pastes or drops, and what a lab makes of them.

use codes_core::{Code, Result, Symbol, Unobserved, Word, bits, word};
use serde::{Deserialize, Serialize};

use super::symbol_damage::{Cells, ERASURE, ERROR};
use crate::scenario::{Damage, Message, Scenario};

/// What an array can be taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Message,
    Received,
    Colouring,
}

impl Role {
    pub fn label(self) -> &'static str {
        match self {
            Self::Message => "Use as the message",
            Self::Received => "Use as the received word",
            Self::Colouring => "Use as the colouring",
        }
    }
}

/// The symbols of `array`, row by row, as a message with `width` bits to each.
pub fn message(array: &Word, width: usize) -> Result<Message> {
    Ok(Message::Bits(bits::to_text(&bits(array, width)?)))
}

/// The symbols of `array`, row by row, with `width` bits to each.
pub fn bits(array: &Word, width: usize) -> Result<Vec<bool>> {
    let mut symbols = Vec::new();
    for (row, cells) in array.iter().enumerate() {
        word::check_symbols(row, cells.iter().copied(), ((1_u32 << width) - 1) as Symbol)?;
        let erased =
            || codes_core::Error::unreadable(format!("a cell in row {row}"), "?", "a symbol here");
        symbols.extend(
            cells
                .iter()
                .copied()
                .collect::<Option<Vec<_>>>()
                .ok_or_else(erased)?,
        );
    }
    Ok(bits::from_symbols(&symbols, width))
}

/// The roles that [`take`] serves.
pub const MESSAGE_OR_RECEIVED: &[Role] = &[Role::Message, Role::Received];

/// Takes `array` in either role, for a code whose channel has errors and erasures.
pub fn take(
    code: &impl Code,
    cells: &Cells,
    sent: &Word,
    role: Role,
    array: &Word,
    scenario: &mut Scenario,
) -> Result<()> {
    if role == Role::Received {
        return received(code, cells, sent, array, scenario);
    }
    scenario.message = message(array, cells.max_symbol.count_ones() as usize)?;
    Ok(())
}

/// Makes `array` the received word.
///
/// Its damage is what it differs by from the word that is `stored`. But an array that is mostly
/// something else holds another message, so if it decodes, that message is stored instead.
fn received(
    code: &impl Code,
    cells: &Cells,
    stored: &Word,
    array: &Word,
    scenario: &mut Scenario,
) -> Result<()> {
    let read = word::to_cells(array, stored.len(), stored[0].len(), cells.max_symbol)?;
    let damage_from = |stored: &Word| -> Vec<Damage> {
        let entry = |(index, (read, sent)): (usize, (&Option<Symbol>, &Option<Symbol>))| match read
            .zip(*sent)
        {
            None => Some(Damage::new(ERASURE, cells.coordinates(index))),
            Some((read, sent)) => (read != sent).then(|| {
                Damage::new(
                    ERROR,
                    cells
                        .coordinates(index)
                        .into_iter()
                        .chain((cells.max_symbol > 1).then(|| (read ^ sent).into()))
                        .collect::<Vec<_>>(),
                )
            }),
        };
        read.iter()
            .zip(stored.iter().flatten())
            .enumerate()
            .filter_map(entry)
            .collect()
    };
    scenario.damage = damage_from(stored);
    if let (true, Ok(decoded)) = (
        3 * scenario.damage.len() > read.len(),
        code.decode_word(array, &mut Unobserved),
    ) {
        scenario.damage = damage_from(&decoded.word);
        scenario.message = Message::Bits(bits::to_text(&decoded.message));
    }
    Ok(())
}

/// Cuts cells, some of them erased, into rows of `cols`.
pub fn rows_of<S: Copy + Into<Symbol>>(cells: &[Option<S>], cols: usize) -> Word {
    cells
        .chunks(cols)
        .map(|row| row.iter().map(|cell| cell.map(Into::into)).collect())
        .collect()
}
