//! Each array code with a linear method, beside itself on a tenth of the cells.

use codes_core::crisscross::Line;
use codes_core::crisscross::deletion::{DeletionCode, Explicit};
use codes_core::product::Product;
use codes_core::weight::{Method, Weight};
use codes_core::{Code, Parameters, Random, Symbol, Unobserved, catalog};

use crate::crisscross::Spoilt;
use crate::figure::{Figure, Goal};
use crate::interleaved::Scratched;
use crate::stopwatch::race;

/// Encodes a message and decodes the damaged codeword, one array of this side at each call.
fn compare<Array, Encoded, Decoded>(
    id: &str,
    sides: [usize; 2],
    prepare: impl Fn(usize) -> Array,
    encode: impl Fn(&Array) -> Encoded,
    decode: impl Fn(&Array) -> Decoded,
) -> Vec<Figure> {
    let [large, small] = &sides.map(prepare);
    let peak = |array| {
        let both = || drop((encode(array), decode(array)));
        allocation_counter::measure(both).bytes_max as f64
    };
    let figure = |(measure, unit, costs): (&str, _, [f64; 2])| Figure {
        work: format!("`{id}`, side {}, {measure} per cell", sides[0]),
        beside: "a tenth of the cells",
        goal: Goal::Within(1.5),
        unit,
        costs: [0, 1].map(|size| costs[size] / sides[size].pow(2) as f64),
    };
    let measures = [
        ("encoding", "s", race(|| encode(large), || encode(small))),
        ("decoding", "s", race(|| decode(large), || decode(small))),
        ("memory", "B", [large, small].map(peak)),
    ];
    measures.map(figure).into()
}

fn random_bits(count: usize) -> Vec<bool> {
    let mut random = Random::new(1);
    (0..count).map(|_| random.coin()).collect()
}

pub fn interleaved() -> Vec<Figure> {
    compare(
        "interleaved",
        [1024, 324],
        Scratched::new,
        |array| array.code.encode(&array.message),
        Scratched::decode,
    )
}

pub fn crisscross_mds() -> Vec<Figure> {
    compare(
        "crisscross-mds",
        [4098, 1296],
        |side| Spoilt::new(side + 1),
        |array| array.code.encode(&array.message),
        Spoilt::decode,
    )
}

pub fn crisscross_deletion() -> Vec<Figure> {
    let prepare = |side| {
        let code = Explicit::new(side).unwrap();
        let message = random_bits(code.message_bits());
        let sent = code.encode(&message).unwrap();
        let received = (sent.without(Line::row(side / 2))).without(Line::column(side / 3));
        assert!(code.decode(&received, &mut Unobserved).unwrap() == sent);
        (code, message, received)
    };
    compare(
        "crisscross-deletion",
        [1024, 324],
        prepare,
        |(code, message, _)| code.encode(message),
        |(code, _, received)| code.decode(received, &mut Unobserved),
    )
}

pub fn product() -> Vec<Figure> {
    let prepare = |side: usize| {
        let sizes = Parameters::new().with("n_v", side).with("n_h", side);
        let code = Product::from_parameters(&sizes.with("m", 8)).unwrap();
        let mut random = Random::new(1);
        let symbols = (0..code.profile().message_symbols()).map(|_| random.below(256) as Symbol);
        let message: Vec<Symbol> = symbols.collect();
        let sent = code.encode(&message).unwrap();
        let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
        received[10 * side..12 * side].fill_with(|| Some(random.below(256) as Symbol));
        assert!(code.decode(&received, &mut Unobserved).unwrap() == sent);
        (code, message, received)
    };
    compare(
        "product",
        [255, 80],
        prepare,
        |(code, message, _)| code.encode(message),
        |(code, _, received)| code.decode(received, &mut Unobserved),
    )
}

pub fn weight_antipodal() -> Vec<Figure> {
    let prepare = |side| {
        let code = Weight::new(Method::Antipodal, side, side).unwrap();
        let message = random_bits(code.message_bits());
        let array = code.encode(&message, &mut Unobserved).unwrap();
        assert!(array.is_light() && code.decode(&array).unwrap() == message);
        (code, message, array)
    };
    compare(
        "weight-antipodal",
        [1024, 324],
        prepare,
        |(code, message, _)| code.encode(message, &mut Unobserved),
        |(code, _, array)| code.decode(array),
    )
}

pub fn parity_square() -> Vec<Figure> {
    let prepare = |side: usize| {
        let sizes = Parameters::new()
            .with("rows", side - 1)
            .with("cols", side - 1);
        let code = catalog::open(&sizes.with("code", "parity-square")).unwrap();
        let message = random_bits(code.message_length());
        let mut received = code.encode(&message).unwrap();
        let cell = &mut received[side / 2][side / 3];
        *cell = cell.map(|bit| bit ^ 1);
        assert!(code.decode(&received).unwrap().message == message);
        (code, message, received)
    };
    compare(
        "parity-square",
        [256, 81],
        prepare,
        |(code, message, _)| code.encode(message),
        |(code, _, received)| code.decode(received),
    )
}
