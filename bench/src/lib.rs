//! The library's benchmarks. `run.js` puts the same requests to this crate natively and in Chromium.
//!
//! Each benchmark checks its answers before it is timed, and panics at a wrong one.

mod crisscross;
mod figure;
mod growth;
mod interleaved;
mod reed_solomon;
mod stopwatch;

use codes_core::lattice::space::{Among, SpaceSearch};
use serde_json::{Value, json};

use figure::Figure;

type Benchmark = fn() -> Vec<Figure>;

const BENCHMARKS: &[(&str, Benchmark)] = &[
    ("reed-solomon", reed_solomon::beside_fec),
    ("interleaved", interleaved::beside_fec),
    ("crisscross-mds", crisscross::beside_xor),
    ("growth-interleaved", growth::interleaved),
    ("growth-crisscross-mds", growth::crisscross_mds),
    ("growth-crisscross-deletion", growth::crisscross_deletion),
    ("growth-product", growth::product),
    ("growth-weight-antipodal", growth::weight_antipodal),
    ("growth-parity-square", growth::parity_square),
];

/// The JSON for `names`, for one of those names, or for `search T`.
///
/// # Panics
/// At any other request, and when the library gives a wrong answer.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
#[must_use]
pub fn answer(request: &str) -> String {
    let answer = if request == "names" {
        BENCHMARKS.iter().map(|&(name, _)| name).collect()
    } else if let Some(t) = request.strip_prefix("search ") {
        search(t.parse().expect("t is a number"))
    } else {
        let found = BENCHMARKS.iter().find(|&&(name, _)| name == request);
        json!(found.expect("the request is one of `names`").1())
    };
    answer.to_string()
}

/// Its yardsticks are other programs, so it is timed alone.
fn search(t: usize) -> Value {
    let start = web_time::Instant::now();
    let lattice = SpaceSearch::new(t, Among::All).unwrap().finish();
    let seconds = start.elapsed().as_secs_f64();
    assert!(lattice.strength() >= t);
    json!({ "seconds": seconds, "degree": lattice.degree() })
}
