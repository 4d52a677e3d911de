//! A sentence for each step of an estimator.

use codes_core::traces::{Duel, Method, Test};

use super::run::{Estimate, Ranking, Step};
use super::{TracesLab, id_of, overview, spell};
use crate::lab::Narration;
use crate::lab::prose::{agree, count, count_or_none, decimal, grouped};

const THESIS: &str = "Sima (2022), Section 7.3";

pub fn narrate(lab: &TracesLab, run: &Estimate, step: Step) -> Narration {
    let (traces, k) = (run.traces.len(), lab.settings.k);
    match step {
        Step::Channel => {
            let lost = run.lost.iter().flatten().filter(|&&is_lost| is_lost).count();
            let is_changed = !run.meddling.cut.is_empty() || !run.meddling.toggled.is_empty();
            let yours = if is_changed { ", counting the damage done by hand" } else { "" };
            Narration::new(0, format!(
                "**Each trace loses every bit of the hidden word with probability {}.** In {}, {} fell out{yours}. Click any bit to change its fate.",
                decimal(run.meddling.q), count(traces, "trace"), count_or_none(lost, "bit")
            ))
        }
        Step::Received if lab.settings.method == Method::Majority => Narration::new(0,
            "**The gaps close, and nothing shows where they were.** Majority has only these to go by: it makes no use of the reference."),
        Step::Received => Narration::new(0, format!(
            "**The gaps close, and nothing shows where they were.** The estimator gets these and the reference, which should be within {} and {} of the hidden word.",
            count(k, "deletion"), count(k, "insertion")
        )),
        Step::Candidates => Narration::new(1, format!(
            "**The hidden word should be one of {}**: all that the reference becomes when it loses {} and gains as many.",
            count(run.problem.candidates().len(), "candidate"), count(k, "bit")
        ))
        .formula("x∈B_k(y)"),
        Step::Marker(index) => of_marker(run, index).source(THESIS),
        Step::Predict(index) => of_prediction(&run.duels[index]).source(THESIS),
        Step::Observe(index) => of_observation(run, &run.duels[index]),
        Step::Ranking(index) => of_ranking(lab, &run.rankings[index]),
        Step::Ballot(bit) if run.ballots[bit].votes == [0, 0] => Narration::new(1, format!(
            "**No trace has a bit left to vote with**, so bit {} is set to {}.", bit + 1, run.answer[bit]
        )),
        Step::Ballot(bit) => {
            let [zeros, ones] = run.ballots[bit].votes;
            let waiting = zeros.min(ones);
            let sequel = match waiting {
                0 => "All agree, and move on".to_owned(),
                _ => format!("The traces that agree move on; {} {} taken to have lost this bit, and {}", grouped(waiting), agree(waiting, "is", "are"), agree(waiting, "waits", "wait")),
            };
            Narration::new(1, format!(
                "**Bit {} is {}**, by {} to {}. {sequel}.",
                bit + 1, run.answer[bit], count(zeros.max(ones), "vote"), grouped(waiting)
            ))
            .source("Batu, Kannan, Khanna and McGregor (2004)")
        }
        Step::Verdict => Narration::new(overview::stages(lab.settings.method).len() - 1, of_verdict(lab, run)),
    }
}

fn of_marker(run: &Estimate, index: usize) -> Narration {
    let Duel { split, marker, .. } = &run.duels[index];
    let choice = match marker.len() {
        1 => "That early, the marker is a single 1".to_owned(),
        _ => format!(
            "Just one of them has the marker {} ending there",
            spell(marker)
        ),
    };
    Narration::new(
        2,
        format!(
            "**Duel {} of {}: the champion meets the next candidate.** They first differ at bit {}. {choice}, so their indicator vectors, which show where it starts, differ.",
            grouped(index + 1),
            grouped(run.duels.len()),
            split + 1
        ),
    )
}

fn of_prediction(duel: &Duel) -> Narration {
    let [champion, challenger] = duel.predictions.map(decimal);
    match duel.test {
        Test::Window(place) => Narration::new(3, format!(
            "**Deletions slide the marker to the left.** The rivals disagree most on how often a trace shows it at place {}: the champion predicts {champion}, the challenger {challenger}.",
            place + 1
        ))
        .formula(r"P_i=p^{|w|+i−1}∑_j\,C(j−1,i−1)\,q^{j−i}G_j"),
        Test::Moment(order) => {
            let why = if order == 0 { "It is simply the number of markers" } else { "All lower moments are equal" };
            Narration::new(3, format!(
                "**The indicator vectors differ in their moment of order {order}**: {champion} for the champion, {challenger} for the challenger. {why}."
            ))
            .formula(format!(r"M_{{{order}}}=∑_j\,C(j−1,{order})\,1_w(x)_j"))
        }
    }
}

fn of_observation(run: &Estimate, duel: &Duel) -> Narration {
    let (traces, observed) = (run.traces.len(), decimal(duel.observed));
    let finding = match duel.test {
        Test::Window(_) => format!(
            "It shows there in {} of {}, a share of {observed}",
            grouped((duel.observed * traces as f64).round() as usize),
            count(traces, "trace")
        ),
        Test::Moment(_) => {
            format!("Corrected for the deletions, the traces put the moment at {observed}")
        }
    };
    let result = if duel.winner() == duel.rivals[0] {
        "The champion stays"
    } else {
        "The challenger takes over"
    };
    let aside = match run.truth {
        Some(truth) if truth == duel.winner() => {
            " It is the hidden word, though the estimator cannot know."
        }
        Some(truth) if duel.rivals.contains(&truth) => " That knocks out the hidden word.",
        _ => " Neither is the hidden word, so either may win.",
    };
    Narration::new(
        4,
        format!("{finding}. **{result}**: the other’s prediction is no nearer.{aside}"),
    )
}

fn of_ranking(lab: &TracesLab, ranking: &Ranking) -> Narration {
    let traces = count(ranking.traces, "trace");
    if lab.settings.method == Method::Mean {
        let error = decimal(-ranking.scores[ranking.leader]);
        let sentence = format!(
            "**Over {traces}, how often is each place a 1?** Every candidate predicts such a curve, and the nearest has a squared error of {error}."
        );
        return Narration::new(2, sentence).formula(r"\min_x∑_i(P_i(x)−f_i)^2");
    }
    let alive = ranking
        .scores
        .iter()
        .filter(|score| score.is_finite())
        .count();
    Narration::new(2, format!(
        "**After {traces}, {} {} possible.** A candidate is out once some trace cannot be cut from it; the rest are ranked by the number of ways in which they give the traces.",
        count(alive, "candidate"), agree(alive, "is", "are")
    ))
    .formula(r"\max_x∏_t\text{ways}(x→t)")
}

fn of_verdict(lab: &TracesLab, run: &Estimate) -> String {
    let method = id_of(lab.settings.method);
    if run.answer == lab.hidden {
        return format!(
            "**The “{method}” method has found the hidden word.** The other rows are what its rivals make of the same traces; **Race** compares them on many words."
        );
    }
    let cause = match run.truth {
        _ if !run.meddling.cut.is_empty() => {
            "A bit that every trace has lost looks like a bit that was never there"
        }
        _ if lab.settings.method == Method::Majority => {
            "One wrong vote puts the pointers out of step"
        }
        None => "The hidden word was not among the candidates",
        Some(_) => "Chance favoured a rival, which more traces make less likely",
    };
    format!(
        "**The “{method}” method answers with another word**, and nothing warns of it. {cause}."
    )
}
