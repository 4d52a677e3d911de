//! What is said at each step of the decoder of C(p, l).

use codes_core::crisscross::mds::{Failure, Mds, Step};
use codes_core::crisscross::{Axis, Line, Ring, primes};

use super::run::Moment;
use super::{Codec, MdsLab, Run, rank_narration, rings};
use crate::lab::prose::{count, list};
use crate::lab::{Narration, Outcome};

pub const STAGES: [&str; 6] = [
    "Read the array",
    "Cover the erasures",
    "Add up the diagonals",
    "Turn the rings",
    "Solve for the lines",
    "Read the message",
];

const PAPER: &str = "Blaum and Bruck (2000)";

impl MdsLab {
    pub(super) fn narrate(&self, run: &Run, step: usize) -> Narration {
        match (&run.moments[step], self.codec) {
            (Moment::Mds(step), Codec::Mds(code)) => narrate(code, run, step),
            (Moment::Rank(step), Codec::Rank(code)) => rank_narration::narrate(code, run, step),
            _ => self.received(run),
        }
    }

    fn received(&self, run: &Run) -> Narration {
        let extent = self.extent(run);
        let sentence = if extent.cover.is_empty() {
            "**Click the number of a row or column to spoil it**, or drag over cells. Point at a \
             cell to see the diagonals that check it."
                .to_owned()
        } else {
            let flips = format!(
                "{} with {}, so of rank {}",
                count(extent.flipped, "flipped bit"),
                count(extent.rank, "independent row"),
                extent.rank
            );
            let erasures = count(extent.erased, "erased cell");
            let parts = match (extent.flipped, extent.erased) {
                (_, 0) => flips,
                (0, _) => erasures,
                _ => format!("{erasures} and {flips}"),
            };
            let lines = count(extent.cover.len(), "line");
            format!(
                "**Your damage fits in {lines}**: {}. It is {parts}.",
                list(&extent.cover)
            )
        };
        Narration::new(0, sentence)
    }
}

fn narrate(code: Mds, run: &Run, step: &Step) -> Narration {
    let (p, l) = (code.p(), code.l());
    match step {
        Step::Covered { .. } if run.received.erased.weight() == 1 => Narration::new(
            1,
            "**One erased cell lies on a column and on a row.** Either may be the spoilt line, so both will be tried.",
        ),
        Step::Covered { lines } => covered(lines),
        Step::Parities { rings } => parities(rings).formula(format!(
            "S_1={}\\quad S_{{{l}}}={}",
            polynomial(&rings[0]),
            polynomial(&rings[1])
        )),
        Step::Turned {
            line,
            places,
            rings,
        } => turned(code, *line, *places, rings),
        Step::Eliminated {
            lines: [first, second],
            shift,
            sum,
        } => {
            let sentence = format!(
                "**Two rings, two unknown lines.** Turned so that {first} cancels, they add up to \
                 {second} plus itself moved by {}. From the imaginary 0, each bit gives the next.",
                count(*shift, "place")
            );
            let algorithm = if first.axis == Axis::Column {
                "4.2"
            } else {
                "4.3"
            };
            Narration::new(4, sentence)
                .formula(format!(
                    "(1+α^{{{shift}}})E_{{{}}}={}",
                    second.index,
                    polynomial(sum)
                ))
                .source(format!("{PAPER}, Algorithm {algorithm}"))
        }
        Step::Written { line, change, .. } => written(run, *line, change.weight()),
        Step::CommonParity { found } => {
            let sentence = match found {
                Some((parity, hops)) => format!(
                    "**Are the diagonals even or odd?** A trial zigzag from the imaginary row meets \
                     the imaginary column after {}. That cell is 0, so they are **{}**.",
                    count(*hops, "hop"),
                    name_of(*parity)
                ),
                None => "**Are the diagonals even or odd?** A trial zigzag from the imaginary row \
                         never meets the imaginary column, so there is no telling."
                    .to_owned(),
            };
            Narration::new(4, sentence).source(format!("{PAPER}, Algorithm 4.4"))
        }
        Step::Hop {
            cell: [row, col],
            slope,
            line,
            value,
        } => {
            let result = match value {
                _ if *row == p - 1 => {
                    "It is imaginary: **the zigzag is back at its start**.".to_owned()
                }
                _ if *col == p - 1 => "It is imaginary, and comes out as **0**.".to_owned(),
                Some(bit) => format!("The parity makes it **{}**.", u8::from(*bit)),
                None => "It hangs on the parity that was not found.".to_owned(),
            };
            let sentence = format!(
                "Diagonal {line} of **slope {slope}** has one cell left to settle, in row {row} and \
                 column {col}. {result}"
            );
            Narration::new(4, sentence)
                .formula(format!(
                    "{row}+{slope}·{col}≡{line}\\quad(\\text{{mod }}{p})"
                ))
                .source(format!("{PAPER}, Algorithm 4.4"))
        }
        Step::Accepted { .. } => accepted(run),
        Step::GaveUp { failure } => gave_up(code, *failure),
    }
}

pub fn covered(lines: &[Line]) -> Narration {
    let sentence = format!(
        "**The erased cells fit in {}**, and in no fewer: {}. Each such line is one unknown.",
        count(lines.len(), "line"),
        list(lines)
    );
    Narration::new(1, sentence).source("Kőnig (1931)")
}

pub fn parities(rings: &[Ring]) -> Narration {
    let finding = if rings.iter().all(Ring::is_zero) {
        format!(
            "All are {}, as in a codeword.",
            name_of(rings[0].bits().get(0))
        )
    } else {
        "In a codeword they would all be the same.".to_owned()
    };
    let sentence = format!(
        "**Each diagonal is added up**, as the outlines show for number {}. That gives {} of {} parities. {finding}",
        rings::example(rings),
        count(rings.len(), "ring"),
        rings[0].bits().len()
    );
    Narration::new(2, sentence).source(PAPER)
}

fn turned(code: Mds, line: Line, places: usize, rings: &[Ring; 2]) -> Narration {
    let (l, matches) = (code.l(), rings[0] == rings[1]);
    let (second, order) = match line.axis {
        Axis::Column => (format!("S_{{{l}}}"), String::new()),
        Axis::Row => (format!("S′_{{{l}}}"), format!(", read in steps of {l}")),
    };
    let verdict = match matches {
        true => "**It does.**".to_owned(),
        false if line.index == code.p() - 2 => {
            format!("It does not: **no {} fits**.", line.axis.name())
        }
        false => "It does not.".to_owned(),
    };
    let sentence = format!(
        "**Is it {line}?** Then the ring of slope 1, turned by {}, must equal the ring of slope \
         {l}{order}. {verdict}",
        count(places, "place")
    );
    Narration::new(3, sentence)
        .formula(format!(
            "α^{{{places}}}S_1{}{second}",
            if matches { "=" } else { "≠" }
        ))
        .source(format!("{PAPER}, Algorithm 4.1"))
}

fn written(run: &Run, line: Line, flips: usize) -> Narration {
    let sentence = match run.erased_lines() {
        [first, second] if first.axis != second.axis => {
            format!("**The zigzag goes on in the same way**, and fills all of {line}.")
        }
        [_, second] if *second == line => format!(
            "**That recursion fills {line}.** A known bit of $E$ and the sum below it give another, until all are known."
        ),
        [_, _] => format!("**Now each diagonal of slope 1 has one unknown**, which fills {line}."),
        _ => {
            let sentence = format!(
                "**Each diagonal crosses {line} once**, so the ring of slope 1, turned back by {}, \
                 is its error: {} to flip{}.",
                count(line.index, "place"),
                count(flips, "bit"),
                if run.erased_lines().is_empty() {
                    ""
                } else {
                    ", with erased cells read as 0"
                }
            );
            return Narration::new(4, sentence)
                .formula(format!("E=α^{{-{}}}S_1", line.index))
                .source(PAPER);
        }
    };
    Narration::new(4, sentence).source(PAPER)
}

pub fn accepted(run: &Run) -> Narration {
    let sentence = match run.outcome {
        Outcome::Miscorrected => {
            "**All diagonals agree, and the array is wrong.** Your damage and the decoder’s changes \
             add up to a codeword, which no parity can see."
        }
        _ => "**All diagonals agree.** The message is read from the unstriped columns, row by row.",
    };
    Narration::new(5, sentence)
}

fn gave_up(code: Mds, failure: Failure) -> Narration {
    let (stage, sentence) = match failure {
        Failure::TooManyLines => (1, "Two rings can solve for two lines, and no more."),
        Failure::NoLineMatches => (
            3,
            "No turn makes the rings match, so the damage is in more than one line.",
        ),
        Failure::Contradiction => (
            4,
            "The parities call for changes to cells that were not erased: there are errors too.",
        ),
        Failure::ClosedEarly => {
            let (p, l) = (code.p(), code.l());
            let order = primes::order(l, p);
            let sentence = format!(
                "**The zigzag has closed early**: {l} has only {order} of the {} possible powers. \
                 What it missed is a codeword in two lines, which could be added unnoticed.",
                p - 1
            );
            return Narration::new(4, sentence)
                .formula(format!("{l}^{{{order}}}≡1\\quad(\\text{{mod }}{p})"))
                .source(format!("{PAPER}, Theorem 3.1"));
        }
    };
    Narration::new(stage, format!("**The decoder gives up.** {sentence}"))
}

pub fn name_of(parity: bool) -> &'static str {
    if parity { "odd" } else { "even" }
}

/// The ring as a polynomial in α, with a term for each 1 on show; a long one keeps its ends.
fn polynomial(ring: &Ring) -> String {
    const MOST_TERMS: usize = 5;
    let term = |power| match power {
        0 => "1".to_owned(),
        1 => "α".to_owned(),
        _ => format!("α^{{{power}}}"),
    };
    let mut terms: Vec<String> = ring.bits().ones().map(term).collect();
    match terms.len() {
        0 => return "0".to_owned(),
        1..=MOST_TERMS => {}
        length => drop(terms.splice(MOST_TERMS - 2..length - 1, ["⋯".to_owned()])),
    }
    terms.join("+")
}
