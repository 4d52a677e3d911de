//! The functions that analyse colourings and search for lattices.

use js_sys::Reflect;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use super::convert;
use crate::lattice::space::{self, Among, SpaceLattice, SpaceSearch};
use crate::lattice::{Colouring, Lattice, Model, REPETITIONS, Search, Strength};
use crate::{Error, Parameters};

/// The degree, the exact strength and a witness of a lattice in two or three dimensions.
#[wasm_bindgen(js_name = analyseLattice, unchecked_return_type = "LatticeAnalysis")]
pub fn analyse_lattice(
    #[wasm_bindgen(unchecked_param_type = "LatticeQuestion")] question: &JsValue,
) -> Result<JsValue, JsValue> {
    let parameters = convert::parameters(question)?;
    let (r, model) = clusters(&parameters, &["basis"])?;
    let missing = || Error::unreadable("basis", "undefined", "two vectors of two numbers");
    if parameters.integers("basis")?.ok_or_else(missing)?.len() == 9 {
        space::check_clusters(r, model)?;
        let lattice = SpaceLattice::from_parameters(&parameters)?.ok_or_else(missing)?;
        return convert::json(&json!({
            "degree": lattice.degree(),
            "strength": lattice.strength(),
            "witness": lattice.witness(),
            "points": [[0, 0, 0], lattice.shortest_vector()],
        }));
    }
    let lattice = Lattice::from_parameters(&parameters)?.ok_or_else(missing)?;
    convert::json(&analysis(
        lattice.degree(),
        Some(&lattice.strength(r, model)?),
    ))
}

/// The degree, the exact strength and a witness of any coloured rectangle. Its edges do not wrap.
#[wasm_bindgen(js_name = analyseColouring, unchecked_return_type = "ColouringAnalysis")]
pub fn analyse_colouring(
    #[wasm_bindgen(unchecked_param_type = "ColouringQuestion")] question: &JsValue,
) -> Result<JsValue, JsValue> {
    let (r, model) = clusters(
        &convert::parameters_without(question, Some("rows"))?,
        &["rows"],
    )?;
    let rows = Reflect::get(question, &"rows".into()).unwrap_or_default();
    let colouring = Colouring::new(&convert::word(&rows)?)?;
    convert::json(&analysis(
        colouring.degree(),
        colouring.strength(r, model)?.as_ref(),
    ))
}

/// Searches for a lattice of least degree whose strength is at least `t`.
#[wasm_bindgen(js_name = bestLattice, unchecked_return_type = "BestLattice")]
pub fn best_lattice(
    #[wasm_bindgen(unchecked_param_type = "SearchQuestion")] question: &JsValue,
) -> Result<JsValue, JsValue> {
    let parameters = convert::parameters(question)?;
    let (r, model) = clusters(&parameters, &["dimensions", "t", "among"])?;
    let (basis, degree, strength) = if parameters.integer("dimensions", 2, 2..=3)? == 2 {
        parameters.choice("among", &[("all", ())])?;
        let t = parameters.integer("t", 5, Search::strengths(r, model))?;
        let (lattice, strength) = Search::new(t, r, model)?.finish();
        (json!(lattice.basis()), lattice.degree(), strength.t)
    } else {
        space::check_clusters(r, model)?;
        let families = [
            ("all", Some(Among::All)),
            ("toroidal", Some(Among::Toroidal)),
            ("rounded", None),
        ];
        let lattice = match parameters.choice("among", &families)? {
            Some(among) => {
                let t = parameters.integer("t", 5, SpaceSearch::STRENGTHS)?;
                SpaceSearch::new(t, among)?.finish()
            }
            None => space::rounded_minkowski(parameters.integer("t", 5, space::STRENGTHS)?)?,
        };
        (json!(lattice.basis()), lattice.degree(), lattice.strength())
    };
    convert::json(&json!({ "basis": basis, "degree": degree, "strength": strength }))
}

/// Reads `r` and `model`, and refuses any name but these and the `others`.
fn clusters(parameters: &Parameters, others: &[&str]) -> crate::Result<(usize, Model)> {
    parameters.allow_only(&[others, &["r", "model"]].concat())?;
    Ok((
        parameters.integer("r", 1, REPETITIONS)?,
        Model::from_parameters(parameters)?,
    ))
}

fn analysis(degree: usize, strength: Option<&Strength>) -> Value {
    json!({
        "degree": degree,
        "strength": strength.map(|strength| strength.t),
        "witness": strength.map(|strength| &strength.witness.cells),
        "points": strength.map(|strength| &strength.witness.points),
    })
}
