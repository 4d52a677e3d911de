//! The plainest PNG file, for images inside an SVG. A worker has no canvas to make one.

use crate::paint::Image;

const EIGHT_BIT_RGBA: [u8; 5] = [8, 6, 0, 0, 0];

pub fn encode(image: &Image) -> Vec<u8> {
    let [width, height] = [image.width, image.height].map(|side| (side as u32).to_be_bytes());
    // Each line starts with the number of its filter: none.
    let lines: Vec<u8> = image
        .rgba
        .chunks(4 * image.width)
        .flat_map(|line| [0].iter().chain(line))
        .copied()
        .collect();
    let mut file = b"\x89PNG\r\n\x1A\n".to_vec();
    for (name, data) in [
        (b"IHDR", [&width[..], &height, &EIGHT_BIT_RGBA].concat()),
        (
            b"IDAT",
            miniz_oxide::deflate::compress_to_vec_zlib(&lines, 3),
        ),
        (b"IEND", Vec::new()),
    ] {
        let chunk = [&name[..], &data].concat();
        file.extend((data.len() as u32).to_be_bytes());
        file.extend(&chunk);
        file.extend(crc32fast::hash(&chunk).to_be_bytes());
    }
    file
}
