//! A hash by brute force, for chunks short enough to list (Sima, 2022, Section 3.2).
//!
//! All chunks are coloured so that no two in one ball share a colour. A chunk's hash is its colour.

use std::ops::ControlFlow::{Break, Continue};

use super::layered::Guard;
use super::{Budget, Log, Step, fields};
use crate::{Error, Observer, Result, Symbol};

#[derive(Clone)]
pub struct Colouring {
    k: usize,
    width: usize,
    colours: Vec<u64>,
    colour_bits: usize,
}

impl Colouring {
    /// Gives each chunk of `width` bits, in numeric order, the least colour that its ball lacks.
    pub fn new(width: usize, k: usize) -> Self {
        let mut colours: Vec<u64> = Vec::new();
        for number in 0..1 << width {
            let mut is_free = vec![true; colours.len() + 1];
            let chunk: Vec<_> = fields::write(number, width).collect();
            let _ = Budget::Edits(k).ball(&chunk, 2, &mut |rival| {
                if let Some(&colour) = colours.get(fields::read(rival) as usize) {
                    is_free[colour as usize] = false;
                }
                Continue(())
            });
            colours.push(is_free.iter().take_while(|&&is_free| !is_free).count() as u64);
        }
        let colour_bits = fields::lg(colours.iter().max().map_or(1, |last| last + 1));
        Self {
            k,
            width,
            colours,
            colour_bits,
        }
    }
}

impl Guard for Colouring {
    fn hash_length(&self, length: usize) -> usize {
        length.div_ceil(self.width) * self.colour_bits
    }

    fn hash(&self, word: &[Symbol], _: &mut Log) -> Result<Vec<Symbol>> {
        let colour = |chunk| fields::write(self.colours[usize::from(chunk)], self.colour_bits);
        Ok(fields::group(word, self.width)
            .into_iter()
            .flat_map(colour)
            .collect())
    }

    fn repair(
        &self,
        window: &[Symbol],
        length: usize,
        hash: &[Symbol],
        log: &mut Log,
    ) -> Result<Vec<Symbol>> {
        let whole = length.next_multiple_of(self.width);
        let padded = [window, &vec![0; whole - length]].concat();
        let colours: Vec<_> = hash
            .chunks(self.colour_bits)
            .take(whole / self.width)
            .map(fields::read)
            .collect();
        let mut word = Vec::new();
        for &colour in &colours {
            let own =
                &padded[fields::window(word.len()..word.len() + self.width, whole, padded.len())];
            let search = Budget::Edits(self.k).sources(own, self.width, 2, &mut |chunk| {
                if self.colours[fields::read(chunk) as usize] != colour {
                    return Continue(());
                }
                word.extend_from_slice(chunk);
                Break(())
            });
            if search.is_continue() {
                return Err(Error::uncorrectable(
                    "no candidate for a chunk has its stored colour",
                ));
            }
        }
        word.truncate(length);
        log.see(|| Step::Chunks {
            width: self.width,
            colours,
            word: word.clone(),
        });
        Ok(word)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn five_bits_and_two_deletions_take_the_reference_colours() {
        let expected = [
            0, 1, 2, 3, 4, 5, 6, 0, 7, 8, 9, 10, 11, 12, 1, 2, 10, 13, 14, 15, 16, 17, 18, 4, 19,
            20, 3, 7, 5, 21, 8, 6,
        ];
        assert_eq!(super::Colouring::new(5, 2).colours, expected);
    }
}
