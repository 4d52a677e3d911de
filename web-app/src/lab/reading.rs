//! The message as it would be read from a damaged or half-repaired word.

use serde::{Deserialize, Serialize};

use crate::scenario::Message;
use crate::scene::Mark;

/// Longer messages are cut here. Reading on would only slow every step.
const MOST_BYTES: usize = 20_000;
const MOST_BITS: usize = 2048;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub spans: Vec<Span>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub mark: Mark,
}

impl Reading {
    /// Reads `bits` the way `message` was written: as text, as bits, or by counting wrong pixels.
    pub fn new(message: &Message, bits: impl Iterator<Item = (bool, Mark)>) -> Self {
        match message {
            Message::File(file) if !file.is_text() => {
                let marks: Vec<Mark> = bits.map(|(_, mark)| mark).collect();
                let worst = |byte: &[Mark]| byte.iter().copied().max().unwrap_or_default();
                Self::of_count(marks.chunks(8).map(worst), "file", "byte")
            }
            Message::Sample | Message::Text(_) | Message::File(_) => Self::of_text(bits),
            Message::Bits(_) | Message::Random(_) => Self::of_bits(bits),
            Message::Picture(_) => Self::of_picture(bits.map(|(_, mark)| mark)),
        }
    }

    /// Reads symbols of `width` bits, each with its mark. An erased one is `None`.
    pub fn of_symbols(
        message: &Message,
        width: usize,
        symbols: impl Iterator<Item = (Option<u16>, Mark)>,
    ) -> Self {
        if let Message::Picture(_) = message {
            return Self::of_picture(symbols.map(|(_, mark)| mark));
        }
        let bits = symbols.flat_map(|(symbol, mark)| {
            (0..width)
                .rev()
                .map(move |place| (symbol.unwrap_or(0) >> place & 1 == 1, mark))
        });
        Self::new(message, bits)
    }

    pub fn text(&self) -> String {
        self.spans.iter().map(|span| span.text.as_str()).collect()
    }

    fn of_bits(mut bits: impl Iterator<Item = (bool, Mark)>) -> Self {
        let mut reading = Self::default();
        for (bit, mark) in bits.by_ref().take(MOST_BITS) {
            let digit = if bit { '1' } else { '0' };
            reading.push(if mark == Mark::Erased { '?' } else { digit }, mark);
        }
        reading.ended(bits.next().is_some())
    }

    fn of_text(mut bits: impl Iterator<Item = (bool, Mark)>) -> Self {
        let mut next_byte = || {
            (0..8).try_fold((0, Mark::None), |(byte, worst), _| {
                let (bit, mark) = bits.next()?;
                Some((byte << 1 | u8::from(bit), mark.max(worst)))
            })
        };
        let (bytes, marks): (Vec<u8>, Vec<Mark>) =
            std::iter::from_fn(&mut next_byte).take(MOST_BYTES).unzip();

        let mut reading = Self::default();
        let mut marks = marks.into_iter();
        for chunk in bytes.utf8_chunks() {
            let valid = chunk
                .valid()
                .chars()
                .map(|letter| (letter, letter.len_utf8()));
            let invalid = chunk
                .invalid()
                .iter()
                .map(|_| (char::REPLACEMENT_CHARACTER, 1));
            for (letter, length) in valid.chain(invalid) {
                let mark = marks.by_ref().take(length).max().unwrap_or_default();
                if let Some(shown) = legible(letter, mark) {
                    reading.push(shown, mark);
                }
            }
        }
        reading.ended(bytes.last() != Some(&0) && next_byte().is_some())
    }

    fn of_picture(marks: impl Iterator<Item = Mark>) -> Self {
        Self::of_count(marks, "picture", "pixel")
    }

    /// Says how many of the parts of a whole are wrong or repaired.
    fn of_count(marks: impl Iterator<Item = Mark>, whole: &str, part: &str) -> Self {
        let (mut wrong, mut repaired) = (0, 0);
        for mark in marks {
            wrong += usize::from(mark.is_bad());
            repaired += usize::from(mark == Mark::Repaired);
        }
        let parts = |number| super::prose::count(number, part);
        let (text, mark) = match (wrong, repaired) {
            (0, 0) => (format!("Every {part} is as it was stored."), Mark::None),
            (0, _) => (
                format!("Every {part} is back: {} repaired.", parts(repaired)),
                Mark::Repaired,
            ),
            _ => (
                format!("The {whole} has {} wrong.", parts(wrong)),
                Mark::Damaged,
            ),
        };
        Self {
            spans: vec![Span { text, mark }],
        }
    }

    fn push(&mut self, letter: char, mark: Mark) {
        match self.spans.last_mut() {
            Some(span) if span.mark == mark => span.text.push(letter),
            _ => self.spans.push(Span {
                text: letter.into(),
                mark,
            }),
        }
    }

    fn ended(mut self, is_cut: bool) -> Self {
        if is_cut {
            self.push('…', Mark::None);
        }
        self
    }
}

/// What to show for a letter; nothing for the zeros that pad a message.
fn legible(letter: char, mark: Mark) -> Option<char> {
    match letter {
        _ if mark == Mark::Erased => Some('?'),
        _ if mark.is_bad() && (letter.is_control() || letter.is_whitespace()) => {
            Some(char::REPLACEMENT_CHARACTER)
        }
        '\0' => None,
        _ => Some(letter),
    }
}
