//! Binary arrays in which no row and no column is more than half ones (Ordentlich and Roth, 2011).
//!
//! These codes shape data and correct nothing, so it is their encoders that report steps.

mod antipodal;
mod array;
mod flipping;
pub mod matching;

pub use crate::crisscross::Axis;
pub use array::{BitArray, Step};

use serde_json::json;

use crate::{Code, Decoded, Error, Observer, Parameters, Result, Unobserved, Word, word};

/// The heights and widths that an array can have.
pub const SIDES: std::ops::RangeInclusive<usize> = 2..=1024;

/// As n grows, an n × n array needs this many times n bits of redundancy, whatever the code.
pub const LEAST_REDUNDANCY_PER_SIDE: f64 = 1.42515;

/// How heavy lines are made light.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Flip heavy rows, then heavy columns, until none is left.
    Flipping,
    /// Flip heavy rows once, then take ones out of heavy columns by the [`matching`].
    Antipodal,
}

/// A weight-constrained code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weight {
    method: Method,
    rows: usize,
    cols: usize,
}

impl Weight {
    /// The code for `rows` × `cols` arrays.
    ///
    /// # Errors
    /// When a side is outside [`SIDES`].
    pub fn new(method: Method, rows: usize, cols: usize) -> Result<Self> {
        Ok(Self {
            method,
            rows: Error::check_range("rows", rows, SIDES)?,
            cols: Error::check_range("cols", cols, SIDES)?,
        })
    }

    /// The code whose size is given by the parameters `rows` and `cols`.
    ///
    /// # Errors
    /// When one is no whole number in [`SIDES`].
    pub fn from_parameters(method: Method, parameters: &Parameters) -> Result<Self> {
        Self::new(
            method,
            parameters.integer("rows", 12, SIDES)?,
            parameters.integer("cols", 12, SIDES)?,
        )
    }

    /// How it encodes.
    #[must_use]
    pub fn method(&self) -> Method {
        self.method
    }

    /// The rows and the columns.
    #[must_use]
    pub fn size(&self) -> [usize; 2] {
        [self.rows, self.cols]
    }

    /// The cells at the start of the first row that hold no message.
    fn reserved(&self) -> usize {
        match self.method {
            Method::Flipping => 0,
            Method::Antipodal => 1 + self.cols % 2,
        }
    }

    /// The length of every message.
    #[must_use]
    pub fn message_bits(&self) -> usize {
        (self.rows - 1) * (self.cols - 1) - self.reserved()
    }

    /// The cells that hold no message.
    #[must_use]
    pub fn redundancy(&self) -> usize {
        self.rows * self.cols - self.message_bits()
    }

    /// The cells that the message fills, in its order: row by row, without the last row and column.
    pub fn message_cells(&self) -> impl Iterator<Item = [usize; 2]> + use<> {
        let cols = self.cols;
        let all = (0..self.rows - 1).flat_map(move |row| (0..cols - 1).map(move |col| [row, col]));
        all.skip(self.reserved())
    }

    /// The array that encoding starts from: the message, and zeros elsewhere.
    ///
    /// # Errors
    /// Unless the message has [`Self::message_bits`] bits.
    pub fn lay_out(&self, message: &[bool]) -> Result<BitArray> {
        Error::check_message_length(message.len(), self.message_bits(), "bits")?;
        let mut array = BitArray::zeros(self.rows, self.cols);
        for (cell, &bit) in self.message_cells().zip(message) {
            array.set(cell, bit);
        }
        Ok(array)
    }

    /// The light array for `message`. Applying the steps to [`Self::lay_out`] gives the same array.
    ///
    /// # Errors
    /// As [`Self::lay_out`].
    pub fn encode(&self, message: &[bool], observer: &mut impl Observer<Step>) -> Result<BitArray> {
        let mut array = self.lay_out(message)?;
        match self.method {
            Method::Flipping => flipping::lighten(&mut array, observer),
            Method::Antipodal => antipodal::lighten(&mut array, observer),
        }
        Ok(array)
    }

    /// The message in `array`. Any array of the right size has one: damage goes unnoticed.
    ///
    /// # Errors
    /// When the array has another size.
    pub fn decode(&self, array: &BitArray) -> Result<Vec<bool>> {
        if array.size() != self.size() {
            let [expected, found] =
                [self.size(), array.size()].map(|[rows, cols]| format!("{rows} × {cols} bits"));
            return Err(Error::Shape { expected, found });
        }
        Ok(match self.method {
            Method::Flipping => self
                .message_cells()
                .map(|cell| flipping::read(array, cell))
                .collect(),
            Method::Antipodal => antipodal::read(array.clone(), self.message_cells()),
        })
    }
}

/// [`Weight`] as a [`Code`], one type for each [`Method`].
pub(crate) struct Listed<const IS_ANTIPODAL: bool>(Weight);

impl<const IS_ANTIPODAL: bool> Code for Listed<IS_ANTIPODAL> {
    const PARAMETERS: &[&str] = &["rows", "cols"];

    type Step = Step;

    fn from_parameters(parameters: &Parameters) -> Result<Self> {
        let method = if IS_ANTIPODAL {
            Method::Antipodal
        } else {
            Method::Flipping
        };
        Weight::from_parameters(method, parameters).map(Self)
    }

    fn message_bits(&self) -> usize {
        self.0.message_bits()
    }

    fn facts(&self) -> serde_json::Value {
        let Weight { rows, cols, .. } = self.0;
        json!({
            "rows": rows,
            "cols": cols,
            "redundancy": self.0.redundancy(),
            "rate": self.0.message_bits() as f64 / (rows * cols) as f64,
        })
    }

    fn encode_bits(&self, message: &[bool]) -> Result<Word> {
        Ok(word::from_cells(
            self.0.encode(message, &mut Unobserved)?.cells(),
            self.0.cols,
        ))
    }

    /// The word returned, and the steps, are those of encoding the message that was read.
    fn decode_word(&self, received: &Word, observer: &mut impl Observer<Step>) -> Result<Decoded> {
        let Weight { rows, cols, .. } = self.0;
        let mut array = BitArray::zeros(rows, cols);
        for (index, symbol) in word::to_cells(received, rows, cols, 1)?
            .into_iter()
            .enumerate()
        {
            let [row, col] = [index / cols, index % cols];
            let erased = || {
                Error::uncorrectable(format!(
                    "row {row}, column {col} is erased, and this code corrects nothing"
                ))
            };
            array.set([row, col], symbol.ok_or_else(erased)? == 1);
        }
        let message = self.0.decode(&array)?;
        let word = word::from_cells(self.0.encode(&message, observer)?.cells(), cols);
        Ok(Decoded { message, word })
    }
}
