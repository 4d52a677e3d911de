//! Files in and out, and the clipboard.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, ImageBitmap, Url};

use super::canvas::{self, Canvas};
use super::uploads::Uploads;
use crate::engine::Frame;
use crate::export::Figure;
use crate::scenario::picture::MAX_SIDE;
use crate::scenario::{Attachment, Message, Picture, file};
use crate::session::{Edit, Origin};

/// What a file is taken for, if it is no scenario.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    PictureOrArray,
    /// For a lab that stores any file.
    MessageOrArray,
    Message,
}

/// The edit that brings a file in. The error is a clause that says why there is none.
pub async fn read(source: File, intended: Use) -> Result<Edit, String> {
    if source.size() > file::MAX_BYTES as f64 {
        return Err(format!("it is larger than {} MB", file::MAX_BYTES >> 20));
    }
    if intended == Use::PictureOrArray && source.type_().starts_with("image/") {
        let picture = read_picture(&source).await.ok().flatten();
        let unreadable =
            "it is damaged, or no picture that this browser reads; PNG and JPEG always work";
        return picture
            .map(|picture| Edit::Message(Message::Picture(picture)))
            .ok_or_else(|| unreadable.to_owned());
    }
    let buffer = JsFuture::from(source.array_buffer())
        .await
        .map_err(|_| "it cannot be read")?;
    let bytes = Uint8Array::new(&buffer).to_vec();
    let is_scenario = match intended {
        Use::PictureOrArray => file::is_meant(&bytes),
        Use::MessageOrArray | Use::Message => file::is_marked(&bytes),
    };
    if is_scenario {
        let scenario = file::read(&bytes).map_err(|error| error.to_string())?;
        return Ok(Edit::Open(scenario, Origin::File));
    }
    let name = source.name();
    let file = Rc::new(Attachment { name, bytes });
    Ok(match intended {
        Use::Message => Edit::Message(Message::File(file)),
        _ => Edit::Read(file, Origin::File),
    })
}

async fn read_picture(source: &File) -> Result<Option<Picture>, JsValue> {
    let bitmap: ImageBitmap = JsFuture::from(window().create_image_bitmap_with_blob(source)?)
        .await?
        .into();
    let sides = [bitmap.width(), bitmap.height()].map(f64::from);
    let scale = (MAX_SIDE as f64 / sides[0].max(sides[1])).min(1.0);
    let [width, height] = sides.map(|side| (side * scale).round().max(1.0));

    let Some((_, context)) = canvas::blank(width as u32, height as u32) else {
        return Ok(None);
    };
    // What is transparent becomes white, as on paper.
    context.set_fill_style_str("#fff");
    context.fill_rect(0.0, 0.0, width, height);
    js_sys::Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into())?;
    context.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width, height)?;
    bitmap.close();
    let rgba = context.get_image_data(0.0, 0.0, width, height)?.data();
    let rgb = rgba
        .chunks_exact(4)
        .flat_map(|pixel| &pixel[..3])
        .copied()
        .collect();
    Ok(Picture::from_rgb(width as usize, height as usize, rgb))
}

pub fn download(name: &str, text: &str) -> Result<(), JsValue> {
    download_bytes(name, text.as_bytes())
}

pub fn download_bytes(name: &str, bytes: &[u8]) -> Result<(), JsValue> {
    // With no type of its own, a browser keeps the name's ending.
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(
        &Array::of1(&Uint8Array::from(bytes)),
        &options,
    )?;
    let address = Url::create_object_url_with_blob(&blob)?;
    follow(name, &address)?;
    // Some browsers fetch the address only after the click has returned.
    Timeout::new(10_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

/// The frame's figure as a PNG, fine enough for print.
pub fn download_picture(name: &str, frame: &Frame) -> Result<(), JsValue> {
    let (figure, mut uploads) = (Figure::new(frame), Uploads::default());
    let (element, _) = canvas::blank(1, 1).ok_or(JsValue::NULL)?;
    figure.paint(&mut Canvas::on(&element, figure.size, 3.0, &mut uploads).ok_or(JsValue::NULL)?);
    follow(name, &element.to_data_url()?)
}

fn follow(name: &str, address: &str) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(address);
    anchor.set_download(name);
    anchor.click();
    Ok(())
}

/// Whether the text reached the clipboard, which a page without HTTPS does not have.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
