//! Vectors of whole numbers, as a sentence and as a link write them.

use codes_core::Parameters;

/// `(3, −2)`.
pub fn written(vector: &[i32]) -> String {
    format!("({})", spell(vector).replace(',', ", ").replace('-', "−"))
}

/// `(3, −2), (2, 3)`.
pub fn all_written<const N: usize>(vectors: &[[i32; N]]) -> String {
    let each: Vec<String> = vectors.iter().map(|vector| written(vector)).collect();
    each.join(", ")
}

/// `3,-2`.
pub fn spell(entries: &[i32]) -> String {
    entries
        .iter()
        .map(i32::to_string)
        .collect::<Vec<_>>()
        .join(",")
}

/// `parameters` with `basis` as a link spells it, whatever brackets and spaces were typed.
pub fn with_plain_basis(parameters: &Parameters) -> Parameters {
    let Some(typed) = parameters.get("basis").map(|typed| typed.replace('−', "-")) else {
        return parameters.clone();
    };
    let entries = typed
        .split([',', ';', ' ', '(', ')', '[', ']'])
        .filter(|entry| !entry.is_empty());
    parameters
        .clone()
        .with("basis", entries.collect::<Vec<_>>().join(","))
}
