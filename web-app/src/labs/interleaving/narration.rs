//! What is said at each step.

use codes_core::Symbol;
use codes_core::interleaved::Arrangement;
use codes_core::lattice::{Model, Source};
use codes_core::reed_solomon::{ReedSolomon, Step};

use super::InterleavingLab;
use super::run::{Moment, Report, Run};
use crate::figures::notation::{Notation, Speller};
use crate::lab::prose::{agree, count, grouped, list};
use crate::lab::{Narration, Outcome};
use crate::labs::reed_solomon;
use crate::scenario::Scenario;

pub const STAGES: [&str; 6] = [
    "Read the array",
    "Sort the cells into codewords",
    "Compute each word’s syndromes",
    "Locate the bad symbols",
    "Repair them",
    "Read the message",
];

impl InterleavingLab {
    pub(super) fn narrate(&self, run: &Run, step: usize) -> Narration {
        let mut narration = match run.moments[step] {
            Moment::Received => self.received(run),
            Moment::Sorted => self.sorted(),
            Moment::Checked => self.checked(run),
            Moment::Located(index) => self.located(&run.reports[index]),
            Moment::Repaired(index) => self.repaired(run, &run.reports[index]),
            Moment::Rest { accepted, gave_up } => rest(accepted, gave_up),
            Moment::Read => self.read(run),
        };
        let in_focus = run.report_at(step).map(|report| report.word);
        let word = in_focus
            .or_else(|| run.loads.ranked().first().copied())
            .unwrap_or(0);
        let label = format!("Open codeword {word} in the Reed–Solomon lab");
        narration.closer_look = Some((label, self.alone(run, word)));
        narration
    }

    fn received(&self, run: &Run) -> Narration {
        let sentence = match (run.damaged_cells.len(), run.loads.ranked().len()) {
            (0, _) => {
                "**Drag across the array to scratch it.** Then step through the decoder, and watch \
                       your message come back."
                    .to_owned()
            }
            (cells, words)
                if run
                    .damaged_cells
                    .iter()
                    .all(|&cell| run.received[cell].is_none()) =>
            {
                format!(
                    "**{} erased, in {}.** The decoder sees where a symbol is missing, but not what it was.",
                    count(cells, "cell"),
                    count(words, "codeword"),
                )
            }
            (cells, words) => format!(
                "**{} damaged, in {}.** The decoder is not told where the errors are; it has only \
                 the array as it reads now.",
                count(cells, "cell"),
                count(words, "codeword"),
            ),
        };
        let design = self.design();
        Narration::new(0, sentence).formula(format!(
            "\\text{{checks in a word}}=2rτ=2·{}·{}={}",
            design.r,
            design.clusters,
            design.checks()
        ))
    }

    fn sorted(&self) -> Narration {
        let words = self.code.layout().word_count();
        let (rule, formula) = match self.design().arrangement {
            Arrangement::Lattice => {
                let [[a, b], [c, d]] = self.code.lattice().basis();
                let determinant = format!(
                    "{{|{}·{}-{}·{}|}}",
                    factor(a),
                    factor(d),
                    factor(b),
                    factor(c)
                );
                let degree = self.code.lattice().degree();
                (
                    format!(
                        "Steps of ${{({a},{b})}}$ and ${{({c},{d})}}$ lead from a cell to the others of its colour."
                    ),
                    format!("\\text{{colours}}={determinant}={degree}"),
                )
            }
            Arrangement::RowColumn => (
                "Along the rows, the cells are dealt out to them in turn.".to_owned(),
                format!(
                    "\\text{{word}}={{({}i+j)}}\\mod {words}",
                    self.design().cols
                ),
            ),
            Arrangement::Sequential => (
                "Each takes the next stretch of cells.".to_owned(),
                format!(
                    "\\text{{word}}=⌊{words}{{({}i+j)}}/{}⌋",
                    self.design().cols,
                    self.sent.len()
                ),
            ),
        };
        let sentence = format!(
            "**The cells travel to their {}.** {rule}",
            count(words, "codeword")
        );
        Narration::new(1, sentence)
            .formula(formula)
            .source(self.source())
    }

    fn source(&self) -> &'static str {
        let design = self.design();
        match self
            .code
            .source()
            .filter(|_| design.arrangement == Arrangement::Lattice)
        {
            None => "",
            Some(Source::Diamonds) => "Blaum, Bruck and Vardy (1998)",
            Some(_) if design.model == Model::Star => "Etzion and Vardy (2002), Section VII",
            Some(_) => "Etzion and Vardy (2002)",
        }
    }

    fn checked(&self, run: &Run) -> Narration {
        let words = self.code.layout().word_count();
        let finding = match run.flagged.len() {
            0 => "**Every syndrome is 0.** All words are valid codewords, so the decoder changes nothing.".to_owned(),
            flagged => format!(
                "**{} of {} {} the check.** A valid word has {} syndromes of 0; {} {} {} not, or {} a gap.",
                grouped(flagged),
                count(words, "codeword"),
                agree(flagged, "fails", "fail"),
                self.design().checks(),
                agree(flagged, "word", "words"),
                list(&run.flagged),
                agree(flagged, "does", "do"),
                agree(flagged, "has", "have"),
            ),
        };
        let last = self.design().checks() - 1;
        Narration::new(2, finding).formula(format!("S_j=w{{(α^j)}},\\quad 0≤j≤{last}"))
    }

    fn code_of(&self, word: usize) -> &ReedSolomon {
        self.code
            .code_of(word)
            .expect("the decoder names only words that exist")
    }

    fn speller(&self, notation: Notation) -> Speller<'_> {
        Speller {
            field: self.code_of(0).field(),
            notation,
        }
    }

    fn located(&self, report: &Report) -> Narration {
        let (word, positions) = (report.word, report.located());
        let spell = self.speller(Notation::Power);
        let (mut syndromes, mut locator, mut has_erasures): (&[Symbol], &[Symbol], _) =
            (&[], &[], false);
        for step in &report.steps {
            match step {
                Step::Erasures { .. } => has_erasures = true,
                Step::Syndromes { values } => syndromes = values,
                Step::Roots { locator: found, .. } => locator = found,
                Step::GaveUp(failure) => {
                    let sentence = format!(
                        "**Codeword {word} cannot be repaired:** {failure}. It stays as it was read."
                    );
                    let known =
                        (!syndromes.is_empty()).then(|| format!("S={}", spell.tuple(syndromes)));
                    return Narration::new(3, sentence).formula(known.unwrap_or_default());
                }
                _ => {}
            }
        }
        if let (&[position], &[first, second, ..], false) = (positions, syndromes, has_erasures) {
            let power = self.code_of(word).exponent_at(position);
            let sentence = format!(
                "**Codeword {word} points at one bad symbol.** Its syndromes differ by the factor \
                 $α^{{{power}}}$, which counts {power} back from the end: position {position}."
            );
            let (first, second) = (spell.symbol(first), spell.symbol(second));
            return Narration::new(3, sentence)
                .formula(format!("S_1/S_0={second}/{first}=α^{{{power}}}"));
        }
        let sentence = format!(
            "**Codeword {word} points at {}.** The roots of its locator name {} {}.",
            count(positions.len(), "bad symbol"),
            agree(positions.len(), "position", "positions"),
            list(positions),
        );
        Narration::new(3, sentence).formula(format!("Λ{{(x)}}={}", spell.polynomial(locator)))
    }

    fn repaired(&self, run: &Run, report: &Report) -> Narration {
        let (word, positions) = (report.word, report.located());
        let cells = self.code.layout().cells_of(word);
        let sum = |&position: &usize| {
            let cell = cells[position] as usize;
            let [before, after] =
                [run.received[cell], run.repair.cells[cell]].map(|byte| byte.unwrap_or(0));
            format!(
                "\\text{{{before:02x}}}⊕\\text{{{:02x}}}=\\text{{{after:02x}}}",
                before ^ after
            )
        };
        let sums: Vec<String> = positions.iter().take(3).map(sum).collect();
        let sentence = if run.loads.of(word) > self.design().checks() {
            format!(
                "**Codeword {word} is repaired wrongly.** Its damage imitates fewer errors in another \
                 valid word, and the decoder cannot tell the two apart."
            )
        } else {
            format!(
                "**Codeword {word} is whole again.** The syndromes also give the damage’s value; adding \
                 that cancels it, and the {} back to the array.",
                agree(positions.len(), "symbol goes", "symbols go"),
            )
        };
        let more = if positions.len() > sums.len() {
            ",\\quad …"
        } else {
            ""
        };
        Narration::new(4, sentence)
            .formula(format!("{}{more}", sums.join(",\\quad ")))
            .source("Bytes in hexadecimal")
    }

    fn read(&self, run: &Run) -> Narration {
        let overloaded = run.loads.overloaded();
        let (failed, misled) = (
            run.repair.failed.len(),
            overloaded.len() - run.repair.failed.len(),
        );
        let sentence = match run.outcome {
            Outcome::Intact => {
                "**The message is read as it was stored.** Nothing needed repair.".to_owned()
            }
            Outcome::Corrected => format!(
                "**Your message is back.** {} repaired, from the array alone.",
                count(run.damaged_cells.len(), "cell")
            ),
            Outcome::GaveUp if misled == 0 => format!(
                "**The decoder reports {} lost.** The other words are right.",
                count(failed, "codeword")
            ),
            Outcome::GaveUp => format!(
                "**The decoder reports {} lost,** and does not know that {misled} more came out wrong.",
                count(failed, "codeword")
            ),
            Outcome::Miscorrected => format!(
                "**The decoder reports success, and is wrong.** Every word is valid again, but {} not \
                 what you stored.",
                agree(misled, "one is", "several are"),
            ),
        };
        let (worst, checks) = (run.loads.worst(), self.design().checks());
        let relation = if worst > checks { '>' } else { '≤' };
        Narration::new(5, sentence).formula(format!(
            "\\text{{worst word: }}2·\\text{{errors}}+\\text{{erasures}}={worst}{relation}{checks}"
        ))
    }

    /// One word with its damage, as a scenario of the `reed-solomon` lab.
    fn alone(&self, run: &Run, word: usize) -> Scenario {
        let cells = self.code.layout().cells_of(word).iter();
        let symbols: Vec<_> = cells
            .map(|&cell| (self.sent[cell as usize], run.received[cell as usize]))
            .collect();
        reed_solomon::scenario_of(&symbols, self.design().checks())
    }
}

fn rest(accepted: usize, gave_up: usize) -> Narration {
    let sentence = format!(
        "**The other {} the same way.** The decoder accepts {} and gives up on {}.",
        agree(
            accepted + gave_up,
            "damaged codeword goes",
            "damaged codewords go"
        ),
        grouped(accepted),
        grouped(gave_up),
    );
    Narration::new(4, sentence)
}

fn factor(number: i32) -> String {
    if number < 0 {
        format!("{{({number})}}")
    } else {
        number.to_string()
    }
}
