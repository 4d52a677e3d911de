//! Files in and out, and the clipboard.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, ImageBitmap, Url};

use super::paint::blank_canvas;
use crate::scenario::picture::MAX_SIDE;
use crate::scenario::{Picture, Scenario, file};

pub enum Content {
    Picture(Picture),
    Scenario(Scenario),
}

/// Reads a picture or a scenario. The error is a clause that says why not.
pub async fn read(source: File) -> Result<Content, String> {
    if source.size() > file::MAX_BYTES as f64 {
        return Err(format!("it is larger than {} MB", file::MAX_BYTES >> 20));
    }
    if source.type_().starts_with("image/") {
        let picture = read_picture(&source).await.ok().flatten();
        let unreadable =
            "it is damaged, or no picture that this browser reads; PNG and JPEG always work";
        return picture
            .map(Content::Picture)
            .ok_or_else(|| unreadable.to_owned());
    }
    let buffer = JsFuture::from(source.array_buffer())
        .await
        .map_err(|_| "it cannot be read")?;
    let scenario = file::read(&Uint8Array::new(&buffer).to_vec());
    scenario
        .map(Content::Scenario)
        .map_err(|error| error.to_string())
}

async fn read_picture(source: &File) -> Result<Option<Picture>, JsValue> {
    let bitmap: ImageBitmap = JsFuture::from(window().create_image_bitmap_with_blob(source)?)
        .await?
        .into();
    let sides = [bitmap.width(), bitmap.height()].map(f64::from);
    let scale = (MAX_SIDE as f64 / sides[0].max(sides[1])).min(1.0);
    let [width, height] = sides.map(|side| (side * scale).round().max(1.0));

    let Some((_, context)) = blank_canvas(width as u32, height as u32) else {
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

pub fn download(name: &str, media_type: &str, text: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)?;
    let address = Url::create_object_url_with_blob(&blob)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    // Some browsers fetch the address only after the click has returned.
    Timeout::new(10_000, move || drop(Url::revoke_object_url(&address))).forget();
    Ok(())
}

/// Whether the text reached the clipboard, which a page without HTTPS does not have.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
