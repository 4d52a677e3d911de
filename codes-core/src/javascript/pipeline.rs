//! What the DNA pipeline needs besides `encode` and `decode`: files of reads, and noise.

use wasm_bindgen::prelude::*;

use super::convert;
use crate::pipeline::{self, Noise, bases, reads};

/// The reads in FASTA, in FASTQ or one to a line, with `null` for N.
#[wasm_bindgen(js_name = parseReads, unchecked_return_type = "Word")]
pub fn parse_reads(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer | string")] bytes: &JsValue,
) -> Result<JsValue, JsValue> {
    let reads = reads::parse(&convert::bytes(bytes, reads::MAX_BYTES)?)?;
    convert::json(&bases::to_word(&reads))
}

/// Strands or reads as FASTA.
#[wasm_bindgen(js_name = toFasta)]
pub fn to_fasta(
    #[wasm_bindgen(unchecked_param_type = "ReceivedWord")] strands: &JsValue,
) -> Result<String, JsValue> {
    Ok(reads::to_fasta(
        "strand",
        &bases::from_word(&convert::word(strands)?)?,
    ))
}

/// The shuffled reads that a simulated laboratory makes of `strands`.
#[wasm_bindgen(js_name = simulateReads, unchecked_return_type = "Word")]
pub fn simulate_reads(
    #[wasm_bindgen(unchecked_param_type = "ReceivedWord")] strands: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Noise")] noise: &JsValue,
) -> Result<JsValue, JsValue> {
    const MOST_BASES: usize = 1 << 25;
    let parameters = convert::parameters(noise)?;
    parameters.allow_only(&[Noise::PARAMETERS, &["seed"]].concat())?;
    let seed = parameters.integer("seed", 0, 0..=i32::MAX as usize)? as u32;
    let noise = Noise::from_parameters(&parameters)?;
    let strands = bases::from_word(&convert::word(strands)?)?;
    let length: usize = strands
        .iter()
        .map(|strand| strand.len().max(pipeline::strand::LENGTH))
        .fold(0, usize::saturating_add);
    crate::Error::check_range(
        "the number of bases to read",
        length.saturating_mul(noise.coverage),
        0..=MOST_BASES,
    )?;
    let reads = noise.simulate(&strands, seed).reads.into_iter();
    convert::json(&bases::to_word(
        &reads.map(|read| read.bases).collect::<Vec<_>>(),
    ))
}

/// The file that reads of the code `dna-pipeline` hold, whatever its length.
#[wasm_bindgen(js_name = recoverFile)]
pub fn recover_file(
    #[wasm_bindgen(unchecked_param_type = "ReceivedWord")] reads: &JsValue,
) -> Result<Vec<u8>, JsValue> {
    Ok(pipeline::recover(bases::from_word(&convert::word(
        reads,
    )?)?)?)
}
