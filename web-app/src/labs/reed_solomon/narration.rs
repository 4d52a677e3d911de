//! What is said at each step.

use codes_core::Symbol;
use codes_core::reed_solomon::{Correction, Failure, Step};

use super::{ReedSolomonLab, Run};
use crate::lab::prose::{agree, count, list};
use crate::lab::{Lab, Narration, Outcome, symbol_damage};

pub const STAGES: [&str; 7] = [
    "Read the word",
    "Note the erasures",
    "Compute the syndromes",
    "Build the locator",
    "Find its roots",
    "Find the error values",
    "Repair and check",
];

impl ReedSolomonLab {
    pub(super) fn narrate(&self, run: &Run, step: usize) -> Narration {
        let Some((present, earlier)) = run.taken(step).split_last() else {
            return self.received(run);
        };
        match present {
            Step::Erasures { positions, locator } => self.erasures(positions, locator),
            Step::Syndromes { values } => self.syndromes(values, run.erasures),
            Step::Round {
                index,
                discrepancy,
                length,
                locator,
            } => {
                let before = earlier.iter().rev().find_map(|step| match step {
                    Step::Round { length, .. } => Some(*length),
                    _ => None,
                });
                let grew = *length > before.unwrap_or(run.erasures);
                let (miss, locator) = (
                    self.spell().symbol(*discrepancy),
                    self.spell().polynomial(locator),
                );
                Narration::new(3, round(*index, *discrepancy == 0, grew, *length))
                    .formula(format!(
                        "Δ_{{{index}}}=∑_iΛ_iS_{{{index}-i}}={miss},\\quad Λ{{(x)}}={locator}"
                    ))
                    .source("Berlekamp (1968), Massey (1969)")
            }
            Step::Roots { positions, .. } => self.roots(positions),
            Step::Values { corrections, .. } => self.values(corrections),
            Step::Accepted { errors, erasures } => self.accepted(run, *errors, *erasures),
            Step::GaveUp(failure) => gave_up(*failure),
        }
    }

    fn received(&self, run: &Run) -> Narration {
        let sentence = match (run.errors, run.erasures) {
            (0, 0) => {
                "**Click a symbol to spoil it.** The word lists the coefficients of a polynomial \
                       $w{(x)}$; its last symbol is the constant term."
                    .to_owned()
            }
            (errors, erasures) => symbol_damage::described(errors, erasures, "symbol"),
        };
        let coefficients: Vec<Symbol> = run
            .received
            .iter()
            .rev()
            .map(|symbol| symbol.unwrap_or(0))
            .collect();
        Narration::new(0, sentence)
            .formula(format!(
                "w{{(x)}}={}",
                self.spell().polynomial(&coefficients)
            ))
            .source("Reed and Solomon (1960)")
    }

    fn erasures(&self, positions: &[usize], locator: &[Symbol]) -> Narration {
        let sentence = format!(
            "**{} {} {} erased.** The decoder reads 0 there, and starts its locator with a root for each.",
            agree(positions.len(), "Position", "Positions"),
            list(positions),
            agree(positions.len(), "is", "are"),
        );
        Narration::new(1, sentence).formula(format!(
            "Λ{{(x)}}=∏{{(1+Xx)}}={}",
            self.spell().polynomial(locator)
        ))
    }

    fn syndromes(&self, values: &[Symbol], erasures: usize) -> Narration {
        let sentence = match values.iter().filter(|&&value| value != 0).count() {
            0 if erasures > 0 => "**Every syndrome is 0.** The erased symbols seem to have been zeros; \
                                  the next steps confirm it."
                .to_owned(),
            0 => "**Every syndrome is 0.** The word vanishes at all agreed points, so it is a codeword.".to_owned(),
            other => format!(
                "**{other} of {} {} not 0.** A codeword vanishes at the agreed points, so these values \
                 come from the damage alone.",
                count(values.len(), "syndrome"),
                agree(other, "is", "are"),
            ),
        };
        let exponent = match self.code.first_root() {
            0 => "j".to_owned(),
            first => format!("{first}+j"),
        };
        Narration::new(2, sentence).formula(format!(
            "S_j=w{{(α^{{{exponent}}})}},\\quad S={}",
            self.spell().tuple(values)
        ))
    }

    fn roots(&self, positions: &[usize]) -> Narration {
        let rule = format!(
            "Position $i$ has the name $X=α^{{{}-i}}$, and the decoder tries each.",
            self.code.n() - 1
        );
        let finding = match positions.len() {
            0 => "nowhere in the word".to_owned(),
            found => format!(
                "at {} {}",
                agree(found, "position", "positions"),
                list(positions)
            ),
        };
        let zero =
            |&position: &usize| format!("Λ{{(α^{{-{}}})}}=", self.code.exponent_at(position));
        let zeros: String = positions.iter().take(4).map(zero).collect();
        let formula = if zeros.is_empty() {
            "Λ{(X^{-1})}≠0".to_owned()
        } else {
            format!("{zeros}0")
        };
        Narration::new(4, format!("**The locator is 0 {finding}.** {rule}"))
            .formula(formula)
            .source("Chien (1964)")
    }

    fn values(&self, corrections: &[Correction]) -> Narration {
        let spell = self.spell();
        let values: Vec<String> = corrections
            .iter()
            .map(|found| format!("${}$", spell.symbol(found.value)))
            .collect();
        let sentence = format!(
            "**By the syndromes, the damage added {}.** With the places known, the evaluator $Ω$, the low end of $ΛS$, gives \
             each value.",
            list(&values)
        );
        let example = corrections.first().map(|first| {
            let [above, below, value] =
                [first.numerator, first.denominator, first.value].map(|x| spell.symbol(x));
            format!(
                "e_{{{}}}=X^{{1-b}}Ω{{(X^{{-1}})}}/Λ′{{(X^{{-1}})}}={above}/{below}={value}",
                first.position
            )
        });
        Narration::new(5, sentence)
            .formula(example.unwrap_or_default())
            .source("Forney (1965)")
    }

    fn accepted(&self, run: &Run, errors: usize, erasures: usize) -> Narration {
        let sentence = match self.outcome(run) {
            Some(Outcome::Intact) => "**The word is read as it was stored.** Its first symbols are the message.".to_owned(),
            Some(Outcome::Miscorrected) => format!(
                "**The decoder reports success, and is wrong.** After your {}{}, what is left {} another codeword.",
                count(run.errors, "error"),
                if erasures == 0 { String::new() } else { format!(" and {}", count(erasures, "erasure")) },
                if errors == 0 { "agrees with".to_owned() } else { format!("is only {} from", count(errors, "change")) },
            ),
            _ => "**Your message is back.** Adding each value again cancels it, and a last check finds \
                  every syndrome 0."
                .to_owned(),
        };
        Narration::new(6, sentence).formula(format!(
            "2·\\text{{errors}}+\\text{{erasures}}=2·{errors}+{erasures}≤{}",
            self.code.checks()
        ))
    }
}

fn round(index: usize, was_right: bool, grew: bool, length: usize) -> String {
    let symbols = count(length, "bad symbol");
    match (was_right, grew) {
        (true, _) => format!(
            "**The locator predicts $S_{{{index}}}$.** It stays as it is, and stands for {symbols}."
        ),
        (false, true) => format!(
            "**The locator misses $S_{{{index}}}$, and must grow.** Nothing shorter explains the syndromes \
             so far: it now stands for {symbols}."
        ),
        (false, false) => format!(
            "**The locator misses $S_{{{index}}}$.** A multiple of an earlier locator cancels the miss, and \
             it still stands for {symbols}."
        ),
    }
}

fn gave_up(failure: Failure) -> Narration {
    let (stage, formula) = match failure {
        Failure::BeyondRadius {
            errors,
            erasures,
            checks,
        } => (
            if errors == 0 { 1 } else { 3 },
            format!("2·\\text{{errors}}+\\text{{erasures}}=2·{errors}+{erasures}>{checks}"),
        ),
        Failure::MissingRoots { found, needed } => {
            (4, format!("\\text{{roots}}={found}≠{needed}=L"))
        }
        Failure::NotACodeword => (6, "S≠0".to_owned()),
    };
    let upshot = match failure {
        Failure::BeyondRadius { errors: 0, .. } => {
            "Too few symbols are left to tell the codewords apart."
        }
        _ => "No codeword lies within its reach.",
    };
    let sentence = format!("**The decoder gives up:** {failure}. {upshot}");
    Narration::new(stage, sentence).formula(formula)
}
