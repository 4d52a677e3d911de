//! The puzzle of finding a cluster from each codeword's two syndromes, in the plane or in a cube.

use codes_core::Symbol;
use codes_core::interleaved::Interleaved;

use crate::figures::lines;
use crate::lab::exercise::{Answer, Form, Problem, Puzzle, Task, Verdict, arrange};
use crate::lab::prose::{agree, list};
use crate::lab::symbol_damage::Cells;
use crate::scenario::Scenario;
use crate::scene::{Cell, Face, Grid, Label, Mark, Scene, Target, Viewport};

/// Each layer is the figure of its own number, and these come after any layer.
const SYNDROMES: u8 = 20;
const LEFT_OVER: u8 = 21;

struct Locate {
    code: Interleaved,
    /// Layers, rows and columns.
    cells: Cells,
    received: Vec<Option<u8>>,
    damaged: Vec<usize>,
}

/// The damage of `solution` must be errors, each in a word of its own.
pub fn problem(code: Interleaved, cells: &Cells, sent: &[u8], solution: Scenario) -> Problem {
    let received = cells.receive(sent, &solution.damage, solution.seed);
    let damaged = (0..sent.len()).filter(|&at| received[at] != Some(sent[at]));
    let design = *code.design();
    let puzzle = Locate {
        damaged: damaged.collect(),
        cells: Cells {
            sides: vec![design.layers, design.rows, design.cols],
            ..*cells
        },
        code,
        received,
    };
    let finding = |&cell: &usize| {
        let (word, position) = puzzle.code.layout().place_of(cell).unwrap_or_default();
        let after = puzzle.code.layout().cells_of(word).len() - 1 - position;
        let Target { figure, row, col } = puzzle.target(cell);
        let layer = if design.layers > 1 {
            format!("layer {figure}, ")
        } else {
            String::new()
        };
        format!("Codeword {word} has $j={after}$, which is {layer}row {row}, column {col}.")
    };
    let findings: Vec<String> = puzzle.damaged.iter().map(finding).collect();
    let order = if design.layers > 1 {
        "layer by layer and row by row"
    } else {
        "row by row"
    };
    Problem {
        question: format!(
            "A cluster of {} cells is wrong. Pick them. A codeword is the cells of one number, {order}. \
             With one error, its syndromes give $S_1/S_0=α^j$, and $j$ of its cells come after the bad one.",
            findings.len()
        ),
        hints: vec![
            "A codeword whose syndromes are 0 is sound. Each of the others has one bad cell.".to_owned(),
            "To divide, subtract the exponents, adding 255 if that goes below 0. Then count back from the codeword’s last cell, which has $j=0$.".to_owned(),
            format!("{} The other bad cells hang together with it.", findings[0]),
        ],
        key: findings.join(" "),
        solution,
        task: Task::Puzzle(Box::new(puzzle)),
    }
}

impl Locate {
    fn target(&self, cell: usize) -> Target {
        let place = self.cells.coordinates(cell);
        Target {
            figure: place[0] as u8,
            row: place[1],
            col: place[2],
        }
    }

    fn cell_at(&self, at: Target) -> Option<usize> {
        self.cells.index(&[at.figure.into(), at.row, at.col])
    }

    fn word_of(&self, cell: usize) -> usize {
        self.code.layout().place_of(cell).unwrap_or_default().0
    }

    /// Those of every word.
    fn syndromes(&self, array: &[Option<u8>]) -> Vec<Vec<Symbol>> {
        let of_word = |word| {
            let symbols: Vec<_> = self
                .code
                .symbols_of(word, array)
                .into_iter()
                .flatten()
                .collect();
            Some(self.code.code_of(word)?.syndromes(&symbols))
        };
        (0..self.code.layout().word_count())
            .filter_map(of_word)
            .collect()
    }

    /// The syndromes once each picked cell has its word's S₀, the value of a lone error, taken off.
    fn left_over(&self, answer: &Answer) -> Vec<Vec<Symbol>> {
        let (syndromes, mut array) = (self.syndromes(&self.received), self.received.clone());
        for cell in answer.picks.iter().filter_map(|&at| self.cell_at(at)) {
            array[cell] = array[cell].map(|byte| byte ^ syndromes[self.word_of(cell)][0] as u8);
        }
        self.syndromes(&array)
    }

    fn table(&self, id: u8, title: &str, syndromes: Option<&[Vec<Symbol>]>) -> Grid {
        let cell = |[word, index]: [usize; 2]| {
            let Some((syndromes, code)) = syndromes.zip(self.code.code_of(word)) else {
                return Cell::new(Face::Pending);
            };
            let Some(exponent) = code.field().log(syndromes[word][index]) else {
                return Cell::new(Face::Number(0));
            };
            let mark = if id == LEFT_OVER {
                Mark::Damaged
            } else {
                Mark::None
            };
            Cell::new(Face::Power(exponent as u16))
                .in_class(word)
                .marked(mark)
        };
        let words = self.code.layout().word_count();
        let mut labels = [Label::all(0..words), Label::all(["S₀", "S₁"])];
        // Beside one array it stands upright; under a row of layers it lies flat.
        let mut grid = if self.code.design().layers == 1 {
            lines::grid(id, title, [words, 2], &cell)
        } else {
            labels.reverse();
            lines::grid(id, title, [2, words], &|[index, word]| cell([word, index]))
        };
        [grid.row_labels, grid.col_labels] = labels;
        grid
    }
}

impl Puzzle for Locate {
    fn form(&self) -> Form {
        Form {
            caption:
                "Each cell shows the number of its codeword, and each codeword has two syndromes."
                    .to_owned(),
            most_picks: self.damaged.len(),
            typed: None,
        }
    }

    fn pick(&self, at: Target) -> Option<Target> {
        self.cell_at(at).map(|_| at)
    }

    fn draw(&self, checked: Option<&Answer>, viewport: Viewport) -> Scene {
        let design = self.code.design();
        let layer = |layer: usize| {
            let cell = |[row, col]: [usize; 2]| {
                let word = self.word_of((layer * design.rows + row) * design.cols + col);
                Cell::new(Face::Class).in_class(word)
            };
            let title = match design.layers {
                1 => "The array".to_owned(),
                _ => format!("Layer {layer}"),
            };
            let mut grid = lines::grid(layer as u8, title, [design.rows, design.cols], &cell);
            lines::number(&mut grid, 0);
            grid
        };
        let left_over = checked.map(|answer| self.left_over(answer));
        let tables = [
            self.table(
                SYNDROMES,
                "Syndromes",
                Some(&self.syndromes(&self.received)),
            ),
            self.table(LEFT_OVER, "After repair", left_over.as_deref()),
        ];
        arrange(
            vec![(0..design.layers).map(layer).chain(tables).collect()],
            viewport,
        )
    }

    fn judge(&self, answer: &Answer) -> Verdict {
        let left_over = self.left_over(answer);
        let failing: Vec<usize> = (0..left_over.len())
            .filter(|&word| left_over[word] != [0, 0])
            .collect();
        if failing.is_empty() {
            return Verdict::right("With $S_0$ taken off each of your cells, every syndrome is 0.");
        }
        Verdict::wrong(format!(
            "With $S_0$ taken off each of your cells, {} {} still {}. A word with only $S_1$ left got the right value in the wrong cell.",
            agree(failing.len(), "codeword", "codewords"),
            list(&failing),
            agree(failing.len(), "fails", "fail"),
        ))
    }

    fn solution(&self) -> Answer {
        Answer {
            picks: self.damaged.iter().map(|&cell| self.target(cell)).collect(),
            ..Answer::default()
        }
    }
}
