//! Between JavaScript's values and ours. Whatever a caller passes, a failure is an [`Error`].

use js_sys::{Array, ArrayBuffer, JSON, Object, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Error, Parameters, Result, Symbol, Word, bits};

/// Above the largest word of any code, and checked before anything is copied.
const MAX_SYMBOLS: usize = 1 << 25;
/// Above the longest list that a parameter holds.
const MAX_LIST: u32 = 1 << 16;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // Setting a property on a new Error cannot fail.
        let _ = Reflect::set(&thrown, &"kind".into(), &error.kind().into());
        thrown.into()
    }
}

pub fn json(value: &impl Serialize) -> std::result::Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// An object's properties. Lists, nested or not, become their entries with commas between.
pub fn parameters(object: &JsValue) -> Result<Parameters> {
    parameters_without(object, None)
}

/// The same, without a property that the caller reads in its own way.
pub fn parameters_without(object: &JsValue, left_out: Option<&str>) -> Result<Parameters> {
    if !object.is_object() || Array::is_array(object) {
        let expected = "an object of parameters, such as { code: \"reed-solomon\" }";
        return Err(unreadable("the first argument", object, expected));
    }
    let mut parameters = Parameters::new();
    for key in Object::keys(object.unchecked_ref::<Object>()) {
        let value = Reflect::get(object, &key).unwrap_or_default();
        let name = key.as_string().unwrap_or_default();
        if !value.is_undefined() && left_out != Some(&name) {
            let expected = "a number, a string or a list of numbers";
            let text = spell(&value, 2).ok_or_else(|| unreadable(&name, &value, expected))?;
            parameters.set(&name, text);
        }
    }
    Ok(parameters)
}

fn spell(value: &JsValue, depth: usize) -> Option<String> {
    if let Some(list) = list(value).filter(|list| depth > 0 && list.length() <= MAX_LIST) {
        let entries: Option<Vec<_>> = list.iter().map(|entry| spell(&entry, depth - 1)).collect();
        return Some(entries?.join(","));
    }
    let number = || value.as_f64().map(|number| number.to_string());
    let truth = || value.as_bool().map(|truth| truth.to_string());
    value.as_string().or_else(number).or_else(truth)
}

pub fn message(value: &JsValue) -> Result<Vec<bool>> {
    let text = value.dyn_ref::<js_sys::JsString>();
    let text = text.ok_or_else(|| unreadable("the message", value, "a string of 0 and 1"))?;
    Error::check_range(
        "the message’s length",
        text.length() as usize,
        0..=MAX_SYMBOLS,
    )?;
    bits::parse(&String::from(text))
}

/// Text as UTF-8, or bytes as they are. More than `limit` are refused before they are copied.
pub fn bytes(value: &JsValue, limit: usize) -> Result<Vec<u8>> {
    let check =
        |length: u32| Error::check_range("the input’s size in bytes", length as usize, 0..=limit);
    if let Some(text) = value.dyn_ref::<js_sys::JsString>() {
        return check(text.length()).map(|_| String::from(text).into_bytes());
    }
    let view = match value.dyn_ref::<ArrayBuffer>() {
        Some(buffer) => Uint8Array::new(buffer),
        None => value.clone().dyn_into().map_err(|other| {
            unreadable(
                "the input",
                &other,
                "a Uint8Array, an ArrayBuffer or a string",
            )
        })?,
    };
    check(view.length()).map(|_| view.to_vec())
}

pub fn word(value: &JsValue) -> Result<Word> {
    let rows = list(value).ok_or_else(|| unreadable("the word", value, "an array of rows"))?;
    Error::check_range(
        "the number of rows",
        rows.length() as usize,
        0..=MAX_SYMBOLS,
    )?;
    let mut total: usize = 0;
    let read_row = |(row, value): (usize, JsValue)| {
        let name = || format!("row {row} of the word");
        let symbols = list(&value).ok_or_else(|| unreadable(&name(), &value, "an array"))?;
        total = total.saturating_add(symbols.length() as usize);
        Error::check_range("the number of symbols", total, 0..=MAX_SYMBOLS)?;
        let read = |(column, value)| symbol(row, column, &value);
        symbols.iter().enumerate().map(read).collect()
    };
    rows.iter().enumerate().map(read_row).collect()
}

fn symbol(row: usize, column: usize, value: &JsValue) -> Result<Option<Symbol>> {
    match value.as_f64() {
        Some(number) if number.fract() == 0.0 && (0.0..=65535.0).contains(&number) => {
            Ok(Some(number as Symbol))
        }
        _ if value.is_null() => Ok(None),
        _ => Err(unreadable(
            &format!("the symbol in row {row}, column {column}"),
            value,
            "a whole number of the code’s alphabet, or null",
        )),
    }
}

/// An array or a typed array; both have a length and numbered entries.
fn list(value: &JsValue) -> Option<&Array> {
    let is_typed = ArrayBuffer::is_view(value) && !value.is_instance_of::<js_sys::DataView>();
    (Array::is_array(value) || is_typed).then(|| value.unchecked_ref())
}

fn unreadable(name: &str, value: &JsValue, expected: &str) -> Error {
    let shown = if value.is_object() {
        Some(
            if list(value).is_some() {
                "an array"
            } else {
                "an object"
            }
            .to_owned(),
        )
    } else {
        spell(value, 0).or_else(|| JSON::stringify(value).ok()?.as_string())
    };
    let shown = shown.or_else(|| value.js_typeof().as_string());
    Error::unreadable(name, &shown.unwrap_or_default(), expected)
}
