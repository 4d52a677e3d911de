//! The scene for a screen reader: each grid as a table, and a large one a page at a time.

use yew::prelude::*;

use crate::browser::panels::Shared;
use crate::engine::Frame;
use crate::scene::{Cell, Grid, Scene, Target};

/// The rows and columns of a page.
const SIDE: usize = 32;

/// The grid that the cursor is in, and the first row and column of the page that holds it.
pub type Page = Option<(u8, [usize; 2])>;

pub fn page_of(scene: &Scene, cursor: Option<Target>) -> Page {
    let grid = scene.grid(cursor?.figure)?;
    let corner = grid
        .slot_of(cursor?)
        .map(|at| at.max(0) as usize / SIDE * SIDE);
    (corner != [0, 0]).then_some((grid.id, corner))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub frame: Shared<Frame>,
    pub page: Page,
}

#[component]
pub fn TextView(props: &Props) -> Html {
    let scene = &props.frame.view.scene;
    let corner = |grid: &Grid| {
        props
            .page
            .filter(|&(id, _)| id == grid.id)
            .map_or([0, 0], |(_, corner)| corner)
    };
    html! {
        <div class="unseen">
            <p>{ &scene.description }</p>
            { for scene.grids.iter().map(|grid| table(grid, corner(grid))) }
        </div>
    }
}

fn table(grid: &Grid, [top, left]: [usize; 2]) -> Html {
    let (rows, cols) = (
        top..grid.rows.min(top + SIDE),
        left..grid.cols.min(left + SIDE),
    );
    let is_part = (rows.len(), cols.len()) != (grid.rows, grid.cols);
    let part = is_part.then(|| {
        format!(
            ": part of {} by {}, which follows the cursor in the picture",
            grid.rows, grid.cols
        )
    });
    let name = |labels: &[crate::scene::Label], index: usize| {
        labels
            .get(index)
            .map_or_else(|| index.to_string(), |label| label.text.clone())
    };
    let row = |row: usize| {
        html! {
            <Row name={name(&grid.row_labels, row)} cells={grid.cells[row * grid.cols..][cols.clone()].to_vec()}
                class_name={grid.class_name.clone()} note={grid.row_notes.get(row).map(|note| note.text.clone())} />
        }
    };
    // Where the grid is drawn, for tools that work the page from outside.
    let frame = [
        grid.frame.x,
        grid.frame.y,
        grid.frame.width,
        grid.frame.height,
    ]
    .map(|side| side.to_string());
    html! {
        <table data-frame={frame.join(" ")} data-rows={grid.rows.to_string()} data-cols={grid.cols.to_string()}>
            <caption>{ &grid.title }{ part }</caption>
            <thead><tr>
                <td />
                for col in cols.clone() { <th scope="col">{ name(&grid.col_labels, col) }</th> }
                if !grid.row_notes.is_empty() { <th scope="col">{ "Note" }</th> }
            </tr></thead>
            <tbody>{ for rows.map(row) }</tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    name: String,
    cells: Vec<Cell>,
    class_name: String,
    note: Option<String>,
}

/// A component, so that a row is described again only when it has changed.
#[component]
fn Row(props: &RowProps) -> Html {
    html! {
        <tr>
            <th scope="row">{ &props.name }</th>
            for cell in &props.cells { <td>{ cell.describe(&props.class_name) }</td> }
            if let Some(note) = &props.note { <td class="note">{ note }</td> }
        </tr>
    }
}
