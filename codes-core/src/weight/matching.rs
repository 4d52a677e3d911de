//! The antipodal matching (Section IV-C): it pairs each word of weight w with one of weight ℓ − w,
//! by only removing ones from the heavier.
//!
//! Read a word as a path that climbs at a one and falls at a zero, round and round. A heavy word
//! drifts upwards. The climbs that it never comes back down to are turned into falls.

/// The height of the path before each bit, and after the last.
#[must_use]
pub fn heights(bits: &[bool]) -> Vec<i64> {
    let steps = bits.iter().scan(0, |height, &bit| {
        *height += if bit { 1 } else { -1 };
        Some(*height)
    });
    std::iter::once(0).chain(steps).collect()
}

/// The positions in which `bits` and its match differ, in rising order. Takes linear time.
#[must_use]
pub fn changes(bits: &[bool]) -> Vec<usize> {
    let heights = heights(bits);
    let drift = heights[bits.len()];
    if drift < 0 {
        // A light word, turned round and inverted, is a heavy one.
        let mirrored: Vec<bool> = bits.iter().rev().map(|bit| !bit).collect();
        return changes(&mirrored)
            .into_iter()
            .rev()
            .map(|at| bits.len() - 1 - at)
            .collect();
    }
    // The lowest that the path will ever be again, starting with the next time round.
    let mut floor = drift + heights.iter().min().unwrap_or(&0);
    let mut climbs = Vec::new();
    for at in (0..bits.len()).rev() {
        if heights[at] < floor {
            floor = heights[at];
            climbs.push(at);
        }
    }
    climbs.reverse();
    climbs
}
