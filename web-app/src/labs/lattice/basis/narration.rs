//! What is said about each overlay.

use codes_core::lattice::{self, Lattice, Model};

use super::{BasisTab, OVERLAYS, Overlay};
use crate::figures::vectors::written;
use crate::lab::Narration;
use crate::lab::prose::{count, percent};
use crate::scenario::Scenario;
use crate::scenario::picture::MAX_SIDE;

const BLAUM: &str = "Blaum, Bruck and Vardy (1998)";

impl BasisTab {
    pub(super) fn narrate(&self, overlay: Overlay) -> Narration {
        let [u, v] = self.vectors.map(|vector| written(&vector));
        let [[u0, u1], [v0, v1]] = self.vectors.map(|vector| {
            vector.map(|x| {
                if x < 0 {
                    format!("{{({{{x}}})}}")
                } else {
                    x.to_string()
                }
            })
        });
        let area = |degree: usize| format!("|{u0}·{v1}-{u1}·{v0}|={degree}");
        let Ok((lattice, strength)) = &self.analysis else {
            let sentence = format!(
                "**{u} and {v} lie on one line.** No sum of them leaves it, so every parallel line would need \
                 colours of its own. Drag a tip off the line."
            );
            return Narration::new(0, sentence).formula(area(0));
        };
        let (degree, model) = (lattice.degree(), self.goal.model);
        let nearest = lattice.least_distance(model) as usize;
        let stage = OVERLAYS
            .iter()
            .position(|(listed, ..)| *listed == overlay)
            .unwrap_or(0);
        let say = |sentence: String| Narration::new(stage, sentence);
        let mut narration = match overlay {
            Overlay::Vectors => say(format!(
                "**Drag the tip of $u$ or $v$.** Cells share a colour when steps of $u$ = {u} and $v$ = {v} \
                 lead from one to the other, counting down and then across."
            ))
            .formula(colour_formula(lattice)),
            Overlay::OneColour => say(format!(
                "**Colour 0 is the lattice itself.** Its cells are at least {} apart, and every other colour \
                 is the same pattern, shifted.",
                count(nearest, "step")
            ))
            .formula("Λ=\\{iu+jv\\}")
            .source(format!("{BLAUM}, Section IV")),
            Overlay::Cell => say(format!(
                "**The parallelogram on $u$ and $v$ holds each colour once.** Its copies tile the plane, so its \
                 area is the degree: {}.",
                count(degree, "colour")
            ))
            .formula(area(degree))
            .source(format!("{BLAUM}, Section IV")),
            Overlay::Diamonds => packing(say, degree, nearest, model),
            Overlay::Witness => say(format!(
                "**These {} cells hold {} of one colour, and no smaller cluster does.** So the strength is {}.",
                strength.t + 1,
                self.goal.r + 1,
                strength.t
            ))
            .formula(format!("t=\\min d(z_0,…,z_{{{}}})={}", self.goal.r, strength.t))
            .source("Etzion and Vardy (2002), Theorem 2.3"),
        };
        let label = "Store a message on this lattice".to_owned();
        narration.closer_look = self.in_storage(lattice).map(|scenario| (label, scenario));
        narration
    }

    /// The lab `interleaving`, on a square in which every codeword has room for data.
    fn in_storage(&self, lattice: &Lattice) -> Option<Scenario> {
        let checks = 2 * self.goal.r;
        let has_room = |&side: &usize| {
            let mut lengths = vec![0; lattice.degree()];
            for at in 0..side * side {
                lengths[lattice.colour([(at / side) as i32, (at % side) as i32])] += 1;
            }
            lengths.iter().all(|&length| length == 0 || length > checks)
        };
        let first = (lattice.degree() * (checks + 4)).isqrt().max(13);
        let sides = std::iter::successors(Some(first), |side| Some(side + 1 + side / 8));
        let side = sides.take_while(|&side| side <= MAX_SIDE).find(has_room)?;
        let mut scenario = self.goal.scenario("interleaving", lattice);
        scenario.parameters.remove("t");
        scenario.parameters = scenario.parameters.with("rows", side).with("cols", side);
        Some(scenario)
    }
}

fn colour_formula(lattice: &Lattice) -> String {
    match lattice.hermite() {
        [1, b, c] => format!("\\text{{colour}}(x,y)=(y-{b}x)\\mod {c}"),
        [a, b, c] => format!("\\text{{colour}}(x,y)={c}(x\\mod {a})+(y-{b}⌊x/{a}⌋)\\mod {c}"),
    }
}

fn packing(
    say: impl Fn(String) -> Narration,
    degree: usize,
    nearest: usize,
    model: Model,
) -> Narration {
    let size = lattice::degree_floor(nearest, 1, model).unwrap_or(degree);
    let (shapes, formula, source) = match model {
        Model::Plus => (
            "diamonds",
            format!("⌈{nearest}^2/2⌉"),
            format!("{BLAUM}, Theorem 2.1"),
        ),
        Model::Star => (
            "squares",
            format!("{nearest}^2"),
            "Etzion and Vardy (2002), Section VII".to_owned(),
        ),
    };
    let (cells, apart) = (count(size, "cell"), count(nearest, "step"));
    let (sentence, excess) = if size == degree {
        let sentence = format!(
            "**The {shapes} tile the plane.** The {cells} of each are less than {apart} apart and need a colour \
             each, so no colouring keeps like cells this far apart with fewer."
        );
        (sentence, String::new())
    } else {
        let sentence = format!(
            "**The {shapes} cover {} of the plane.** Each has {cells}; the gaps are colours spent on something \
             other than keeping like cells {apart} apart.",
            percent(size, degree)
        );
        (sentence, format!("<{degree}"))
    };
    say(sentence)
        .formula(format!("{formula}={size}{excess}\\text{{ colours}}"))
        .source(source)
}
