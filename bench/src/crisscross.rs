//! The largest `crisscross-mds` array, beside the least that any decoder must do with its bytes.

use std::hint::black_box;

use codes_core::crisscross::mds::Mds;
use codes_core::crisscross::{BitArray, BitRow, Line};
use codes_core::{Code, Parameters, Random, Unobserved};

use crate::figure::{Figure, Goal};
use crate::stopwatch::race;

/// A codeword with a random error in its last row, the line that the decoder suspects last.
pub struct Spoilt {
    pub code: Mds,
    pub message: Vec<bool>,
    line: Line,
    error: BitRow,
    sent: BitArray,
    received: BitArray,
    erased: BitArray,
}

impl Spoilt {
    pub fn new(p: usize) -> Self {
        let code = Mds::from_parameters(&Parameters::new().with("p", p)).unwrap();
        let mut random = Random::new(1);
        let message: Vec<bool> = (0..code.message_bits()).map(|_| random.coin()).collect();
        let sent = code.encode(&message).unwrap();
        let (line, error) = (Line::row(p - 2), BitRow::from_fn(p - 1, |_| random.coin()));
        let mut received = sent.clone();
        received.add_to_line(line, &error);
        let spoilt = Self {
            code,
            message,
            line,
            error,
            sent,
            received,
            erased: BitArray::zeros(p - 1, p - 1),
        };
        assert!(spoilt.decode() == spoilt.sent);
        spoilt
    }

    pub fn decode(&self) -> BitArray {
        let decoded = (self.code).decode(&self.received, &self.erased, &mut Unobserved);
        decoded.unwrap()
    }
}

pub fn beside_xor() -> Vec<Figure> {
    let spoilt = Spoilt::new(4099);
    let [rows, cols] = spoilt.sent.shape();
    let flat = || -> Vec<u64> { (0..(rows * cols.div_ceil(64)) as u64).collect() };
    let (bits, mask) = (flat(), flat());
    let figure = |work: &str, beside, costs| Figure {
        work: format!("`crisscross-mds`, p = 4099, one bad line, {work}"),
        beside,
        goal: Goal::Within(5.0),
        unit: "s",
        costs,
    };

    let mut array = spoilt.sent.clone();
    let spoil_and_correct = || {
        array.add_to_line(spoilt.line, &spoilt.error);
        spoilt.code.correct(&mut array, &mut Unobserved).unwrap();
    };
    let fold = || black_box(&bits).iter().fold(0, |sum, word| sum ^ word);
    let in_place = race(spoil_and_correct, fold);
    assert!(array == spoilt.sent);

    let combine = || -> Vec<u64> {
        let pairs = black_box(&bits).iter().zip(&mask);
        pairs.map(|(bits, mask)| bits ^ mask).collect()
    };
    let copying = race(|| spoilt.decode(), combine);
    vec![
        figure("in place", "XOR of all its bytes", in_place),
        figure("into a copy", "XOR with a mask into a copy", copying),
    ]
}
