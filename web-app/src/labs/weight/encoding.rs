//! The encoder at work: the array, and beside it the falling weight or the matching's path.

use codes_core::weight::{Axis, BitArray, Method, Step};

use super::{Encoding, board, path};
use crate::figures::chart::{self, Chart, Series, Style};
use crate::lab::Narration;
use crate::lab::prose::count;
use crate::scene::{Paint, Rect, Scene, Viewport};

const SOURCE: &str = "Ordentlich and Roth (2011)";

pub fn stages(method: Method) -> &'static [&'static str] {
    match method {
        Method::Flipping => &[
            "Lay the message out",
            "Flip the heavy rows",
            "Flip the heavy columns",
            "Stop when none is left",
        ],
        Method::Antipodal => &[
            "Lay the message out",
            "Flip rows of half ones or more",
            "Match the heavy columns",
            "Match the last row and column",
            "Store the array",
        ],
    }
}

/// The raw array, each of the encoder's steps, and the result.
pub fn steps(encoding: &Encoding) -> usize {
    encoding.steps.len() + 2
}

pub fn show(encoding: &Encoding, step: usize, viewport: Viewport) -> (Scene, Narration) {
    let present = step
        .checked_sub(1)
        .and_then(|index| encoding.steps.get(index));
    let before = encoding.after(&encoding.steps[..step.saturating_sub(1)]);
    let array = encoding.after(&encoding.steps[..step.min(encoding.steps.len())]);

    let mut scene = Scene::new(viewport);
    let [first, second] = board::halves(viewport);
    let title = if step == 0 {
        "The message, laid out"
    } else {
        "The array"
    };
    let grid = board::grid(0, title, &array, |at, cell| {
        cell.focused_if(array.get(at) != before.get(at))
    });
    let taken = board::add(&mut scene, grid, &array, first);
    let beside = if viewport.is_narrow() {
        Rect::new(second.x, taken.bottom() + 8.0, second.width, 240.0)
    } else {
        second.trimmed(taken.right() + 28.0 - second.x, 0.0, 0.0, 0.0)
    };
    match present {
        Some(&Step::Matched {
            axis,
            line,
            flag,
            ref cleared,
        }) => {
            let mut bits = before.line(axis, line);
            bits.remove(flag);
            let turned: Vec<usize> = cleared
                .iter()
                .map(|&at| at - usize::from(at > flag))
                .collect();
            path::draw(
                &mut scene,
                beside,
                &board::named(axis, &[line]),
                &bits,
                &turned,
            );
        }
        _ => weight_chart(encoding, step).draw(&mut scene, beside),
    }
    scene.legend = board::LEGEND
        .iter()
        .chain(&["Striped: no message", "Outlined: just changed"])
        .map(|&key| key.to_owned())
        .collect();
    (scene, narrate(encoding, step, present, &array))
}

fn weight_chart(encoding: &Encoding, step: usize) -> Chart {
    let totals = &encoding.totals;
    let [least, most] =
        [f64::min, f64::max].map(|pick| totals.iter().copied().reduce(pick).unwrap_or(0.0));
    let margin = (most - least) * 0.1 + 1.0;
    let points: Vec<_> = totals
        .iter()
        .zip(0..)
        .map(|(&total, index)| [f64::from(index), total])
        .collect();
    let so_far = points.iter().take(step + 1).copied().collect();
    Chart::new(
        chart::Axis::linear(
            "Steps of the encoder",
            0.0,
            encoding.steps.len().max(2) as f64,
        ),
        chart::Axis::linear("Total weight", (least - margin).max(0.0), most + margin),
        vec![
            Series::new("to come", Paint::Soft, Style::Dashed, points),
            Series::new("ones in the array", Paint::Accent, Style::Circles, so_far),
        ],
    )
}

fn narrate(
    encoding: &Encoding,
    step: usize,
    present: Option<&Step>,
    array: &BitArray,
) -> Narration {
    let ([rows, cols], method) = (array.size(), encoding.code.method());
    let (stage, sentence, formula) = match present {
        None if step == 0 => (
            0,
            format!("**Draw on the array, or type.** The message fills all but the last row and column; {}.", board::heavy_lines(array)),
            format!("w(\\text{{row}})≤{cols}/2,\\quad w(\\text{{column}})≤{rows}/2"),
        ),
        None => (
            stages(method).len() - 1,
            format!("**Every line is light,** after {}. The cells without message record enough to undo it all.", count(encoding.steps.len(), "step")),
            match method {
                Method::Flipping => "U_{i,j}=A_{i,j}⊕A_{i,n-1}⊕A_{m-1,j}⊕A_{m-1,n-1}".to_owned(),
                Method::Antipodal => "φ(φ(x))=x".to_owned(),
            },
        ),
        Some(Step::Flipped { axis, lines, spared }) => (
            1 + usize::from(*axis == Axis::Column),
            {
                let why = match method {
                    Method::Flipping => "A flip lightens its own line but can burden those across it: now",
                    Method::Antipodal if spared.is_some() && lines.contains(&0) => "Half ones are enough; row 0 needs only nearly half, and spares its second cell. Then",
                    Method::Antipodal => "Half ones are enough, in this one round of flips. Then",
                };
                format!("**Flip {}.** {why} {}.", board::named(*axis, lines), board::heavy_lines(array))
            },
            format!("\\text{{total weight: }}{}→{}", encoding.totals[step - 1], encoding.totals[step]),
        ),
        Some(Step::Matched { axis, line, cleared, .. }) => {
            let length = array.length(*axis) - 1;
            let weight = length.midpoint(cleared.len());
            (
                2 + usize::from(*axis == Axis::Row || *line == cols - 1),
                format!(
                    "**Match {}.** Its path never comes back down to {}; those ones become zeros, which burdens no other line, and a flag says so.",
                    board::named(*axis, &[*line]),
                    count(cleared.len(), "climb"),
                ),
                format!("w(φ(x))=ℓ-w(x)={length}-{weight}={}", length - weight),
            )
        }
        Some(Step::Unflagged { .. }) => (
            3,
            "**The last column is light already,** so its flag, at the top, is cleared. The first row’s first cell still records that row’s flip.".to_owned(),
            "A_{0,n-1}←0".to_owned(),
        ),
    };
    Narration::new(stage, sentence)
        .formula(formula)
        .source(SOURCE)
}
