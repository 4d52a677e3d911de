//! The user as the encoder.

use super::{Run, WeightLab, board};
use crate::lab::Narration;
use crate::lab::prose::count;
use crate::scene::{Scene, Viewport};

pub fn show(lab: &WeightLab, run: &Run, viewport: Viewport) -> (Scene, Narration) {
    let (raw, array) = (&lab.encoding.raw, &run.by_hand);
    let mut scene = Scene::new(viewport);
    let [first, second] = board::halves(viewport);
    board::add(
        &mut scene,
        board::grid(0, "Your array", array, |_, cell| cell),
        array,
        first,
    );
    board::add(
        &mut scene,
        board::grid(1, "Where you began", raw, |_, cell| cell),
        raw,
        second,
    );
    scene.legend = board::LEGEND.map(str::to_owned).into();

    let flips = count(run.flips, "line");
    let sentence = match (array.is_light(), run.flips) {
        (true, 0) => {
            "**This array is light already.** Draw a heavier one in the Encoder tab.".to_owned()
        }
        (true, _) => format!(
            "**Every line is light, with {flips} flipped.** The message can still be read, from four corners."
        ),
        (false, 0) => format!(
            "**Flip rows and columns until every line is light.** At present {}.",
            board::heavy_lines(array)
        ),
        (false, _) => format!(
            "**With {flips} flipped, {}.** Flipping a heavy line always lowers the total, so that cannot go on for ever.",
            board::heavy_lines(array)
        ),
    };
    let formula = format!(
        "\\text{{total weight: }}{}→{}",
        board::total_weight(raw),
        board::total_weight(array)
    );
    (scene, Narration::new(0, sentence).formula(formula))
}
