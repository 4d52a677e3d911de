//! Exercises on the VT code: put a lost bit back, and steer the decoder to another codeword.

use codes_core::deletion::distance;
use codes_core::single_deletion::Vt;
use codes_core::{Random, Result, Symbol, Unobserved};

use super::{SequenceLab, damage};
use crate::lab::Exercise;
use crate::lab::exercise::{
    Challenge, Part, Problem, PutBack, Task, Verdict, checksum_terms, first_fit, rehearse,
    with_random_message,
};
use crate::lab::prose::count;
use crate::scenario::Scenario;

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "restore",
        part: Part::Decoder,
        title: "Put the lost bit back",
        pose: restore,
    },
    Exercise {
        id: "steer",
        part: Part::Adversary,
        title: "Forge another word",
        pose: steer,
    },
];

fn store(random: &mut Random) -> Result<(Scenario, SequenceLab)> {
    let n = 9 + random.below(4);
    let query = format!("n={n}&a={}", random.below(n + 1));
    let scenario = with_random_message::<SequenceLab>(&query, random)?;
    let (lab, _) = rehearse::<SequenceLab>(&scenario)?;
    Ok((scenario, lab))
}

fn to_bits(word: &[Symbol]) -> Vec<bool> {
    word.iter().map(|&symbol| symbol == 1).collect()
}

fn spell(word: &[Symbol]) -> String {
    codes_core::bits::to_text(&to_bits(word))
}

fn restore(random: &mut Random) -> Result<Problem> {
    let (mut solution, lab) = store(random)?;
    let (stored, lost) = (to_bits(&lab.sent), random.below(lab.sent.len()));
    solution.damage = vec![damage::deletion(lost)];
    let code = Vt::containing(&stored)?;
    let (a, modulus) = (code.residue(), stored.len() + 1);
    let repair = code.decode(&[&stored[..lost], &stored[lost + 1..]].concat())?;
    let (shortfall, ones) = (repair.discrepancy, repair.weight);
    let rule = if stored[lost] {
        format!(
            "a 1 with {} to its left",
            count(shortfall - ones - 1, "zero")
        )
    } else {
        format!("a 0 with {} to its right", count(shortfall, "one"))
    };
    let judge = move |word: &[Symbol]| match code.checksum(&to_bits(word)) {
        checksum if checksum == a => Verdict::right(format!(
            "The positions of the ones add up to {a} modulo {modulus} again. Every place in the same run gives this word."
        )),
        checksum => Verdict::wrong(format!(
            "The positions beneath your word add up to {checksum} modulo {modulus}, not {a}."
        )),
    };
    Ok(Problem {
        question: format!(
            "This word has lost one bit. As it was sent, the positions of its ones added up to {a} modulo {modulus}. Pick a place for the lost bit, and give its value."
        ),
        hints: vec![
            format!("Add up the positions of the ones. How much must be added to reach {a}, modulo {modulus}?"),
            "Putting a 0 back adds the number of ones to its right. Putting a 1 back adds all the ones, the zeros to its left, and 1.".to_owned(),
            format!("The sum is {shortfall} short, and the word has {}.", count(ones, "one")),
        ],
        key: format!(
            "The sum is {shortfall} short in a word with {}, so it lost {rule}: {}.",
            count(ones, "one"),
            spell(&lab.sent)
        ),
        solution,
        task: Task::Puzzle(Box::new(PutBack {
            caption: "Each 1 adds its position to the checksum.".to_owned(),
            stored: lab.sent,
            lost,
            q: 2,
            first: 1,
            labels: ["bits", "adds"],
            evidence: Box::new(|word| checksum_terms(to_bits(word))),
            judge: Box::new(judge),
        })),
    })
}

fn steer(random: &mut Random) -> Result<Problem> {
    const FARTHEST: usize = 6;
    let (start, lab) = store(random)?;
    let (forged, mut edits) = first_fit(|| {
        let data: Vec<Symbol> = lab.data.iter().map(|_| random.coin().into()).collect();
        let forged = lab.code.encode(&data, &mut Unobserved)?;
        let is_near = distance(&lab.sent, &forged, FARTHEST).is_some_and(|edits| edits > 0);
        let edits = damage::between(&lab.sent, &forged).filter(|_| is_near);
        Ok(edits.map(|edits| (forged, edits)))
    })?;
    // The decoder makes the last edit.
    edits.pop();
    let (least, wanted) = (edits.len(), spell(&forged));
    let shared = lab.sent.len() - least.div_ceil(2);
    let solution = Scenario {
        damage: edits,
        ..start.clone()
    };
    let challenge = Challenge::adding(
        start,
        &[damage::DELETE, damage::INSERT],
        move |attempt, overview| {
            let (_, run) = rehearse::<SequenceLab>(attempt)?;
            Ok(match run.answer {
                Ok(answer) if answer.word == forged => {
                    Verdict::of_attack(overview.outcome, attempt.damage.len(), least, "edit")
                }
                Ok(answer) => Verdict::wrong(format!(
                    "The decoder answers {}, not {}. Step back to see where its count leads.",
                    spell(&answer.word),
                    spell(&forged)
                )),
                Err(_) => Verdict::wrong(
                    "The decoder gives up: what arrives is more than one edit from every codeword.",
                ),
            })
        },
    );
    Ok(Problem {
        question: format!(
            "The word {wanted} is a codeword too. Delete and insert as few bits as you can, so that the decoder answers with it."
        ),
        hints: vec![
            "Find the longest sequence that both words contain, with gaps allowed. Those bits can stay.".to_owned(),
            format!("The two words have {shared} bits in common, in order."),
            "You need not go all the way: the decoder makes the last edit for you.".to_owned(),
        ],
        key: format!("The words are {} edits apart. Make any {least} of them, and the decoder makes the last.", least + 1),
        solution,
        task: Task::Challenge(challenge),
    })
}
