//! Exercises: find a strand from its reads, and lose a file by destroying as little as can be.

use codes_core::pipeline::alignment::Stack;
use codes_core::pipeline::bases::{UNKNOWN, spell};
use codes_core::pipeline::{Base, reads};
use codes_core::{Parameters, Random, Result};

use super::moment::Stage;
use super::pictures::{READS, STACK, base_cell, ragged};
use super::{PipelineLab, damage};
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, rehearse,
};
use crate::lab::prose::{count, list};
use crate::lab::{Exercise, Lab};
use crate::scenario::{Message, Scenario};
use crate::scene::{Cell, Grid, Label, Mark, Paint, Rect, Scene, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "consensus",
        part: Part::Decoder,
        title: "Rebuild the strand",
        pose: consensus,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "Use up the parities",
        pose: defeat,
    },
];

/// The bases of the stretch to be found.
const LENGTH: usize = 12;

fn scenario(parameters: Parameters, stage: Stage, random: &mut Random) -> Scenario {
    Scenario {
        parameters,
        message: Message::Random(random.bits()),
        seed: random.below(10_000) as u32,
        step: stage as usize,
        ..Scenario::of_lab(PipelineLab::INFO.id)
    }
}

/// Reads of a stretch of DNA, each one edit away from it.
struct Pile {
    reads: Vec<Vec<Base>>,
    strand: Vec<Base>,
}

fn consensus(random: &mut Random) -> Result<Problem> {
    let parameters = Parameters::new()
        .with("bytes", 60)
        .with("loss", 0)
        .with("skew", 0)
        .with("reversed", 0);
    let solution = scenario(parameters, Stage::Align, random);
    let (lab, _) = rehearse::<PipelineLab>(&solution)?;
    let strand = lab.strands[lab.followed()][16..][..LENGTH].to_vec();
    // No read is the answer as it stands: one substitution, two deletions and two insertions.
    let places = random.distinct(5, LENGTH - 1);
    let edit = |kind: usize| {
        let (mut read, at) = (strand.clone(), places[kind]);
        match kind {
            0 => read[at] ^= 1 + random.below(3) as Base,
            1 | 2 => _ = read.remove(at),
            _ => read.insert(at, random.below(4) as Base),
        }
        read
    };
    let edited: Vec<_> = (0..5).map(edit).collect();
    let reads: Vec<_> = random
        .distinct(5, 5)
        .into_iter()
        .map(|kind| edited[kind].clone())
        .collect();
    let level = reads
        .iter()
        .position(|read| read.len() == LENGTH)
        .unwrap_or(0)
        + 1;
    Ok(Problem {
        question: format!("These are reads of the same {LENGTH} bases. Each has one base wrong, missing or extra. Type the {LENGTH} bases."),
        hints: vec![
            "A short read has lost a base and a long one has gained one. After that place, its columns are off by one.".to_owned(),
            format!("Read {level} has the right length, so it is right in all but one base. Use it as the draft."),
            "Walk along the draft with a finger on each other read, and find the base that all four outvote.".to_owned(),
        ],
        key: format!("{}: read {level} with base {} changed. The decoder’s timeline aligns and votes in the same way, on whole strands.", spell(&strand), places[0] + 1),
        solution,
        task: Task::Puzzle(Box::new(Pile { reads, strand })),
    })
}

impl Pile {
    fn typed(answer: &Answer) -> Option<Vec<Base>> {
        let bases = reads::parse(answer.text.as_bytes()).ok()?.concat();
        (bases.len() == LENGTH && !bases.contains(&UNKNOWN)).then_some(bases)
    }

    /// How many edits each read is from `draft`.
    fn edits(&self, draft: &[Base]) -> Vec<usize> {
        let stack = Stack::new(draft, &self.reads);
        let edits = |row: &Vec<Base>| row.iter().zip(&stack.draft).filter(|(a, b)| a != b).count();
        stack.rows.iter().map(edits).collect()
    }

    fn aligned(&self, draft: &[Base]) -> Grid {
        let stack = Stack::new(draft, &self.reads);
        let cell = |(&base, &drafted): (&Base, &Base)| {
            base_cell(base).marked(if base == drafted {
                Mark::None
            } else {
                Mark::Damaged
            })
        };
        let rows = [&stack.draft].into_iter().chain(&stack.rows);
        let rows = rows.map(|row| row.iter().zip(&stack.draft).map(cell).collect());
        let note = |edits: usize| {
            Label::new(
                count(edits, "edit"),
                if edits > 1 {
                    Paint::Damage
                } else {
                    Paint::Mend
                },
            )
        };
        Grid {
            row_labels: [Label::new("", Paint::Soft)]
                .into_iter()
                .chain(Label::all(1..=self.reads.len()))
                .collect(),
            row_notes: [Label::new("yours", Paint::Accent)]
                .into_iter()
                .chain(self.edits(draft).into_iter().map(note))
                .collect(),
            ..ragged(
                STACK,
                "The reads, aligned with your answer".to_owned(),
                rows.collect(),
            )
        }
    }
}

impl Puzzle for Pile {
    fn form(&self) -> Form {
        Form {
            caption: "Each row is one read, as the sequencer gave it.".to_owned(),
            most_picks: 0,
            typed: Some("The bases"),
        }
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let grid = checked.and_then(Self::typed).map_or_else(
            || {
                let cells =
                    |read: &Vec<Base>| read.iter().copied().map(base_cell).collect::<Vec<Cell>>();
                let reads = ragged(
                    READS,
                    "The reads".to_owned(),
                    self.reads.iter().map(cells).collect(),
                );
                Grid {
                    row_labels: Label::all(1..=self.reads.len()),
                    ..reads
                }
            },
            |draft| self.aligned(&draft),
        );
        let room: Rect = viewport
            .inner()
            .trimmed(18.0, Grid::TITLE_HEIGHT, 56.0, 4.0);
        let mut scene = Scene::new(viewport);
        scene.add(grid.fitted(room, 60.0));
        scene
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let Some(draft) = Self::typed(answer) else {
            return Verdict::wrong(format!("Type {LENGTH} letters, each A, C, G or T."));
        };
        let far: Vec<usize> = (1..)
            .zip(self.edits(&draft))
            .filter(|&(_, edits)| edits > 1)
            .map(|(read, _)| read)
            .collect();
        if far.is_empty() {
            return Verdict::right("Every read is within one edit of your strand.");
        }
        Verdict::wrong(format!(
            "More than one edit is needed to explain read {}. Look for a column in which most reads are red.",
            list(&far)
        ))
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: Vec::new(),
            text: spell(&self.strand),
        }
    }
}

fn defeat(random: &mut Random) -> Result<Problem> {
    let (start, lab, run) = loop {
        let parameters = Parameters::new()
            .with("bytes", 90 + random.below(150))
            .with("coverage", 6)
            .with("loss", 0.1);
        let start = scenario(parameters, Stage::Copies, random);
        let (lab, run) = rehearse::<PipelineLab>(&start)?;
        if (1..lab.parities()).contains(&run.erased(&lab)) {
            break (start, lab, run);
        }
    };
    let (erased, parities) = (run.erased(&lab), lab.parities());
    let least = parities - erased + 1;
    let (sound, gone): (Vec<usize>, Vec<usize>) =
        (0..lab.slots()).partition(|&slot| run.received(&lab, slot).is_some());
    let solution = Scenario {
        damage: sound[..least]
            .iter()
            .copied()
            .map(damage::destroy)
            .collect(),
        ..start.clone()
    };
    Ok(Problem {
        question: format!(
            "This file has {} and {}, and the tube has not kept them all. Destroy as few more as it takes to lose the file.",
            count(lab.data_slots(), "data strand"),
            count(parities, "parity strand")
        ),
        hints: vec![
            "Data and parity strands are worth the same. Destroying one that would not have come through is wasted.".to_owned(),
            "A strand can have reads and still fail its checksum. Step on to the slots to see which are erased already.".to_owned(),
        ],
        key: format!("Any {} but {}: ${erased} + {least} > {parities}$.", count(least, "strand"), list(&gone)),
        solution,
        task: Task::Challenge(Challenge::defeat(start, &[damage::DESTROY, damage::RESTORE], least, "strand")),
    })
}
