//! The functions that JavaScript calls.

mod convert;
mod lattices;
mod pipeline;
mod racetrack;

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::{bits, catalog};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// Every code id.
#[wasm_bindgen(unchecked_return_type = "Code[\"code\"][]")]
pub fn codes() -> Vec<String> {
    catalog::ids().map(str::to_owned).collect()
}

/// A code's parameters, defaults included, and what follows from them.
#[wasm_bindgen(unchecked_return_type = "Description")]
pub fn describe(
    #[wasm_bindgen(unchecked_param_type = "Code")] code: &JsValue,
) -> Result<JsValue, JsValue> {
    let parameters = convert::parameters(code)?;
    let mut description = catalog::open(&parameters)?.describe();
    description["code"] = parameters.get("code").into();
    convert::json(&description)
}

/// The codeword for a message of exactly `message_bits` characters `0` and `1`.
#[wasm_bindgen(unchecked_return_type = "Word")]
pub fn encode(
    #[wasm_bindgen(unchecked_param_type = "Code")] code: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] message: &JsValue,
) -> Result<JsValue, JsValue> {
    let code = catalog::open(&convert::parameters(code)?)?;
    convert::json(&code.encode(&convert::message(message)?)?)
}

/// Repairs a received word. An error of kind `uncorrectable` carries the `steps` that led to it.
#[wasm_bindgen(unchecked_return_type = "Decoded")]
pub fn decode(
    #[wasm_bindgen(unchecked_param_type = "Code")] code: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ReceivedWord")] word: &JsValue,
) -> Result<JsValue, JsValue> {
    let code = catalog::open(&convert::parameters(code)?)?;
    let (decoded, steps) = code.decode_with_steps(&convert::word(word)?);
    let with_steps = |target: JsValue| {
        Reflect::set(&target, &"steps".into(), &convert::json(&steps)?).map(|_| target)
    };
    match decoded {
        Ok(decoded) => {
            let answer = Object::new();
            Reflect::set(
                &answer,
                &"message".into(),
                &bits::to_text(&decoded.message).into(),
            )?;
            Reflect::set(&answer, &"word".into(), &convert::json(&decoded.word)?)?;
            with_steps(answer.into())
        }
        Err(error) => Err(with_steps(error.into())?),
    }
}

/// The array in a file's bytes, or in pasted text.
#[wasm_bindgen(js_name = parseGrid, unchecked_return_type = "Word")]
pub fn parse_grid(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer | string")] bytes: &JsValue,
) -> Result<JsValue, JsValue> {
    convert::json(&crate::grid::parse(&convert::bytes(
        bytes,
        crate::grid::MAX_BYTES,
    )?)?)
}
