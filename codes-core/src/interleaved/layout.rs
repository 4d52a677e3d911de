//! Which cell of an array belongs to which word.

/// A partition of an array's cells, numbered in row order, into words.
///
/// Words are numbered as they first appear, and list their cells in row order. They differ in
/// length, and a colour that the array is too small to show has no word.
#[derive(Clone, Debug)]
pub struct Layout {
    /// For each cell, its word.
    owners: Vec<u32>,
    /// For each cell, its position in that word.
    positions: Vec<u32>,
    words: Vec<Vec<u32>>,
}

impl Layout {
    /// Groups cells by their `colours`, each of which is below `degree`.
    pub(super) fn from_colours(degree: usize, colours: impl Iterator<Item = usize>) -> Self {
        let mut word_of_colour = vec![None; degree];
        let mut words: Vec<Vec<u32>> = Vec::new();
        let place = |(cell, colour): (usize, usize)| {
            let word = *word_of_colour[colour].get_or_insert_with(|| {
                words.push(Vec::new());
                words.len() as u32 - 1
            });
            let cells = &mut words[word as usize];
            cells.push(cell as u32);
            (word, cells.len() as u32 - 1)
        };
        let (owners, positions) = colours.enumerate().map(place).unzip();
        Self {
            owners,
            positions,
            words,
        }
    }

    /// Each cell's word.
    pub(super) fn owners(&self) -> &[u32] {
        &self.owners
    }

    /// The number of words.
    #[must_use]
    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// Each word's cells.
    pub fn words(&self) -> impl Iterator<Item = &[u32]> {
        self.words.iter().map(Vec::as_slice)
    }

    /// The cells of one word; none if there is no such word.
    #[must_use]
    pub fn cells_of(&self, word: usize) -> &[u32] {
        self.words.get(word).map_or(&[], Vec::as_slice)
    }

    /// The word that a cell belongs to and its position there, if there is such a cell.
    #[must_use]
    pub fn place_of(&self, cell: usize) -> Option<(usize, usize)> {
        Some((
            *self.owners.get(cell)? as usize,
            self.positions[cell] as usize,
        ))
    }

    /// The lengths of the shortest and the longest word.
    #[must_use]
    pub fn length_range(&self) -> [usize; 2] {
        let lengths = || self.words.iter().map(Vec::len);
        [lengths().min().unwrap_or(0), lengths().max().unwrap_or(0)]
    }
}
