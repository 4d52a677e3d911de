//! How much damage there is, what the code promises, and damage on either side of that promise.

use codes_core::Random;
use codes_core::crisscross::{Axis, BitArray, Line, smallest_cover};

use super::{Codec, MdsLab, Run, damage};
use crate::lab::prose::count;
use crate::lab::{Guarantee, Meter, Outcome, Standing};
use crate::scenario::Damage;

/// The user's damage, measured. The decoder is never told.
pub struct Extent {
    pub flipped: usize,
    pub erased: usize,
    /// The fewest lines that hold all of it.
    pub cover: Vec<Line>,
    /// The rank of the flipped bits.
    pub rank: usize,
    /// The parities it takes to undo.
    cost: usize,
}

impl MdsLab {
    pub(super) fn extent<'a>(&self, run: &'a Run) -> &'a Extent {
        run.extent.get_or_init(|| {
            let (received, side) = (&run.received, self.codec.side());
            let is_flipped = |cell| received.get(cell) == Some(!self.sent.get(cell));
            let mut flips = BitArray::from_fn(side, side, is_flipped);
            let mut all = flips.clone();
            all ^= &received.erased;
            let (flipped, rank, erased_lines) = (flips.weight(), flips.rank(), run.erased_lines());
            // Of several smallest covers, the one that the decoder is about to name.
            let cover = match (flipped, all.weight()) {
                (0, _) => erased_lines.to_vec(),
                (1, 1) => all.ones().map(|[_, col]| Line::column(col)).collect(),
                _ => smallest_cover(&all),
            };
            let cost = match self.codec {
                Codec::Mds(_) if flipped > 0 && cover.len() == 1 => 2,
                Codec::Mds(_) => erased_lines.len() + 2 * smallest_cover(&flips).len(),
                Codec::Rank(_) => {
                    for &line in erased_lines {
                        flips.add_to_line(line, &flips.line(line));
                    }
                    erased_lines.len() + 2 * flips.rank()
                }
            };
            Extent {
                flipped,
                erased: received.erased.weight(),
                cover,
                rank,
                cost,
            }
        })
    }

    pub(super) fn guarantee(&self, run: &Run) -> Guarantee {
        let (extent, allowed) = (self.extent(run), self.codec.parities());
        let is_parallel = run
            .erased_lines()
            .windows(2)
            .all(|pair| pair[0].axis == pair[1].axis);
        let is_promised = self.codec.is_mds() || extent.flipped == 0 && is_parallel;
        let standing = match run.outcome {
            _ if extent.cost <= allowed && is_promised => Standing::Within,
            Outcome::Corrected => Standing::Unpromised,
            _ => Standing::Beyond,
        };
        let rule = match self.codec {
            Codec::Rank(_) => {
                "An erased cell uses a parity for its whole line, and each unit of rank outside such lines two."
            }
            Codec::Mds(_) if self.codec.is_mds() => {
                "An erased line uses one parity, and a spoilt line two."
            }
            Codec::Mds(_) => {
                "This slope is not primitive, so only parallel erased lines are promised."
            }
        };
        let cover = count(extent.cover.len(), "line");
        let measures = match (extent.flipped, extent.erased) {
            (0, 0) => String::new(),
            (0, _) => format!("Smallest cover: **{cover}**. "),
            _ => format!("Smallest cover: **{cover}**. Rank: **{}**. ", extent.rank),
        };
        Guarantee {
            standing,
            meters: vec![Meter::new("Parities used", extent.cost, allowed)],
            detail: measures + rule,
        }
    }

    /// Damage that uses up every parity.
    pub(super) fn covered_damage(&self, random: &mut Random) -> Vec<Damage> {
        let (side, parities) = (self.codec.side(), self.codec.parities());
        if !self.codec.is_mds() {
            let axis = Axis::BOTH[random.below(2)];
            let pair = random.distinct(2, side).into_iter();
            return pair
                .map(|at| damage::to_line(axis.line(at), true))
                .collect();
        }
        let spoilt = random.below(parities / 2 + 1);
        damage::random_lines(side, spoilt, parities - 2 * spoilt, random)
    }

    /// One more flipped bit than there are correctable lines, no two in one line. A slope that is
    /// not primitive falls to an erased cross instead.
    pub(super) fn smallest_defeat(&self, random: &mut Random) -> Vec<Damage> {
        let flips = self.codec.parities() / 2 + 1;
        let [rows, cols] = Axis::BOTH.map(|_| random.distinct(flips, self.codec.side()));
        if self.codec.is_mds() {
            let cells = rows.into_iter().zip(cols);
            return cells.map(|cell| damage::flip(cell.into())).collect();
        }
        let cross = [Line::row(rows[0]), Line::column(cols[0])];
        cross.map(|line| damage::to_line(line, true)).into()
    }
}
