//! What is said at each step of decoding the cube.

use super::{CubeTab, Moment};
use crate::figures::vectors::written;
use crate::lab::prose::{agree, count, list};
use crate::lab::{Narration, Outcome};
use crate::labs::lattice_3d::PAPER;
use crate::labs::reed_solomon;

pub const STAGES: [&str; 5] = [
    "Read the cube",
    "Compute each word’s syndromes",
    "Locate the bad symbol",
    "Repair it",
    "Read the message",
];

impl CubeTab {
    pub(super) fn narrate(&self, moment: Moment) -> Narration {
        match moment {
            Moment::Received => self.as_received(),
            Moment::Checked => self.checked(),
            Moment::Located(word) => self.about(word, self.located(word)),
            Moment::Repaired(word) => self.about(word, self.repaired(word)),
            Moment::Read => Narration::new(4, self.ending()),
        }
    }

    fn as_received(&self) -> Narration {
        let sentence = match self.damaged.len() {
            0 => "**Drag to turn the cube.** Then choose Scratch, spoil a few touching cells in the cube or in its layers, and step through the decoder.".to_owned(),
            cells => format!("**{} damaged.** The decoder has only the cube as it reads now, and knows which cells make up each codeword.", count(cells, "cell")),
        };
        let [x, y, z] = self.storage.lattice.shortest_vector().map(i32::abs);
        Narration::new(0, sentence)
            .formula(format!(
                "\\text{{steps between like cells}}≥{x}+{y}+{z}={}",
                x + y + z
            ))
            .source(format!("{PAPER}, Sections III and IV"))
    }

    fn checked(&self) -> Narration {
        let flagged = self.flagged.len();
        let sentence = match flagged {
            0 => "**Every syndrome is 0.** All words are valid codewords, so nothing is changed."
                .to_owned(),
            _ => format!(
                "**{} {} {} the check.** With the sound cells left out, you see the damage; the decoder sees only which words it touches.",
                agree(flagged, "Codeword", "Codewords"),
                list(&self.flagged),
                agree(flagged, "fails", "fail"),
            ),
        };
        Narration::new(1, sentence).formula("S_0=w(1),\\quad S_1=w(α)")
    }

    /// The cells of `word` that the decoder changes.
    fn changed(&self, word: usize) -> Vec<usize> {
        self.storage
            .members(word)
            .filter(|&cell| self.received[cell] != self.repair.cells[cell])
            .collect()
    }

    fn located(&self, word: usize) -> Narration {
        let changed = self.changed(word);
        let places: Vec<String> = changed
            .iter()
            .map(|&cell| written(&self.storage.voxel(cell)))
            .collect();
        let cells = count(self.storage.members(word).count(), "cell");
        let after = self
            .storage
            .members(word)
            .filter(|cell| Some(cell) > changed.first())
            .count();
        match changed.first().map(|&cell| self.received[cell]) {
            None => Narration::new(2, format!("**Codeword {word} is given up.** No single error in its {cells} explains its syndromes, and it has only 2 check symbols.")),
            Some(None) => Narration::new(2, format!("**Codeword {word} is erased at {}.** The place is known, so only the value must be found.", list(&places))),
            Some(Some(_)) => Narration::new(2, format!("**Codeword {word} is these {cells}, spread through the cube.** Its two syndromes point at {}.", list(&places)))
                .formula(format!("S_1/S_0=α^{{{after}}},\\quad\\text{{so {after} symbols follow the bad one}}")),
        }
    }

    fn repaired(&self, word: usize) -> Narration {
        let is_right = self
            .storage
            .members(word)
            .all(|cell| self.repair.cells[cell] == Some(self.storage.sent[cell]));
        let values: Vec<String> = self
            .changed(word)
            .iter()
            .map(|&cell| format!("{:02x}", self.repair.cells[cell].unwrap_or(0)))
            .collect();
        let sentence = if is_right {
            format!(
                "**Codeword {word} is repaired.** Writing {} there, in hexadecimal, makes its syndromes 0.",
                list(&values)
            )
        } else {
            format!(
                "**Codeword {word} is made valid, but wrong.** It had more damage than it can repair, which happened to look like a little damage to another codeword."
            )
        };
        Narration::new(3, sentence)
    }

    /// Adds the way to this word in the Reed–Solomon lab.
    fn about(&self, word: usize, narration: Narration) -> Narration {
        let symbols: Vec<_> = self
            .storage
            .members(word)
            .map(|cell| (self.storage.sent[cell], self.received[cell]))
            .collect();
        let scenario = reed_solomon::scenario_of(&symbols, self.storage.code.design().checks());
        let label = format!("Open codeword {word} in the Reed–Solomon lab");
        Narration {
            closer_look: Some((label, scenario)),
            ..narration
        }
    }

    fn ending(&self) -> String {
        match self.outcome() {
            Outcome::Intact => "**The message is read as it was stored,** layer by layer, skipping the check symbols.".to_owned(),
            Outcome::Corrected => format!("**The whole message is back.** The damage was shared among {}, and none had more than it could repair.", count(self.flagged.len(), "codeword")),
            Outcome::GaveUp => format!("**The decoder gives up on {}.** The damaged cells there stay as they were read.", count(self.repair.failed.len(), "codeword")),
            Outcome::Miscorrected => "**The decoder reports success, but the cube is not the one you stored.** Every word in it is valid, so nothing warns of it.".to_owned(),
        }
    }
}
