//! The lower bound for racetrack memory, which has no encoder and so no place in the catalog.

use wasm_bindgen::prelude::*;

use super::convert;
use crate::racetrack::{Heads, least_redundancy};

/// The fewest redundant bits on a track of `length` cells that `d` heads, `t` apart, read with `k` slips.
#[wasm_bindgen(js_name = racetrackBound)]
pub fn racetrack_bound(
    #[wasm_bindgen(
        unchecked_param_type = "{ length?: number; k?: number; d?: number; t?: number }"
    )]
    question: &JsValue,
) -> Result<f64, JsValue> {
    let parameters = convert::parameters(question)?;
    parameters.allow_only(&["length", "k", "d", "t"])?;
    let heads = Heads::new(
        parameters.integer("d", 2, 2..=Heads::MAX_COUNT)?,
        parameters.integer("t", 16, 1..=Heads::MAX_SPACING)?,
    )?;
    let length = parameters.integer("length", 1024, 1..=1 << 30)?;
    Ok(least_redundancy(
        length,
        parameters.integer("k", 4, 0..=128)?,
        heads,
    ))
}
