//! Arrays of bytes that survive clusters of errors.
//!
//! Each colour of a lattice colouring holds one shortened Reed–Solomon word over GF(256). A cluster
//! of t cells meets each word at most r times, so 2·r·τ check symbols in every word repair τ
//! clusters (Etzion and Vardy, 2002, Section I).

mod decoder;
mod design;
mod layers;
mod layout;

pub use decoder::{Repair, Step};
pub use design::{Arrangement, Design};
pub use layout::Layout;

use std::collections::BTreeMap;

use serde_json::json;

use crate::lattice::space::SpaceLattice;
use crate::lattice::{Lattice, Source, Strength};
use crate::reed_solomon::ReedSolomon;
use crate::{Code, Decoded, Error, Field, Observer, Parameters, Result, Symbol, Word, bits, word};

/// An interleaved array code.
///
/// A word's last cells in row order are its check symbols. The message fills all other cells of
/// the array, row by row. The rows of several layers follow one another.
#[derive(Clone, Debug)]
pub struct Interleaved {
    design: Design,
    lattice: Lattice,
    space_lattice: Option<SpaceLattice>,
    source: Option<Source>,
    lattice_strength: Strength,
    strength: Strength,
    layout: Layout,
    /// One code for each length that occurs.
    codes: BTreeMap<usize, ReedSolomon>,
}

impl Interleaved {
    /// The code that `design` describes.
    ///
    /// # Errors
    /// When a number is out of range, or some word would be longer than 255 symbols or no longer
    /// than its check symbols.
    pub fn new(design: Design) -> Result<Self> {
        design.check_ranges()?;
        if design.layers > 1 {
            return Self::in_layers(design);
        }
        let (lattice, strength, source) = design.choose_lattice()?;
        Self::on_lattice(design, lattice, strength, source)
    }

    /// As many words as this code has, spread in another way.
    ///
    /// # Errors
    /// When the strength of that arrangement cannot be computed.
    pub fn rearranged(&self, arrangement: Arrangement) -> Result<Self> {
        let design = Design {
            arrangement,
            ..self.design
        };
        if design.layers > 1 {
            return Self::in_layers(design);
        }
        Self::on_lattice(
            design,
            self.lattice,
            self.lattice_strength.clone(),
            self.source,
        )
    }

    fn on_lattice(
        design: Design,
        lattice: Lattice,
        lattice_strength: Strength,
        source: Option<Source>,
    ) -> Result<Self> {
        let coloured = design.lay_out(&lattice);
        design.check_lengths(&lattice, &coloured)?;
        let (layout, strength) = design.rearrange(coloured, lattice_strength.clone())?;
        Ok(Self {
            codes: codes_for(&layout, design.checks())?,
            design,
            lattice,
            space_lattice: None,
            source,
            lattice_strength,
            strength,
            layout,
        })
    }

    /// What the code was built from.
    #[must_use]
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The lattice of one layer. In a flat array it decides how many words there are, in any
    /// [`Arrangement`].
    #[must_use]
    pub fn lattice(&self) -> &Lattice {
        &self.lattice
    }

    /// The lattice of an array of several layers.
    #[must_use]
    pub fn space_lattice(&self) -> Option<&SpaceLattice> {
        self.space_lattice.as_ref()
    }

    /// Where a flat array's lattice was published; `None` when the design brought its own.
    #[must_use]
    pub fn source(&self) -> Option<Source> {
        self.source
    }

    /// The computed strength of the arrangement, on an array large enough to hold its witness.
    /// The witness counts rows on through the layers.
    #[must_use]
    pub fn strength(&self) -> &Strength {
        &self.strength
    }

    /// Which cell belongs to which word.
    #[must_use]
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The code of one word, if there is such a word.
    #[must_use]
    pub fn code_of(&self, word: usize) -> Option<&ReedSolomon> {
        self.codes.get(&self.layout.cells_of(word).len())
    }

    /// The check symbols of all words together.
    #[must_use]
    pub fn check_symbols(&self) -> usize {
        self.layout.word_count() * self.design.checks()
    }

    /// The length of every message.
    #[must_use]
    pub fn message_bytes(&self) -> usize {
        self.design.cells() - self.check_symbols()
    }

    /// Whether the cell at this index, in row order, holds a check symbol.
    #[must_use]
    pub fn is_check(&self, cell: usize) -> bool {
        self.layout.place_of(cell).is_some_and(|(word, position)| {
            position + self.design.checks() >= self.layout.cells_of(word).len()
        })
    }

    /// The cells that hold the message, in its order.
    pub fn message_cells(&self) -> impl Iterator<Item = usize> {
        (0..self.design.cells()).filter(|&cell| !self.is_check(cell))
    }

    /// The array for `message`, row by row.
    ///
    /// # Errors
    /// Unless the message has [`Self::message_bytes`] bytes.
    pub fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        Error::check_message_length(message.len(), self.message_bytes(), "bytes")?;
        let mut array = vec![0; self.design.cells()];
        for (cell, &byte) in self.message_cells().zip(message) {
            array[cell] = byte;
        }
        for cells in self.layout.words() {
            let code = &self.codes[&cells.len()];
            let data = cells[..code.k()]
                .iter()
                .map(|&cell| array[cell as usize].into());
            let codeword = code.encode(&data.collect::<Vec<Symbol>>())?;
            for (&cell, symbol) in cells.iter().zip(codeword) {
                array[cell as usize] = symbol as u8;
            }
        }
        Ok(array)
    }
}

/// One code for each length of word.
fn codes_for(layout: &Layout, checks: usize) -> Result<BTreeMap<usize, ReedSolomon>> {
    let [_, longest] = layout.length_range();
    let code = ReedSolomon::new(Field::new(8)?, longest, longest - checks, 0)?;
    let mut codes = BTreeMap::new();
    for length in layout.words().map(<[u32]>::len) {
        codes
            .entry(length)
            .or_insert_with(|| code.shortened_to(length));
    }
    Ok(codes)
}

impl Code for Interleaved {
    const PARAMETERS: &[&str] = Design::PARAMETERS;

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        Self::new(Design::from_parameters(parameters)?)
    }

    fn message_bits(&self) -> usize {
        8 * self.message_bytes()
    }

    fn facts(&self) -> serde_json::Value {
        let design = &self.design;
        let mut facts = json!({
            "rows": design.rows,
            "cols": design.cols,
            "layers": design.layers,
            "t": design.t,
            "r": design.r,
            "model": design.model,
            "clusters": design.clusters,
            "basis": self.lattice.basis(),
            "degree": self.lattice.degree(),
            "strength": self.strength.t,
            "witness": self.strength.witness.cells,
            "words": self.layout.word_count(),
            "lengths": self.layout.length_range(),
            "check_symbols": self.check_symbols(),
            "rate": self.message_bytes() as f64 / design.cells() as f64,
        });
        if let Some(lattice) = &self.space_lattice {
            facts["basis"] = json!(lattice.basis());
            facts["degree"] = json!(lattice.degree());
            facts["witness"] = json!(lattice.witness());
        }
        facts
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        Ok(word::from_cells(
            &self.encode(&bits::to_bytes(message))?,
            self.design.cols,
        ))
    }

    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let rows = self.design.layers * self.design.rows;
        let cells = word::to_cells(received, rows, self.design.cols, 255)?;
        let bytes: Vec<_> = cells
            .iter()
            .map(|cell| cell.map(|byte| byte as u8))
            .collect();
        let array = self.decode(&bytes, observer)?;
        let message: Vec<u8> = self.message_cells().map(|cell| array[cell]).collect();
        Ok(Decoded {
            message: bits::from_symbols(&message, 8),
            word: word::from_cells(&array, self.design.cols),
        })
    }
}
