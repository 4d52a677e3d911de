//! Exercises: find two rows stage by stage, and defeat the code in the fewest rows.

use codes_core::product::Product;
use codes_core::{Random, Result, Symbol};

use super::ProductLab;
use super::tools::{GHOST_ROW, HIDDEN_ROW, SPECK};
use crate::figures::lines;
use crate::lab::Exercise;
use crate::lab::Table;
use crate::lab::exercise::{
    Answer, Challenge, Form, Part, Problem, Puzzle, Task, Verdict, arrange, rehearse,
    table_of_powers, with_random_message,
};
use crate::lab::symbol_damage::RESTORE;
use crate::scene::{Cell, Face, Grid, Mark, Scene, Target, Viewport};

pub const ALL: &[Exercise] = &[
    Exercise {
        id: "stages",
        part: Part::Decoder,
        title: "Find the row that hides",
        pose: stages,
    },
    Exercise {
        id: "defeat",
        part: Part::Adversary,
        title: "Defeat it in few rows",
        pose: defeat,
    },
];

const SYNDROMES: u8 = 0;
const SUMS: u8 = 1;
const LEFT_OVER: u8 = 2;
/// The longest side in GF(8).
const SIDE: usize = 7;

/// One damaged row shows in column 0 of S, and another only in column 1.
struct TwoRows {
    code: Product,
    /// S, row by row.
    syndromes: Vec<Symbol>,
    rows: [usize; 2],
}

fn stages(random: &mut Random) -> Result<Problem> {
    let query = format!("m=3&n_v={SIDE}&n_h={SIDE}&r_v=2&r_h=2");
    let mut solution = with_random_message::<ProductLab>(&query, random)?;
    let (lab, _) = rehearse::<ProductLab>(&solution)?;
    let (rows, cols) = (random.distinct(2, SIDE), random.distinct(3, SIDE));
    let [plain, hidden] = [rows[0], rows[1]];
    let [lone, paired] = [(); 2].map(|()| 1 + random.below(SIDE) as Symbol);
    // Two equal errors cancel in a row's first syndrome.
    let errors = [(plain, lone), (hidden, paired), (hidden, paired)]
        .into_iter()
        .zip(cols);
    solution.damage = errors
        .map(|((row, value), col)| lab.error_at(row * SIDE + col, value))
        .collect();
    let received: Vec<Symbol> = lab
        .cells
        .receive(&lab.sent, &solution.damage, 0)
        .into_iter()
        .flatten()
        .collect();
    Ok(Problem {
        question: "Two rows are damaged, and one of them does not show in column 0 of $S$. Pick both. \
                   One bad row $i$ gives a column the sums $T_k=e·α^{ik}$. To take a known row $i$ out of them, form $T_{k+1}+α^i·T_k$."
            .to_owned(),
        hints: vec![
            "Column 0 has one bad row, so its $T_1/T_0$ is $α^i$. To divide, subtract exponents, adding 7 if that goes below 0.".to_owned(),
            format!("Column 0 points at row {plain}. Take that out of column 1: form $T_1+α^{plain}·T_0$ and $T_2+α^{plain}·T_1$, where adding is XOR."),
            "Only the hidden row is left in those two numbers. Divide the second by the first.".to_owned(),
        ],
        key: format!(
            "Column 0 has $T_1/T_0=α^{plain}$: row {plain}. With that taken out, column 1 has the ratio $α^{hidden}$: row {hidden}."
        ),
        solution,
        task: Task::Puzzle(Box::new(TwoRows {
            syndromes: lab.code.syndrome_array(&received),
            code: lab.code,
            rows: [plain, hidden],
        })),
    })
}

impl TwoRows {
    /// The check sums of a column of S, less whatever the rows at `known` may have added.
    fn sums(&self, col: usize, known: &[Target]) -> Vec<Symbol> {
        let (field, profile) = (self.code.field(), self.code.profile());
        let times_power =
            |value, exponent: usize| field.multiply(value, field.power(exponent as i64));
        let sum = |k: usize| {
            let term = |row: usize| times_power(self.syndromes[row * profile.r_h + col], row * k);
            (0..SIDE).fold(0, |sum, row| sum ^ term(row))
        };
        let sums = (0..profile.checks_in(col)).map(sum).collect();
        known.iter().fold(sums, |sums: Vec<Symbol>, at| {
            let without = |pair: &[Symbol]| pair[1] ^ times_power(pair[0], at.row as usize);
            sums.windows(2).map(without).collect()
        })
    }

    fn table(&self, id: u8, title: &str, known: Option<&[Target]>) -> Grid {
        let sums = [0, 1].map(|col| known.map(|known| self.sums(col, known)));
        let cell = |[k, col]: [usize; 2]| match sums[col].as_ref().map(|sums| sums.get(k)) {
            None => Cell::new(Face::Pending),
            Some(None) => Cell::default(),
            Some(Some(&sum)) if id == LEFT_OVER && sum != 0 => {
                Cell::new(Face::Number(sum)).marked(Mark::Damaged)
            }
            Some(Some(&sum)) => Cell::new(Face::Number(sum)),
        };
        let mut grid = lines::grid(id, title, [self.code.profile().checks_in(0), 2], &cell);
        lines::number(&mut grid, 0);
        grid
    }
}

fn header(row: usize) -> Target {
    Target {
        col: -1,
        ..Target::new(SYNDROMES, row, 0)
    }
}

impl Puzzle for TwoRows {
    fn form(&self) -> Form {
        Form {
            caption: "Each row of the array gives a row of $S$. The sums $T_k$ of a column of $S$ are all 0 if nothing is damaged.".to_owned(),
            most_picks: 2,
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        (at.figure == SYNDROMES && (0..SIDE as i32).contains(&at.row))
            .then(|| header(at.row as usize))
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let cell = |[row, col]: [usize; 2]| Cell::new(Face::Number(self.syndromes[2 * row + col]));
        let mut syndromes = lines::grid(SYNDROMES, "S: pick two rows", [SIDE, 2], &cell);
        lines::number(&mut syndromes, 0);
        syndromes.has_headers = true;
        let sums = self.table(SUMS, "Each column’s T, by k", Some(&[]));
        let left_over = self.table(
            LEFT_OVER,
            "Without your rows",
            checked.map(|answer| &answer.picks[..]),
        );
        arrange(vec![vec![syndromes, sums, left_over]], viewport)
    }

    fn tables(&self) -> Vec<Table> {
        vec![table_of_powers(self.code.field())]
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let is_explained = |col| self.sums(col, &answer.picks).iter().all(|&sum| sum == 0);
        match [0, 1].map(is_explained) {
            [true, true] => Verdict::right(
                "With your rows taken out, nothing is left in either column. The array’s columns can now rebuild both.",
            ),
            [true, false] => Verdict::wrong(
                "Your picks explain column 0, but something is left in column 1: a damaged row is still hiding.",
            ),
            [false, _] => Verdict::wrong(
                "With your picks taken out, something is left even in column 0. Start there, with $T_1/T_0$.",
            ),
        }
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: self.rows.map(header).into(),
            ..Answer::default()
        }
    }
}

fn defeat(random: &mut Random) -> Result<Problem> {
    let (construction, r_v, r_h) = (random.below(3), 2 + random.below(5), 2 + random.below(2));
    let query = format!("construction={construction}&r_v={r_v}&r_h={r_h}");
    let start = with_random_message::<ProductLab>(&query, random)?;
    let (lab, _) = rehearse::<ProductLab>(&start)?;
    let (profile, least) = (lab.profile(), r_v / 2 + 1);
    let (mut solution, col) = (start.clone(), random.below(profile.n_h));
    for row in random.distinct(least, profile.n_v) {
        lab.hide(row * profile.n_h + col, r_h, &mut solution.damage);
    }
    let offers = &[SPECK, HIDDEN_ROW, GHOST_ROW, RESTORE];
    let challenge = Challenge::adding(start, offers, move |attempt, overview| {
        let rows = rehearse::<ProductLab>(attempt)?.1.damaged_rows();
        Ok(Verdict::of_attack(
            overview.outcome,
            rows,
            least,
            "damaged row",
        ))
    });
    Ok(Problem {
        question: format!(
            "Every column has {r_v} check symbols, enough to rebuild {r_v} rows. Defeat the code by damaging as few rows as you can, each as badly as you like."
        ),
        hints: vec![
            "A row that $S$ finds costs a column one check. A row that $S$ misses costs it two."
                .to_owned(),
            "Each column is decoded by itself, so your rows must be wrong in the same column."
                .to_owned(),
            format!("Put {least} ghosts one above the other."),
        ],
        key: format!(
            "{least} ghost rows that share a column. No syndrome sees them, so that column faces {least} errors, and $2·{least}>{r_v}$."
        ),
        solution,
        task: Task::Challenge(challenge),
    })
}
