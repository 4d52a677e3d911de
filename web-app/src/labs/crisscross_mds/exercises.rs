//! Exercises: find a bad line by turning the rings, and defeat the code for rank errors.

use codes_core::crisscross::mds::Mds;
use codes_core::crisscross::{Axis, BitArray, BitRow, Line};
use codes_core::{Random, Result};

use super::rings::class_of;
use super::view::ARRAY;
use super::{MdsLab, damage};
use crate::figures::lines;
use crate::lab::Exercise;
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, arrange, rehearse,
    with_random_message,
};
use crate::lab::prose::count;
use crate::lab::symbol_damage::{RESTORE, SCRATCH};
use crate::scene::{Cell, Face, Grid, Label, Mark, Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "turn",
        part: Part::Decoder,
        title: "Find the bad line",
        pose: turn,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "Raise the rank",
        pose: defeat,
    },
];

const RINGS: u8 = 1;

struct BadLine {
    code: Mds,
    received: BitArray,
    line: Line,
}

fn turn(random: &mut Random) -> Result<Problem> {
    const P: usize = 7;
    // The two primitive slopes, which are each other's inverse.
    let [l, inverse] = if random.coin() { [3, 5] } else { [5, 3] };
    let mut solution = with_random_message::<MdsLab>(&format!("p={P}&l={l}"), random)?;
    let line = Axis::BOTH[random.below(2)].line(random.below(P - 1));
    (solution.damage, solution.seed) = (vec![damage::to_line(line, false)], random.bits());
    let (_, run) = rehearse::<MdsLab>(&solution)?;
    let (ring, factor) = match line.axis {
        Axis::Column => ('B', l - 1),
        Axis::Row => ('C', inverse - 1),
    };
    let places = factor * line.index % P;
    let finding = format!(
        "Ring A, turned right by {}, is ring {ring}",
        count(places, "place")
    );
    Ok(Problem {
        question: format!(
            "One row or column is spoilt. Pick its number. If it is column $t$, ring A turned right by ${}t$ places is ring B. \
             If it is row $t$, ring A turned right by ${}t$ places is ring C.",
            l - 1,
            inverse - 1
        ),
        hints: vec![
            "Slide ring A to the right, bringing what falls off back in on the left, until it equals B or C.".to_owned(),
            format!("{finding}."),
            format!("Find the $t$ for which ${factor}t$ leaves {places} when divided by {P}."),
        ],
        key: format!("{finding}, and ${factor}·{}≡{places}$ modulo {P}: it is {line}.", line.index),
        solution,
        task: Task::Puzzle(Box::new(BadLine { code: Mds::new(P, l)?, received: run.received.bits, line })),
    })
}

impl BadLine {
    /// The array with the picked line changed so that the diagonals of slope 1 agree.
    fn mended(&self, answer: &Answer) -> Option<BitArray> {
        let (line, p) = (lines::header(*answer.picks.first()?)?, self.code.p());
        let [ring, _] = self.code.parities(&self.received);
        let parity = |along: usize| ring.bits().get((line.index + along) % p);
        // The line's imaginary cell cannot be wrong, so its diagonal has the common parity.
        let change = BitRow::from_fn(p - 1, |along| parity(along) != parity(p - 1));
        let mut array = self.received.clone();
        array.add_to_line(line, &change);
        Some(array)
    }

    /// With `is_judged`, beads that differ from the very first are marked.
    fn rings(&self, title: &str, array: &BitArray, is_judged: bool) -> Grid {
        let (p, rings) = (self.code.p(), self.code.parities(array));
        let cell = |[row, at]: [usize; 2]| {
            let diagonal = if row == 2 { at * self.code.l() % p } else { at };
            let bit = rings[row.min(1)].bits().get(diagonal);
            let is_off = is_judged && bit != rings[0].bits().get(0);
            Cell::new(Face::Bit(bit))
                .in_class(class_of(row.min(1)) as usize)
                .marked(if is_off { Mark::Damaged } else { Mark::None })
        };
        let mut grid = lines::grid(RINGS, title, [3, p], &cell);
        grid.row_labels = Label::all(["A", "B", "C"]);
        grid.col_labels = Label::all(0..p);
        grid
    }
}

impl Puzzle for BadLine {
    fn form(&self) -> Form {
        let l = self.code.l();
        Form {
            caption: format!(
                "Ring A has the parities of the diagonals of slope 1, and ring B those of slope {l}. Ring C is B, read in steps of {l}."
            ),
            most_picks: 1,
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        let line = lines::header(at).filter(|_| at.figure == ARRAY)?;
        (line.index < self.code.p() - 1).then_some(at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let mended = checked.and_then(|answer| self.mended(answer));
        let shown = mended.as_ref().unwrap_or(&self.received);
        let cell = |at| {
            Cell::new(Face::Bit(shown.get(at))).focused_if(shown.get(at) != self.received.get(at))
        };
        let [array_title, rings_title] = match mended {
            Some(_) => [
                "With your line mended",
                "Its rings, which should be all alike",
            ],
            None => ["The received array", "Its rings, cut open"],
        };
        let mut array = lines::grid(ARRAY, array_title, shown.shape(), &cell);
        lines::number(&mut array, 0);
        array.has_headers = true;
        arrange(
            vec![vec![
                array,
                self.rings(rings_title, shown, mended.is_some()),
            ]],
            viewport,
        )
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        match self.mended(answer) {
            None => Verdict::wrong("Click the number of one row or column."),
            Some(array) if self.code.contains(&array) => Verdict::right(
                "Ring A says which bits of your line to flip, and then every diagonal has the same parity.",
            ),
            Some(_) => Verdict::wrong(
                "Flipping bits of your line evens out ring A, as it would in any line. But ring B is left mixed, so the damage is elsewhere.",
            ),
        }
    }

    fn solution(&self) -> Answer {
        let mut place = [-1; 2];
        place[self.line.axis as usize] = self.line.index as i32;
        let [row, col] = place;
        Answer {
            picks: vec![Target {
                figure: ARRAY,
                row,
                col,
            }],
            ..Answer::default()
        }
    }
}

fn defeat(random: &mut Random) -> Result<Problem> {
    const SIDE: usize = 10;
    let parities = 3 + random.below(4);
    let erased = 1 + random.below(parities - 2);
    let least = (parities - erased) / 2 + 1;
    let query = format!("code=crisscross-rank&p={}&parities={parities}", SIDE + 1);
    let mut start = with_random_message::<MdsLab>(&query, random)?;
    let places = Axis::BOTH.map(|_| random.distinct(erased + least, SIDE));
    let erasure = |at: usize| {
        let axis = random.below(2);
        damage::to_line(Axis::BOTH[axis].line(places[axis][at]), true)
    };
    start.damage = (0..erased).map(erasure).collect();
    let mut solution = start.clone();
    let flip = |at: usize| damage::flip([places[0][at], places[1][at]]);
    solution.damage.extend((erased..erased + least).map(flip));
    Ok(Problem {
        question: format!(
            "This code has {parities} slopes, and {} already. Defeat it with as few scratches as you can. A scratch flips one cell, or spoils one whole line.",
            count(erased, "erased line")
        ),
        hints: vec![
            "An erased line uses up one slope, and each unit of the errors’ rank uses two.".to_owned(),
            "A whole line has rank 1, and so has a single cell. Two cells have rank 2 only if they share no row and no column.".to_owned(),
            format!("You need rank {least}, outside the erased lines."),
        ],
        key: format!(
            "{} outside the erased lines, no two in one row or column: $2·{least}+{erased}>{parities}$.",
            count(least, "flipped cell")
        ),
        solution,
        task: Task::Challenge(Challenge::defeat(start, &[SCRATCH, RESTORE], least, "scratch")),
    })
}
