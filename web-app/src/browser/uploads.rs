//! The browser's own copies of a scene's images, which it can scale without asking for them again.

use wasm_bindgen::{Clamped, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::canvas;
use crate::paint::{Image, TouchUp};

/// Past this, sending the whole image is quicker.
const MOST_SINGLE_PIXELS: usize = 1500;

#[derive(Default)]
pub struct Uploads(Vec<(u8, HtmlCanvasElement, CanvasRenderingContext2d)>);

impl Uploads {
    /// The copy of the image of the grid with this `id`.
    pub fn of(&mut self, id: u8, image: &Image) -> Option<&HtmlCanvasElement> {
        if self.0.iter().all(|upload| upload.0 != id) {
            let (element, context) = canvas::blank(image.width as u32, image.height as u32)?;
            put(&context, &image.rgba, image.width, 0).ok()?;
            self.0.push((id, element, context));
        }
        let (_, element, _) = self.0.iter().find(|upload| upload.0 == id)?;
        Some(element)
    }

    /// Makes these changes to their images' copies, and drops all other copies.
    pub fn touch_up(&mut self, touch_ups: &[TouchUp]) {
        self.0.retain(|(id, _, context)| {
            let touch_up = touch_ups.iter().find(|touch_up| touch_up.0 == *id);
            touch_up.is_some_and(|&(_, image, indices)| {
                let put_pixel = |&index: &u32| {
                    let index = index as usize;
                    put(context, &image.rgba[4 * index..][..4], image.width, index)
                };
                indices.len() <= MOST_SINGLE_PIXELS
                    && indices.iter().try_for_each(put_pixel).is_ok()
            })
        });
    }
}

/// Writes one pixel at index `start`, or all of them, into an image that is `width` pixels wide.
fn put(
    context: &CanvasRenderingContext2d,
    rgba: &[u8],
    width: usize,
    start: usize,
) -> Result<(), JsValue> {
    let columns = width.min(rgba.len() / 4) as u32;
    let pixels = ImageData::new_with_u8_clamped_array(Clamped(rgba), columns)?;
    context.put_image_data(&pixels, (start % width) as f64, (start / width) as f64)
}
