//! Every deletion from one small array, and the count that bounds all codes.

use codes_core::crisscross::BitArray;
use codes_core::crisscross::deletion::ball::Ball;
use codes_core::{Parameters, Random, Result};

use super::meeting::Meeting;
use super::narration::PAPER;
use super::panels::one_of_three;
use super::{DeletionLab, Run, damage, overview};
use crate::figures::lines;
use crate::lab::prose::{agree, count};
use crate::lab::{Choice, Control, Gesture, Narration, Overview, Pointing, Stroke, Tool};
use crate::scenario::Damage;
use crate::scene::{Cell, Face, Paint, Scene, Target, Viewport};

/// With a row and a column from 1, flips a cell of the small array.
pub const FLIP: char = 'b';

pub const ARRAY: u8 = 3;
const DELETIONS: u8 = 4;
const RESULT: u8 = 5;

const SIDES: std::ops::RangeInclusive<usize> = 3..=12;

const ARRAYS: [(&str, &str); 4] = [
    ("example", "Example 1"),
    ("zeros", "zeros"),
    ("chessboard", "chessboard"),
    ("random", "random"),
];

const EXAMPLE_1: &str =
    "010111010 111000100 101000010 011101010 011010010 011001010 010000010 111111100 101111010";

const STAGES: [&str; 5] = [
    "Delete in every way",
    "Find the coincidences",
    "Most balls are large",
    "Pack the balls",
    "Insert instead",
];

/// The array that `array` and `side` name. A side other than 9 crops or tiles the example.
pub fn specimen(parameters: &Parameters) -> Result<BitArray> {
    let side = parameters.integer("side", 9, SIDES)?;
    let kind = parameters.choice("array", &ARRAYS.map(|(id, _)| (id, id)))?;
    let (example, mut random) = (BitArray::from_text(EXAMPLE_1), Random::new(side as u32));
    Ok(BitArray::from_fn(side, side, |[row, col]| match kind {
        "example" => example.get([row % 9, col % 9]),
        "chessboard" => (row + col) % 2 == 1,
        "random" => random.coin(),
        _ => false,
    }))
}

pub fn flipped(specimen: &BitArray, damage: &[Damage]) -> BitArray {
    let mut array = specimen.clone();
    for entry in damage {
        if let (FLIP, &[row, col]) = (entry.kind, &entry.numbers[..]) {
            array.add([row as usize - 1, col as usize - 1], true);
        }
    }
    array
}

pub fn flip(entries: &mut Vec<Damage>, stroke: &Stroke, specimen: &BitArray) {
    for &at in &stroke.targets {
        if at.figure == ARRAY && lines::cell(at, specimen).is_some() {
            damage::toggle(entries, Damage::new(FLIP, [at.row + 1, at.col + 1]));
        }
    }
}

fn ball_of(array: &BitArray) -> Ball {
    Ball::of(array).expect("the specimen is small")
}

/// The deletions that give the same result as `deletion`, itself among them.
fn twins(ball: &Ball, deletion: usize) -> impl Iterator<Item = usize> {
    (0..ball.result_of.len())
        .filter(move |&other| ball.result_of[other] == ball.result_of[deletion])
}

impl DeletionLab {
    pub(super) fn introduce_ball(&self, overview: &mut Overview, run: &Run) {
        let words = [
            "The deletion ball",
            "All that one array can become by losing a row and a column.",
            "The argument",
        ];
        overview::introduce(overview, words, &STAGES);
        let (ball, side) = (ball_of(&run.specimen), run.specimen.rows().len());
        overview.tools = vec![Tool::new(
            "Flip",
            Gesture::Paint,
            "Change the array, and watch its ball change",
        )];
        overview.controls = vec![
            Control::Choice(Choice::new(
                "array",
                "Array",
                self.parameters.get("array"),
                &ARRAYS,
            )),
            Control::number("side", "Side $n$", side, SIDES),
        ];
        overview.facts = vec![
            ("Deletions".to_owned(), ball.result_of.len().to_string()),
            (
                "Different results".to_owned(),
                ball.results.len().to_string(),
            ),
        ];
    }
}

pub fn view(array: &BitArray, step: usize, viewport: Viewport) -> (Scene, Narration) {
    let (ball, side) = (ball_of(array), array.rows().len());
    let meeting = || Meeting::new(array, [side / 3; 2]);
    let scene = match step {
        3 => meeting().by_deletion(viewport),
        4 => meeting().by_insertion(viewport),
        _ => draw(array, &ball, step, viewport),
    };
    (scene, narrate(&ball, side, step).source(PAPER))
}

fn draw(array: &BitArray, ball: &Ball, step: usize, viewport: Viewport) -> Scene {
    let side = array.rows().len();
    let is_shared = |deletion: usize| twins(ball, deletion).count() > 1;
    let shown = (0..side * side)
        .find(|&deletion| is_shared(deletion))
        .unwrap_or(0);
    let result = &ball.results[ball.result_of[shown]];
    let deletion = |[row, col]: [usize; 2]| {
        let (at, number) = (row * side + col, ball.result_of[row * side + col]);
        Cell::new(Face::Number(number as u16 + 1))
            .in_class(number)
            .faint_if(step == 1 && !is_shared(at))
            .focused_if(at == shown || step == 1 && ball.result_of[shown] == number)
    };
    let title = format!("Result {}", ball.result_of[shown] + 1);
    let mut grids = [
        lines::grid(ARRAY, "The array", [side; 2], &|at| {
            Cell::new(Face::Bit(array.get(at)))
        }),
        lines::grid(
            DELETIONS,
            "Result, by lost row and column",
            [side; 2],
            &deletion,
        ),
        lines::grid(RESULT, title, [side - 1; 2], &|at| {
            Cell::new(Face::Bit(result.get(at)))
        }),
    ];
    for (twin, paint) in twins(ball, shown)
        .zip([Paint::Damage, Paint::Accent])
        .take(1 + usize::from(step == 1))
    {
        let cross = lines::outline_cross([twin / side, twin % side], [side; 2], paint);
        grids[0].overlays.extend(cross);
    }
    let mut scene = Scene::new(viewport);
    for (place, grid) in grids.into_iter().enumerate() {
        scene.add(one_of_three(grid, place, side, viewport));
    }
    scene.legend = vec!["Same number and colour: same result".to_owned()];
    scene
}

fn narrate(ball: &Ball, side: usize, step: usize) -> Narration {
    let (results, ways) = (ball.results.len(), side * side);
    match step {
        0 => Narration::new(step, format!(
            "**{ways} ways to lose a row and a column give {}**: this array’s ball. Point at one, or flip bits of the array.",
            count(results, "different result")
        )),
        1 => Narration::new(step, format!(
            "**{} {} an earlier result.** Two agree only if the rectangle between them has constant \
             diagonals, with constant rows above and below it and constant columns beside it.",
            count(ways - results, "deletion"),
            agree(ways - results, "repeats", "repeat")
        )),
        2 => Narration::new(step, format!(
            "**That is so rare that nearly every array is “good”**: its ball has at least two fifths \
             of $n^2$ results. This one {} good.",
            if ball.is_good() { "is" } else { "is not" }
        ))
        .formula(format!("{results}{}\\frac{{2·{side}^2}}{{5}}", if ball.is_good() { "≥" } else { "<" })),
        3 => Narration::new(step, "**The balls of two codewords must not meet**, as these two do. All lie among the $2^{(n-1)^2}$ smaller \
             arrays, and so few fit that, from $n=41$ on, every code spends this many bits.")
        .formula("|C|·2n^2/5≲2^{(n-1)^2}\\quad ⇒\\quad R≥2n-3+2\\log_2 n"),
        _ => Narration::new(step, "**The same two arrays can also grow into one**: each gains the other’s outlined lines. \
             This works in both directions, so a code for a lost row and column is a code for extra ones."),
    }
}

pub fn explain(array: &BitArray, at: Target) -> Option<Pointing> {
    let (ball, side) = (ball_of(array), array.rows().len());
    let cell @ [row, col] =
        lines::cell(at, array).filter(|_| matches!(at.figure, ARRAY | DELETIONS))?;
    let twins: Vec<usize> = twins(&ball, row * side + col).collect();
    let cross =
        lines::cross(cell).map(|line| lines::related(ARRAY, line, [side; 2], Paint::Damage));
    let mut related = cross.concat();
    related.extend(
        twins
            .iter()
            .map(|twin| (Target::new(DELETIONS, twin / side, twin % side), Paint::Ink)),
    );
    let text = format!(
        "Losing row {} and column {} gives result {}, which {} {}.",
        row + 1,
        col + 1,
        ball.result_of[row * side + col] + 1,
        count(twins.len() - 1, "other deletion"),
        agree(twins.len() - 1, "gives", "give")
    );
    Some(Pointing { text, related })
}
