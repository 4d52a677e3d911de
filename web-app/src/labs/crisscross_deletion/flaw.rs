//! Two codewords of Construction 1 as printed that are damaged into one array, and repair R1.

use codes_core::crisscross::deletion::{Construction, DeletionCode, Rule};
use codes_core::crisscross::{BitArray, Line};

use super::narration::PAPER;
use super::panels::one_of_three;
use super::{overview, roles};
use crate::figures::lines;
use crate::lab::prose::count;
use crate::lab::{Narration, Overview, Pointing, Table};
use crate::scene::{Cell, Face, Paint, Rect, Scene, Shape, Target, Viewport};

const N: usize = 16;

/// The figures of the two codewords and of what they become.
const FIGURES: [u8; 3] = [7, 8, 9];

const SHARED_ROWS: &str = "1111100011111000 1101100010100001 1110001000000100 0101001110001001 \
                           1001010011100110 0010011100101011 0000110000110101 1010000010100000 \
                           0101110010111101 0000101001101001 1000001111000001 0010111101111001 \
                           1111100111111010 1110000101001000";

/// Each codeword's last two rows, and the row that it loses.
const ENDINGS: [(&str, usize); 2] = [
    ("0110100100100111 0000010101110101", 14),
    ("0000010101110111 0110100100100101", 15),
];
const LOST_COLUMN: usize = 14;

const STAGES: [&str; 3] = ["Two codewords", "One received array", "Repair R1"];

fn codewords() -> [BitArray; 2] {
    ENDINGS.map(|(ending, _)| BitArray::from_text(&format!("{SHARED_ROWS} {ending}")))
}

pub fn introduce(overview: &mut Overview) {
    let words = [
        "As printed, the codes are ambiguous",
        "This lab builds them with three small repairs.",
        "The counterexample",
    ];
    overview::introduce(overview, words, &STAGES);
    let repairs = [
        [
            "R1",
            "both",
            "The last two rows differ in at least two of V’s columns.",
        ],
        [
            "R2",
            "Construction 1",
            "The marker ends in 0, also when the strips’ width is odd.",
        ],
        [
            "R3",
            "explicit",
            "The markers A and B never swap; the stored syndrome skips A instead.",
        ],
    ];
    let rows = repairs.map(|row| row.map(str::to_owned).into()).into();
    overview.tables = vec![Table::new("The repairs", &["Repair", "Code", "Rule"], rows)];
    overview.controls = Vec::new();
    overview.facts = vec![("Shown here".to_owned(), format!("Construction 1, $n={N}$"))];
}

pub fn view(step: usize, viewport: Viewport) -> (Scene, Narration) {
    let arrays = codewords();
    let code = Construction::around(&arrays[0]).expect("the codewords are square");
    let first_of_v = N - code.layout().ell();
    let mut scene = Scene::new(viewport);
    for (place, array) in arrays.iter().enumerate() {
        let cell = |at @ [row, col]: [usize; 2]| {
            roles::dress(Cell::new(Face::Bit(array.get(at))), code.role(at))
                .faint_if(step == 2 && (row < N - 2 || col < first_of_v))
                .focused_if(step == 0 && arrays[0].get(at) != arrays[1].get(at))
        };
        let mut grid = lines::grid(
            FIGURES[place],
            ["One codeword", "Another"][place],
            [N; 2],
            &cell,
        );
        if step > 0 {
            let cross = [Line::row(ENDINGS[place].1), Line::column(LOST_COLUMN)];
            grid.overlays = cross
                .map(|line| lines::outline(line, 1.0, [N; 2], Paint::Damage))
                .into();
        } else {
            grid.overlays = vec![
                Shape::rect(Rect::new(0.0, N as f32 - 2.0, N as f32, 2.0), 4.0)
                    .stroked(Paint::Accent, 2.5),
            ];
        }
        scene.add(one_of_three(grid, place, N, viewport));
    }
    if step > 0 {
        let received = arrays[0]
            .without(Line::row(ENDINGS[0].1))
            .without(Line::column(LOST_COLUMN));
        let cell = |at| Cell::new(Face::Bit(received.get(at)));
        scene.add(one_of_three(
            lines::grid(FIGURES[2], "What both become", [N - 1; 2], &cell),
            2,
            N,
            viewport,
        ));
    }
    if step == 1 {
        let flight = |at: usize| {
            let (cell @ [row, col], place) = ([at / (N - 1), at % (N - 1)], at % 2);
            let [from_row, from_col] = source(cell, place);
            [
                Target::new(FIGURES[place], from_row, from_col),
                Target::new(FIGURES[2], row, col),
            ]
        };
        scene.flights = (0..(N - 1).pow(2)).map(flight).collect();
    }
    (scene, narrate(code, &arrays, step))
}

/// The cell of a codeword that a received cell comes from.
fn source([row, col]: [usize; 2], place: usize) -> [usize; 2] {
    [
        row + usize::from(row >= ENDINGS[place].1),
        col + usize::from(col >= LOST_COLUMN),
    ]
}

fn narrate(code: Construction, arrays: &[BitArray; 2], step: usize) -> Narration {
    let checks = code.checks().map(|check| check.to_string()).join(",");
    match step {
        0 => Narration::new(
            step,
            "**Both arrays meet every printed rule of Construction 1**, with the same checks. \
             They differ only in their last two rows.",
        )
        .formula(format!("(a,b,c,d)=({checks})"))
        .source(PAPER),
        1 => Narration::new(
            step,
            format!(
                "**One loses row {}, the other row {}, and both column {}: the same array is left.** No \
             strip indexes the parity row, so no decoder can tell which was sent.",
                ENDINGS[0].1 + 1,
                ENDINGS[1].1 + 1,
                LOST_COLUMN + 1
            ),
        ),
        _ => {
            let symbol = |row| code.layout().symbol(&arrays[0], Line::row(row));
            let differences = (symbol(N - 2) ^ symbol(N - 1)).count_ones() as usize;
            let ruled_out = arrays
                .iter()
                .filter(|array| code.broken_rules(array) == [Rule::LastRows]);
            Narration::new(
                step,
                format!(
                    "**R1 wants the last two rows to differ in two of V’s columns**, so that one \
                 difference outlives any lost column. Here they differ in {}, which rules out {}.",
                    count(differences, "column"),
                    if ruled_out.count() == 2 {
                        "both arrays"
                    } else {
                        "one array"
                    }
                ),
            )
        }
    }
}

pub fn explain(at: Target) -> Option<Pointing> {
    let arrays = codewords();
    let cell @ [row, col] = lines::cell(at, &arrays[0])?;
    let places = [0, 1].map(|place| {
        if at.figure == FIGURES[2] {
            source(cell, place)
        } else {
            cell
        }
    });
    let [first, second] = [0, 1].map(|place| u8::from(arrays[place].get(places[place])));
    let related = |place: usize| {
        (
            Target::new(FIGURES[place], places[place][0], places[place][1]),
            Paint::Ink,
        )
    };
    Some(Pointing {
        text: format!(
            "Row {}, column {}: {first} from one codeword and {second} from the other.",
            row + 1,
            col + 1
        ),
        related: [0, 1].map(related).into(),
    })
}
