//! What is said at each step.

use codes_core::product::{Construction, Failure, Step};

use super::{ProductLab, Run};
use crate::lab::prose::{agree, count, list};
use crate::lab::{Lab, Narration, Outcome};

pub const STAGES: [&str; 6] = [
    "Read the array",
    "Compute every row’s syndromes",
    "Find rows, stage by stage",
    "Repair specks (Construction 3)",
    "Rebuild the marked rows",
    "Check, and read the message",
];

fn rows(numbers: &[usize]) -> String {
    format!("{} {}", agree(numbers.len(), "row", "rows"), list(numbers))
}

/// The rows that `steps` mark.
pub fn marked_by(steps: &[Step]) -> usize {
    let marks = |step: &Step| match step {
        Step::Syndromes { marked: rows, .. } | Step::Stage { found: rows, .. } => rows.len(),
        _ => 0,
    };
    steps.iter().map(marks).sum()
}

impl ProductLab {
    pub(super) fn narrate(&self, run: &Run, step: usize) -> Narration {
        let profile = self.profile();
        let narration = match run.steps[..step].split_last() {
            None => self.received(run),
            Some((Step::Syndromes { .. }, _)) => self.syndromes(),
            Some((Step::Stage { column, found, .. }, earlier)) => {
                self.stage(*column, found, marked_by(earlier))
            }
            Some((Step::Specks { repaired, .. }, _)) => {
                let finding = match repaired.len() {
                    0 => "No marked row is a mere speck.".to_owned(),
                    _ => format!("The specks in {} are repaired in place.", rows(repaired)),
                };
                let sentence = format!(
                    "**{finding}** A row of $ΔS$ is the syndrome of that row’s error, which is enough to find {}.",
                    count(profile.lambda(), "error")
                );
                Narration::new(3, sentence).formula(format!(
                    "2λ={}≤r_h={}",
                    2 * profile.lambda(),
                    profile.r_h
                ))
            }
            Some((Step::Columns { erased, found, .. }, _)) => {
                let lead = match erased.len() {
                    0 => "No row is marked, and every column is checked.".to_owned(),
                    _ => format!("Every column rebuilds its cells of {}.", rows(erased)),
                };
                let extra = match found.len() {
                    0 => {
                        "A known place costs one check, half as much as an unknown one.".to_owned()
                    }
                    _ => format!(
                        "With checks to spare, they also find errors in {}, which $S$ missed.",
                        rows(found)
                    ),
                };
                Narration::new(4, format!("**{lead}** {extra}")).formula(format!(
                    "\\text{{marked}}={}≤r_v={}",
                    erased.len(),
                    profile.r_v
                ))
            }
            Some((Step::Accepted, _)) => self.accepted(run),
            Some((Step::GaveUp(failure), _)) => {
                let stage = match failure {
                    Failure::Stage { .. } | Failure::TooManyRows { .. } => 2,
                    Failure::Column { .. } => 4,
                    Failure::NotACodeword => 5,
                };
                Narration::new(stage, format!("**The decoder gives up:** {failure}."))
            }
        };
        narration.source("Roth and Seroussi (1998)")
    }

    fn received(&self, run: &Run) -> Narration {
        let profile = self.profile();
        let sentence = match run.damaged_rows() {
            0 => "**Drag along the array to make a burst.** Data is sent row by row, so a burst ruins only a few rows.".to_owned(),
            damaged => format!("**{} damaged.** The columns could rebuild {}, if they knew which.", count(damaged, "row"), profile.r_v),
        };
        let base = profile.n_h * profile.r_v;
        Narration::new(0, sentence).formula(format!(
            "\\text{{checks}}=n_hr_v+\\text{{finding rows}}={base}+{}",
            profile.redundancy() - base
        ))
    }

    fn syndromes(&self) -> Narration {
        let promise = match self.profile().construction {
            Construction::Conventional => {
                "In a conventional product code they are all 0, so any other value betrays its row."
            }
            _ => {
                "They look like noise, but the encoder made each column of them a Reed–Solomon word."
            }
        };
        let sentence = format!(
            "**Each row gives {}: the array $S$.** {promise}",
            count(self.profile().r_h, "syndrome")
        );
        Narration::new(1, sentence).formula("S_{i,j}=∑_lΓ_{i,l}α^{jl}")
    }

    fn stage(&self, column: usize, found: &[usize], known: usize) -> Narration {
        let finding = match (found.len(), column) {
            (0, 0) => "marks no row".to_owned(),
            (0, _) => "marks no further row".to_owned(),
            (_, 0) => format!("marks {}", rows(found)),
            _ => format!("marks {}, hidden until now", rows(found)),
        };
        let lead = format!("**Column {column} of $S$ {finding}.**");
        if self.profile().construction == Construction::Conventional {
            return Narration::new(
                2,
                format!("{lead} It should be all 0, so nothing needs decoding."),
            )
            .formula("ΔS=S");
        }
        Narration::new(2, format!("{lead} Decoding it spends two checks on each new row, and one on each row already marked.")).formula(format!(
            "2·{}+{known}≤r_{{{column}}}={}",
            found.len(),
            self.profile().checks_in(column)
        ))
    }

    fn accepted(&self, run: &Run) -> Narration {
        let wrong = run
            .decoded
            .iter()
            .flatten()
            .zip(&self.sent)
            .filter(|(decoded, sent)| decoded != sent)
            .count();
        let sentence = match self.outcome(run) {
            Some(Outcome::Intact) => "**The message is read as it was stored.** Nothing needed repair.".to_owned(),
            Some(Outcome::Miscorrected) => format!(
                "**The decoder reports success, with {} wrong.** Damage that it never saw was built into the marked rows, and the result passes every check.",
                count(wrong, "cell")
            ),
            _ => "**Your message is back.** Every column of the array and of $S$ is a codeword again.".to_owned(),
        };
        Narration::new(5, sentence).formula("H_vΓ=0,\\quad H_jS_j=0")
    }
}
