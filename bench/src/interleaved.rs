//! The large example of Etzion and Vardy, beside the crate `fec`.

use codes_core::interleaved::{Design, Interleaved};
use codes_core::{Random, Unobserved};

use crate::figure::{Figure, Goal};
use crate::reed_solomon::Peer;
use crate::stopwatch::race;

const CLUSTERS: usize = 4;

/// A square array with r = 3 and t a quarter of its side, spoilt by four clusters of t cells.
pub struct Scratched {
    pub code: Interleaved,
    pub message: Vec<u8>,
    pub sent: Vec<u8>,
    pub received: Vec<Option<u8>>,
}

impl Scratched {
    pub fn new(side: usize) -> Self {
        let t = side / 4;
        let design = Design {
            rows: side,
            cols: side,
            t,
            r: 3,
            clusters: CLUSTERS,
            ..Design::default()
        };
        let (code, mut random) = (Interleaved::new(design).unwrap(), Random::new(1));
        let bytes = (0..code.message_bytes()).map(|_| random.bits() as u8);
        let message: Vec<u8> = bytes.collect();
        let sent = code.encode(&message).unwrap();
        let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
        for _ in 0..CLUSTERS {
            let mut cell = random.below(side - t) * side + random.below(side - t);
            for _ in 0..t {
                received[cell] = Some(sent[cell] ^ (1 + random.below(255)) as u8);
                cell += if random.coin() { 1 } else { side };
            }
        }
        let scratched = Self {
            code,
            message,
            sent,
            received,
        };
        assert!(scratched.decode() == scratched.sent);
        scratched
    }

    pub fn decode(&self) -> Vec<u8> {
        self.code.decode(&self.received, &mut Unobserved).unwrap()
    }
}

/// `fec` is handed the words ready sorted, while the library has to gather them from the array.
pub fn beside_fec() -> Vec<Figure> {
    let array = Scratched::new(1024);
    let (mut received, mut sent) = (Vec::new(), Vec::new());
    for (word, cells) in array.code.layout().words().enumerate() {
        received.push(array.code.symbols_of(word, &array.received));
        let symbols = cells.iter().map(|&cell| array.sent[cell as usize].into());
        sent.push(symbols.collect());
    }
    let mut peer = Peer::new(array.code.code_of(0).unwrap(), &received, &sent);
    vec![Figure {
        work: "`interleaved`, 1024 × 1024, r = 3, four clusters".to_owned(),
        beside: "`fec` on its words",
        goal: Goal::Faster(3.0),
        unit: "s",
        costs: race(|| array.decode(), || peer.decode_all()),
    }]
}
