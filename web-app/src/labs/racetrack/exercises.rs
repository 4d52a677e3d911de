//! Exercises: splice two reads, and time slips so that no head sees a cell.

use codes_core::racetrack::{Fault, Heads};
use codes_core::{Random, Result, Symbol};

use super::close_up::{TRACK, bit, hue};
use super::{RacetrackLab, damage};
use crate::lab::Exercise;
use crate::lab::exercise::{
    Challenge, Part, Problem, PutBack, Task, Verdict, rehearse, with_random_message,
};
use crate::lab::prose::{agree, count, list};
use crate::scene::{Cell, Mark, Paint, Target};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "splice",
        part: Part::Decoder,
        title: "Splice two reads",
        pose: splice,
    },
    Exercise {
        id: "hide",
        part: Part::Adversary,
        title: "Hide a cell from every head",
        pose: hide,
    },
];

/// What two heads made of a track that slipped once.
#[derive(Clone)]
struct Reads {
    heads: Heads,
    reads: Vec<Vec<bool>>,
}

impl Reads {
    /// Of the slips that make head 1's read of `track`, the one that suits head 2 best: its read.
    fn second_from(&self, track: &[Symbol]) -> Option<Vec<bool>> {
        let track: Vec<bool> = track.iter().map(|&symbol| symbol == 1).collect();
        let slipped = |cell| self.heads.read(&track, &[Fault::Slip(cell)]).ok();
        let fitting = (0..track.len())
            .filter_map(slipped)
            .filter(|reads| reads[0] == self.reads[0]);
        fitting
            .map(|mut reads| reads.swap_remove(1))
            .min_by_key(|read| self.misfits(read))
    }

    fn misfits(&self, second: &[bool]) -> usize {
        second
            .iter()
            .zip(&self.reads[1])
            .filter(|(would, did)| would != did)
            .count()
    }

    /// Head 2's read as it is, beneath head 1's; or as it would be, beneath a whole track.
    fn evidence(&self, word: &[Symbol]) -> Vec<Cell> {
        let second = if word.len() == self.reads[1].len() {
            self.reads[1].clone()
        } else {
            self.second_from(word).unwrap_or_default()
        };
        let cell = |(would, did): (&bool, &bool)| {
            bit(*would).in_class(hue(1)).marked(if would == did {
                Mark::None
            } else {
                Mark::Damaged
            })
        };
        second.iter().zip(&self.reads[1]).map(cell).collect()
    }

    fn judge(&self, track: &[Symbol]) -> Verdict {
        match self.second_from(track).map(|second| self.misfits(&second)) {
            Some(0) => Verdict::right("One slip of your track gives both reads exactly."),
            Some(misfits) => Verdict::wrong(format!(
                "Beneath your track is what head 2 would have read. It differs from the real read in {}.",
                count(misfits, "marked bit")
            )),
            None => Verdict::wrong(
                "With head 1 so far along, head 2 would be past the end of the track.",
            ),
        }
    }
}

fn splice(random: &mut Random) -> Result<Problem> {
    let t = 12 + random.below(3);
    let mut solution = with_random_message::<RacetrackLab>(&format!("n=32&k=1&d=2&t={t}"), random)?;
    let lost = 1 + random.below(31 - t);
    solution.damage = vec![damage::entry(Fault::Slip(lost))];
    let (_, run) = rehearse::<RacetrackLab>(&solution)?;
    // The lost bit may as well be the last of its run, which is where the reads part.
    let parting = run.first_disagreement().unwrap_or(lost);
    let (column, value) = (parting + 1, u8::from(run.track[parting]));
    let reads = Reads {
        heads: run.code.heads(),
        reads: run.reads,
    };
    let shown = reads.clone();
    Ok(Problem {
        question: format!(
            "The track slipped once, so head 1 skipped a cell, and head 2 skipped the one {t} further on. \
             Repair the read of head 1: pick a place for its lost bit, and give the value."
        ),
        hints: vec![
            "Up to the cell that head 1 skipped, both reads are right, and so they agree."
                .to_owned(),
            "Where they first differ, head 1 has run ahead, and head 2 is still right.".to_owned(),
            format!("They first differ in column {column}."),
        ],
        key: format!(
            "The reads first differ in column {column}. Head 2 has a {value} there, which is the bit that head 1 lost."
        ),
        solution,
        task: Task::Puzzle(Box::new(PutBack {
            caption: "Each head reads the whole track, less the one cell that it skipped."
                .to_owned(),
            stored: run.track.into_iter().map(Symbol::from).collect(),
            lost: parting,
            q: 2,
            first: 1,
            labels: ["1", "2"],
            evidence: Box::new(move |word| shown.evidence(word)),
            judge: Box::new(move |track| reads.judge(track)),
        })),
    })
}

fn hide(random: &mut Random) -> Result<Problem> {
    let (d, t) = (2 + random.below(2), 4 + random.below(4));
    let query = format!("n=32&k={}&d={d}&t={t}", d - 1);
    let start = with_random_message::<RacetrackLab>(&query, random)?;
    let hidden = (d - 1) * t + random.below(5);
    let slips: Vec<usize> = (0..d).rev().map(|head| hidden - head * t).collect();
    let mut solution = start.clone();
    solution.damage = slips
        .iter()
        .map(|&cell| damage::entry(Fault::Slip(cell)))
        .collect();
    let cell = hidden + 1;
    let challenge = Challenge::adding(start, &[damage::SLIP_TOOL], move |attempt, _| {
        let (_, run) = rehearse::<RacetrackLab>(attempt)?;
        let has_seen = |&head: &usize| run.sources(head - 1).any(|source| source.cell == hidden);
        let witnesses: Vec<usize> = (1..=d).filter(has_seen).collect();
        let made = count(run.faults.len(), "slip");
        let verdict = match witnesses.len() {
            0 if run.faults.len() <= d => Verdict::right(format!(
                "With {made}, every head skips cell {cell}. Nothing in the reads says what it holds."
            )),
            0 => Verdict::wrong(format!(
                "Every head skips cell {cell}, but fewer than {made} will do."
            )),
            heads => Verdict::wrong(format!(
                "{} {} still {} the outlined cell {cell}. The pins show where each head was at each slip.",
                agree(heads, "Head", "Heads"),
                list(&witnesses),
                agree(heads, "reads", "read"),
            )),
        };
        Ok(verdict.marking([Target::new(TRACK, 0, hidden)], Paint::Accent))
    });
    let numbers: Vec<usize> = slips.iter().map(|slip| slip + 1).collect();
    Ok(Problem {
        question: format!(
            "The {d} heads stand {t} cells apart. Make the track slip as few times as you can, so that no head reads cell {cell}. \
             Clicking a cell of the track makes head 1 skip it."
        ),
        hints: vec![
            format!("When head 1 skips cell $p$, head 2 skips cell $p+{t}$."),
            format!(
                "Each slip hides cell {cell} from one head at most, so you need one for each head."
            ),
        ],
        key: format!(
            "Slips with head 1 at cells {}: each comes just as another head is over cell {cell}.",
            list(&numbers)
        ),
        solution,
        task: Task::Challenge(challenge),
    })
}
