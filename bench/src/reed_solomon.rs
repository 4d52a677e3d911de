//! RS(255, 223) beside the crate `fec`.

use std::hint::black_box;

use codes_core::reed_solomon::ReedSolomon;
use codes_core::{Field, Random, Symbol, Unobserved};

use crate::figure::{Figure, Goal};
use crate::stopwatch::race;

/// Different words take turns, so that the processor cannot learn the branches of one.
const WORDS: usize = 128;

/// `fec`, with the words that it is to decode.
pub struct Peer {
    decoder: fec::RsDecoder,
    words: Vec<Vec<u8>>,
    message: [u8; 255],
}

impl Peer {
    /// For words of `code`, of any length. Checks that each received one gives the one `sent`.
    pub fn new(code: &ReedSolomon, received: &[Vec<Option<Symbol>>], sent: &[Vec<Symbol>]) -> Self {
        let (polynomial, first_root) = (code.field().polynomial() as u16, code.first_root() as u8);
        let mut decoder = fec::RsDecoder::new(polynomial, first_root, 1, code.checks());
        let bytes = |word: &Vec<Option<Symbol>>| word.iter().map(|s| s.unwrap() as u8).collect();
        let words: Vec<Vec<u8>> = received.iter().map(bytes).collect();
        let mut message = [0; 255];
        for (word, sent) in words.iter().zip(sent) {
            decoder.decode(word, &mut message).unwrap();
            let k = sent.len() - code.checks();
            assert_eq!(message.map(Symbol::from)[..k], sent[..k]);
        }
        Self {
            decoder,
            words,
            message,
        }
    }

    pub fn decode_all(&mut self) {
        for word in &self.words {
            black_box(self.decoder.decode(word, &mut self.message)).unwrap();
            black_box(&self.message);
        }
    }
}

pub fn beside_fec() -> Vec<Figure> {
    [0, 16].map(with_errors).into()
}

fn with_errors(errors: usize) -> Figure {
    let code = ReedSolomon::new(Field::new(8).unwrap(), 255, 223, 0).unwrap();
    let mut random = Random::new(1);
    let (mut sent, mut received) = (Vec::new(), Vec::new());
    for _ in 0..WORDS {
        let message: Vec<_> = (0..code.k()).map(|_| random.below(256) as Symbol).collect();
        let codeword = code.encode(&message).unwrap();
        let mut word: Vec<_> = codeword.iter().copied().map(Some).collect();
        for at in random.distinct(errors, code.n()) {
            word[at] = Some(codeword[at] ^ (1 + random.below(255)) as Symbol);
        }
        assert_eq!(code.decode(&word, &mut Unobserved).unwrap(), codeword);
        sent.push(codeword);
        received.push(word);
    }
    let mut peer = Peer::new(&code, &received, &sent);
    let decode_all = || {
        for word in &received {
            black_box(code.decode(word, &mut Unobserved)).unwrap();
        }
    };
    Figure {
        work: format!("RS(255, 223), {errors} errors"),
        beside: "`fec`",
        goal: Goal::Faster(3.0),
        unit: "s",
        costs: race(decode_all, || peer.decode_all()).map(|seconds| seconds / WORDS as f64),
    }
}
