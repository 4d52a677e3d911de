//! The stored array, one kind of cell at a time.

use codes_core::crisscross::Axis;
use codes_core::crisscross::deletion::Role;

use super::narration::PAPER;
use super::{Codec, DeletionLab, overview, roles};
use crate::figures::lines;
use crate::lab::prose::{count, grouped};
use crate::lab::{Narration, Overview, Table};
use crate::scene::{Label, Paint, Rect, Scene, Viewport};

const STAGES: [&str; 7] = [
    "The whole",
    "Strip U",
    "Strip V",
    "The strips’ checks",
    "Markers",
    "Parities",
    "Free bits",
];

/// The step that is about this role.
fn stage_of(role: Role) -> usize {
    match role {
        Role::Index(Axis::Column) => 1,
        Role::Index(Axis::Row) => 2,
        Role::Pad(_) | Role::Sum(_) | Role::Syndrome(_) => 3,
        Role::Marker => 4,
        Role::Parity(_) => 5,
        Role::Free => 6,
    }
}

impl DeletionLab {
    pub(super) fn introduce_anatomy(&self, overview: &mut Overview) {
        let words = [
            "What each cell is for",
            "Point at any cell, or step through the parts.",
            "The array",
        ];
        overview::introduce(overview, words, &STAGES);
        let (n, mut cells) = (self.n(), [0; STAGES.len()]);
        for at in 0..n * n {
            cells[stage_of(self.codec.code().role([at / n, at % n]))] += 1;
        }
        let held = match self.codec {
            Codec::Explicit(code) => code.capacities(),
            Codec::Construction(_) => [0, 0, self.message_bits.len()],
        };
        let bits = [0, held[0], held[1], 0, 0, 0, held[2]];
        let row = |stage: usize| {
            vec![
                if stage < 3 {
                    format!("{}’s data", STAGES[stage])
                } else {
                    STAGES[stage].to_owned()
                },
                grouped(cells[stage]),
                grouped(bits[stage]),
            ]
        };
        let rows = (1..STAGES.len()).map(row).collect();
        overview.tables = vec![Table::new(
            "Where the bits go",
            &["Part", "Cells", "Message bits"],
            rows,
        )];
    }

    pub(super) fn view_anatomy(&self, step: usize, viewport: Viewport) -> (Scene, Narration) {
        let (n, code, room) = (self.n(), self.codec.code(), viewport.inner());
        let first_of_v = n - 1 - code.strip(&self.sent, Axis::Row).len();
        let cell = |at: [usize; 2]| {
            let is_shown = match step {
                0 => true,
                1 => at[0] < self.ell(),
                2 => at[1] >= n - self.ell() && (first_of_v..n - 1).contains(&at[0]),
                _ => stage_of(code.role(at)) == step,
            };
            self.cell(self.sent.get(at), at).faint_if(!is_shown)
        };
        let own = if viewport.is_narrow() {
            Rect {
                height: room.width,
                ..room
            }
            .trimmed(0.0, 0.0, 30.0, 0.0)
        } else {
            room.trimmed(0.0, 0.0, 280.0, 0.0)
        };
        let mut grid = lines::grid(0, "The stored array", [n; 2], &cell)
            .fitted(lines::inside_headers(own, n), 36.0);
        lines::number(&mut grid, 1);
        let paint = |axis| Paint::Deep(roles::strip_class(axis) as u32);
        let symbols = |axis| {
            code.strip(&self.sent, axis)
                .into_iter()
                .map(move |symbol| Label::new(symbol, paint(axis)))
        };
        if step == 1 {
            "The stored array, under U’s symbols".clone_into(&mut grid.title);
            grid.col_labels = symbols(Axis::Column).collect();
        } else if step == 2 {
            grid.row_notes = Label::all(vec![""; first_of_v]);
            grid.row_notes.extend(symbols(Axis::Row));
        }
        let key = if viewport.is_narrow() {
            [grid.frame.x, grid.frame.bottom() + 14.0]
        } else {
            [grid.frame.right() + 56.0, grid.frame.y + 4.0]
        };
        let mut scene = Scene::new(viewport);
        scene.add(grid);
        roles::draw_key(&mut scene, key, 14.0);
        scene.legend = vec!["Striped: check bit".to_owned()];
        (
            scene,
            Narration::new(step, self.describe_part(step)).source(PAPER),
        )
    }

    fn describe_part(&self, step: usize) -> String {
        let (n, ell) = (self.n(), self.ell());
        match (step, self.codec) {
            (0, _) => format!(
                "**{} hold {} of message.** The rest is there to find a lost row and column, and to refill them.",
                count(n * n, "cell"),
                count(self.message_bits.len(), "bit")
            ),
            (1, _) => format!(
                "**The top {ell} cells of each column are a number.** Neighbours always differ: if two \
                 were equal, nothing could tell which of them was lost."
            ),
            (2, _) => format!(
                "**The last {ell} cells of each row are a number too**, again unlike its neighbours. The \
                 bottom row is left out: it is kept for parities."
            ),
            (3, Codec::Explicit(_)) => "**Each strip carries a sum, a syndrome and a pad.** The sum names a lost symbol and \
                 the syndrome places it; the pad is chosen to keep neighbours apart."
                .to_owned(),
            (3, Codec::Construction(_)) => "**Construction 1 stores no checks.** Each strip’s sum and syndrome are told to the \
                 decoder as part of the code."
                .to_owned(),
            (4, _) => "**A marker alternates**, so a row lost from U makes it stutter. That row must be \
                 mended first, or U could not be read."
                .to_owned(),
            (5, _) => "**The last row makes every column even, and the first column the rows.** Once a lost \
                 line’s place is known, they give its content."
                .to_owned(),
            _ => "**All other cells hold the message as it is**, row by row. Their share grows towards \
                 the whole as $n$ does."
                .to_owned(),
        }
    }
}
