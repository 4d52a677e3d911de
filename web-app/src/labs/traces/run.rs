//! One hidden word through the channel, and one estimator's record.

use codes_core::traces::{self, Ballot, Bits, Duel, Method, Problem};
use codes_core::{Random, Record};

use super::TracesLab;
use super::damage::Meddling;
use crate::scenario::Damage;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Channel,
    Received,
    Candidates,
    /// The three parts of one duel.
    Marker(usize),
    Predict(usize),
    Observe(usize),
    /// One of the rankings.
    Ranking(usize),
    /// The vote on one bit.
    Ballot(usize),
    Verdict,
}

/// The candidates' scores after the first so many traces.
pub struct Ranking {
    pub traces: usize,
    pub scores: Vec<f64>,
    pub leader: usize,
}

pub struct Estimate {
    pub meddling: Meddling,
    pub reference: Bits,
    /// For each trace, which bits it lost. The estimator is never told.
    pub lost: Vec<Vec<bool>>,
    pub traces: Vec<Bits>,
    pub problem: Problem,
    pub duels: Vec<Duel>,
    pub rankings: Vec<Ranking>,
    pub ballots: Vec<Ballot>,
    pub answer: Bits,
    /// The hidden word's place among the candidates.
    pub truth: Option<usize>,
    pub steps: Vec<Step>,
}

impl Estimate {
    pub fn new(lab: &TracesLab, damage: &[Damage], seed: u32) -> Self {
        let (settings, meddling) = (lab.settings, Meddling::of(lab, damage));
        let mut reference = edited(&lab.hidden, settings.k, &mut Random::new(seed));
        for &at in &meddling.flipped {
            reference[at] ^= 1;
        }
        let lost: Vec<_> = (0..meddling.traces)
            .map(|trace| meddling.losses(trace, settings.n, seed))
            .collect();
        let survivors = |lost: &Vec<bool>| {
            let kept = lab
                .hidden
                .iter()
                .zip(lost)
                .filter(|(_, is_lost)| !**is_lost);
            kept.map(|(&bit, _)| bit).collect()
        };
        let problem = Problem::new(&reference, settings.k, meddling.q, settings.ell)
            .expect("set_up and check accepted these");
        let mut run = Self {
            traces: lost.iter().map(survivors).collect(),
            truth: problem.candidates().binary_search(&lab.hidden).ok(),
            meddling,
            reference,
            lost,
            problem,
            duels: Vec::new(),
            rankings: Vec::new(),
            ballots: Vec::new(),
            answer: Bits::new(),
            steps: vec![Step::Channel, Step::Received],
        };
        match settings.method {
            Method::Window | Method::Moment => run.hold_knockout(settings.method),
            Method::Mean => run.rank(Problem::mean_scores),
            Method::Likelihood => run.rank(Problem::log_likelihoods),
            Method::Majority => run.vote(settings.looks_ahead),
        }
        run.steps.push(Step::Verdict);
        run
    }

    pub fn candidate(&self, index: usize) -> &Bits {
        &self.problem.candidates()[index]
    }

    /// The estimator's favourite at a step, if it has one.
    pub fn guess(&self, step: Step) -> Option<&[u16]> {
        Some(match step {
            Step::Channel => return None,
            Step::Received => &self.traces[0],
            Step::Candidates => &self.reference,
            Step::Marker(duel) | Step::Predict(duel) => self.candidate(self.duels[duel].rivals[0]),
            Step::Observe(duel) => self.candidate(self.duels[duel].winner()),
            Step::Ranking(ranking) => self.candidate(self.rankings[ranking].leader),
            Step::Ballot(bit) => &self.answer[..=bit],
            Step::Verdict => &self.answer,
        })
    }

    fn hold_knockout(&mut self, method: Method) {
        let mut record = Record::new();
        let winner = self.problem.knockout(method, &self.traces, &mut record);
        (self.answer, self.duels) = (self.candidate(winner).clone(), record.steps);
        self.steps.push(Step::Candidates);
        for duel in self.telling_duels(winner) {
            self.steps
                .extend([Step::Marker(duel), Step::Predict(duel), Step::Observe(duel)]);
        }
    }

    /// Of hundreds of duels the timeline shows the first, the winner's entry and its closest call,
    /// and the hidden word's entry and defeat.
    fn telling_duels(&self, winner: usize) -> Vec<usize> {
        let all = || 0..self.duels.len();
        let entry = |candidate: usize| candidate.checked_sub(1);
        let doubt = |&index: &usize| {
            let Duel {
                predictions: [own, other],
                observed,
                ..
            } = self.duels[index];
            (observed - own) / (other - own)
        };
        let defences = all().filter(|&index| self.duels[index].rivals[0] == winner);
        let closest = defences.max_by_key(|index| (doubt(index) * 1e6).round() as i64);
        let is_defeat = |&index: &usize| {
            let duel = &self.duels[index];
            self.truth
                .is_some_and(|truth| duel.rivals.contains(&truth) && duel.winner() != truth)
        };
        let chosen = [
            Some(0),
            entry(winner),
            closest,
            self.truth.and_then(entry),
            all().find(is_defeat),
        ];
        all()
            .filter(|&index| chosen.contains(&Some(index)))
            .collect()
    }

    fn rank(&mut self, scores: fn(&Problem, &[Bits]) -> Vec<f64>) {
        let total = self.traces.len();
        let doubling = (0..)
            .map(|power| 1 << power)
            .take_while(|&count| count < total);
        self.steps.push(Step::Candidates);
        for traces in doubling.chain([total]) {
            let scores = scores(&self.problem, &self.traces[..traces]);
            let leader = traces::best(&scores);
            self.answer = self.candidate(leader).clone();
            self.steps.push(Step::Ranking(self.rankings.len()));
            self.rankings.push(Ranking {
                traces,
                scores,
                leader,
            });
        }
    }

    fn vote(&mut self, looks_ahead: bool) {
        let mut record = Record::new();
        self.answer =
            traces::majority(self.reference.len(), &self.traces, looks_ahead, &mut record);
        self.ballots = record.steps;
        self.steps.extend((0..self.ballots.len()).map(Step::Ballot));
    }
}

/// Another word, made by `k` random deletions and insertions.
pub fn edited(word: &Bits, k: usize, random: &mut Random) -> Bits {
    loop {
        let mut other = word.clone();
        for _ in 0..k {
            other.remove(random.below(word.len()));
            other.insert(random.below(word.len()), random.coin().into());
        }
        if other != *word {
            return other;
        }
    }
}
