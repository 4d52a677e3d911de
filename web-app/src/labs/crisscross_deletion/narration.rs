//! What is said at each step of the decoder. Rows and columns count from 1 here, as in the paper.

use codes_core::crisscross::deletion::{Failure, MarkerReading, Step, StripReading};
use codes_core::crisscross::{Axis, Line};
use codes_core::single_deletion::Change;

use super::{Codec, DeletionLab, Run};
use crate::lab::prose::{count, list};
use crate::lab::{Narration, Outcome};

pub const STAGES: [&str; 6] = [
    "Measure the array",
    "Read the marker",
    "Find the column in U",
    "Find the row in V",
    "Mend the cross",
    "Check the result",
];

pub const PAPER: &str = "Bitar, Welter, Smagloy, Wachter-Zeh and Yaakobi (2021)";

pub fn name(line: Line) -> String {
    line.axis.line(line.index + 1).to_string()
}

pub fn strip_name(axis: Axis) -> &'static str {
    ["V", "U"][axis as usize]
}

impl DeletionLab {
    pub(super) fn narrate(&self, run: &Run, step: usize) -> Narration {
        let (n, [rows, cols]) = (self.n(), run.received.bits.shape());
        let happened = |count| if count < n { "lost" } else { "gained" };
        let Some(taken) = run.step(step) else {
            if step == 0 {
                return self.received(run);
            }
            return Narration::new(
                0,
                format!(
                    "**The decoder refuses {rows} × {cols}.** It takes {}, {n} or {} rows, and as many columns.",
                    n - 1,
                    n + 1
                ),
            );
        };
        match taken {
            Step::Measured { changes } => measured(*changes, n, [rows, cols]),
            Step::Marker(reading) => {
                let own_break = matches!(self.codec, Codec::Explicit(_)).then(|| self.ell() + 1);
                marker(reading, own_break, happened(rows), cols > n)
            }
            Step::MarkerLost => Narration::new(1, format!(
                "**The last column starts with the guard’s zeros**, not with the marker. So the lost \
                 column is the marker’s own, column {n}."
            )).source(PAPER),
            Step::Supposed { top_row } => Narration::new(1, format!(
                "**The marker allows several answers**, so each is tried. Suppose that the {} row is {}.",
                happened(rows),
                suspect(*top_row)
            )),
            Step::Strip(strip) => self.strip(strip),
            Step::LastRows { row } => Narration::new(3, format!(
                "**No strip indexes the parity row**, so it may be row {} or row {n}. The last \
                 received row {} V’s last symbol: by repair R1, it is **row {}**.",
                n - 1,
                if *row == n - 1 { "shows" } else { "does not show" },
                row + 1
            )),
            Step::Mended { line, bits } => mended(*line, bits.is_some()),
            Step::Checked { is_member } => Narration::new(5, match (is_member, run.outcome) {
                (false, _) => "**This is no codeword**: a parity, a marker or a strip is wrong. It is set aside.",
                (true, Outcome::Miscorrected) if [rows, cols] == [n; 2] => {
                    "**This is a codeword, but not yours.** The damage happens to suit every check."
                }
                (true, Outcome::Miscorrected) => {
                    "**This is a codeword, but not yours.** The parities filled the cross so as to \
                     suit the flipped bits, and no check is left to object."
                }
                (true, _) => "**This is a codeword**, and no other leads to the received array. The message is read from it.",
            }),
            Step::GaveUp { failure } => Narration::new(5, match failure {
                Failure::NotAMember => "**The decoder gives up.** With no line to mend, it has no way to place the damage.",
                Failure::NoCandidate => "**The decoder gives up.** No codeword is one row and one column away from this array.",
            }),
        }
    }

    fn received(&self, run: &Run) -> Narration {
        let deed = |verb: &str, lines: Vec<Line>| {
            let names: Vec<String> = lines.into_iter().map(name).collect();
            (!names.is_empty()).then(|| format!("{verb} {}", list(&names)))
        };
        let lost = deed("deleted", run.received.lost(self.n()));
        let gained = deed("inserted", run.received.gained());
        let flips = Some(self.flips(run)).filter(|&flips| flips > 0);
        let flips = flips.map(|flips| format!("flipped {}", count(flips, "bit")));
        let deeds: Vec<String> = [lost, gained, flips].into_iter().flatten().collect();
        Narration::new(
            0,
            if deeds.is_empty() {
                "**Click the number of a row or a column to delete it.** The array closes up, and the \
             decoder is not told where."
                .to_owned()
            } else {
                format!(
                    "**You have {}.** The colours and marks are for you: the decoder gets the bare bits.",
                    deeds.join(", and ")
                )
            },
        )
    }

    fn strip(&self, strip: &StripReading) -> Narration {
        let (letter, stage) = (strip_name(strip.axis), 3 - strip.axis as usize);
        let Some(repaired) = &strip.repaired else {
            let sentence = format!(
                "**{letter} cannot be repaired**: no strip of this code is one symbol away."
            );
            return Narration::new(stage, sentence).source("Tenengolts (1984)");
        };
        let is_loss = repaired.len() > strip.received.len();
        let longer = if is_loss { repaired } else { &strip.received };
        let symbol = longer[strip.suspects.start - strip.first_line];
        let mut names: Vec<String> = strip
            .suspects
            .clone()
            .map(|at| name(strip.axis.line(at)))
            .collect();
        let twins = if names.len() > 1 {
            " Twin symbols leave two to try."
        } else {
            ""
        };
        if strip.axis == Axis::Row && strip.suspects.end == strip.first_line + longer.len() {
            names.push("the row below".to_owned());
        }
        let (places, change) = (names.join(" or "), if is_loss { "lost" } else { "gained" });
        let Some([syndrome, sum]) = strip.checks else {
            return Narration::new(stage, format!(
                "**{letter}’s markers have moved**, so it has {change} a check or a marker, and its data \
                 are whole. Computing the checks afresh shows the place: **{places}**."
            )).source(PAPER);
        };
        let sentence = format!(
            "**{letter} has {change} a symbol.** The sum says that it is {symbol}, and the checksum \
             of the rises and falls says where: **{places}**.{twins}"
        );
        Narration::new(stage, sentence)
            .formula(format!(
                "∑x_i≡{sum}\\,(\\text{{mod }}{})\\quad ∑i·[x_{{i+1}}≥x_i]≡{syndrome}",
                self.codec.code().layout().q()
            ))
            .source("Tenengolts (1984)")
    }
}

fn measured(changes: [Change; 2], n: usize, [rows, cols]: [usize; 2]) -> Narration {
    let finding = |axis: Axis| match changes[axis as usize] {
        Change::Deleted => Some(format!("one {} is missing", axis.name())),
        Change::Inserted => Some(format!("one {} is extra", axis.name())),
        Change::Kept => None,
    };
    let findings: Vec<String> = Axis::BOTH.into_iter().filter_map(finding).collect();
    Narration::new(
        0,
        if findings.is_empty() {
            format!("**The array is {n} × {n}, as it was stored.** There is no line to look for.")
        } else {
            format!(
                "**The array is {rows} × {cols} instead of {n} × {n}**: {}. Its shape does not say which.",
                list(&findings)
            )
        },
    )
}

/// `own_break` is the row at which the marker was stored to break, if it was.
fn marker(
    reading: &MarkerReading,
    own_break: Option<usize>,
    change: &str,
    may_be_forged: bool,
) -> Narration {
    let column = name(Line::column(reading.column));
    let subject = if may_be_forged {
        format!("If {column} is the marker, it")
    } else {
        format!("The marker, in {column},")
    };
    let sight = match reading.stutter {
        Some(row) => format!("breaks its alternation at row {}", row + 1),
        None => "alternates all the way".to_owned(),
    };
    let suspects: Vec<String> = reading.suspects.iter().map(|&row| suspect(row)).collect();
    let verdict = match reading.suspects[..] {
        [None] => format!("U is whole: the {change} row is **below it**"),
        _ => format!("the {change} row is **{}**", suspects.join(" or ")),
    };
    let comparison = match own_break {
        None => String::new(),
        Some(row) if reading.stutter == Some(row) => ", just as it was stored".to_owned(),
        Some(row) if reading.suspects == [Some(0)] => {
            format!(" instead of row {}: all of it has slid", row + 1)
        }
        Some(row) => format!(", but was stored to break at row {}", row + 1),
    };
    Narration::new(
        1,
        format!("{subject} **{sight}**{comparison}. So {verdict}."),
    )
    .source(PAPER)
}

fn suspect(top_row: Option<usize>) -> String {
    top_row.map_or("below U".to_owned(), |row| name(Line::row(row)))
}

fn mended(line: Line, is_restored: bool) -> Narration {
    let place = name(line);
    match (is_restored, line.axis) {
        (false, _) => Narration::new(4, format!("**The decoder takes out {place}**, and the array closes up.")),
        (true, Axis::Row) => Narration::new(4, format!(
            "**The array opens at {place}.** Every column was even, so the lost row is the sum of all the others."
        )).formula(format!("X_{{{},j}}=⨁_{{i≠{0}}}X_{{i,j}}", line.index + 1)),
        (true, Axis::Column) => Narration::new(4, format!(
            "**The array opens at {place}.** Its top is its symbol in U. Below that, each bit makes its \
             row even, and the last one the column."
        )).formula(format!("X_{{i,{}}}=⨁_{{j≠{0}}}X_{{i,j}}", line.index + 1)),
    }
    .source(PAPER)
}
