//! The tab that shows the octahedra around one colour, and the gaps between them.

use std::collections::BTreeMap;
use std::rc::Rc;

use codes_core::lattice::space::{self, SpaceLattice, SpaceSearch, Voxel};
use codes_core::{Error, Parameters, Result};

use super::solid::{self, Solid};
use super::viewpoint::Viewpoint;
use super::{MAX_SIDE, PAPER, lattice_controls, lattice_facts};
use crate::figures::vectors::written;
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Narration, Overview, Pointing, Tab, View};
use crate::scenario::Damage;
use crate::scene::{Cell, Face, Paint, Target, Viewport};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shown {
    All,
    Centres,
    One,
    Gaps,
}

/// Each is a step, in this order, and a choice for the first step.
const SHOWN: [(Shown, &str, &str); 4] = [
    (Shown::All, "all", "The octahedra together"),
    (Shown::Centres, "centres", "One colour alone"),
    (Shown::One, "one", "One octahedron"),
    (Shown::Gaps, "gaps", "The gaps"),
];

#[derive(Clone)]
struct PackingTab {
    /// `None` when a basis was typed.
    t: Option<usize>,
    lattice: SpaceLattice,
    side: usize,
    /// The cells in an octahedron.
    size: usize,
    /// For each cell of the cube, the centre of its octahedron; `None` in a gap.
    centres: Vec<Option<Voxel>>,
    /// For each centre, a tint that the octahedra next to it do not have.
    tints: BTreeMap<Voxel, usize>,
    first_step: usize,
    viewpoint: Rc<std::cell::Cell<Viewpoint>>,
}

pub fn open(
    parameters: &Parameters,
    viewpoint: &Rc<std::cell::Cell<Viewpoint>>,
) -> Result<Box<dyn Tab>> {
    let t = parameters.integer("t", 5, SpaceSearch::STRENGTHS)?;
    let typed = SpaceLattice::from_parameters(parameters)?;
    let lattice = typed.map_or_else(|| space::for_storage(t), Ok)?;
    let strength = Error::check_range("the strength", lattice.strength(), SpaceSearch::STRENGTHS)?;
    let side = parameters.integer("side", (strength + 2).clamp(6, MAX_SIDE), 2..=MAX_SIDE)?;

    // The octahedra do not overlap, so a cell's colour tells its place in one.
    let sphere = space::sphere(strength)?;
    let mut places: Vec<(usize, Voxel)> = sphere
        .iter()
        .map(|&place| (lattice.colour(place), place))
        .collect();
    places.sort_unstable();
    let centre_of = |voxel: Voxel| {
        let colour = lattice.colour(voxel.map(|x| x - middle(side)));
        let (_, place) = places[places
            .binary_search_by_key(&colour, |&(colour, _)| colour)
            .ok()?];
        Some([0, 1, 2].map(|axis| voxel[axis] - place[axis]))
    };
    let centres: Vec<_> = solid::voxels(side).map(centre_of).collect();
    Ok(Box::new(PackingTab {
        t: typed.is_none().then_some(t),
        lattice,
        side,
        size: sphere.len(),
        tints: tints(&centres, strength),
        centres,
        first_step: parameters.choice("show", &[0, 1, 2, 3].map(|step| (SHOWN[step].1, step)))?,
        viewpoint: Rc::clone(viewpoint),
    }))
}

/// Gives each octahedron the first tint that no neighbour has: the first few differ the most.
fn tints(centres: &[Option<Voxel>], strength: usize) -> BTreeMap<Voxel, usize> {
    let mut tints = BTreeMap::new();
    for &centre in centres.iter().flatten() {
        if !tints.contains_key(&centre) {
            let is_near = |other: Voxel| space::distance(centre, other) as usize <= strength + 1;
            let taken: Vec<usize> = tints
                .iter()
                .filter(|&(&other, _)| is_near(other))
                .map(|(_, &tint)| tint)
                .collect();
            tints.insert(
                centre,
                (0..=taken.len())
                    .find(|tint| !taken.contains(tint))
                    .unwrap_or(0),
            );
        }
    }
    tints
}

/// Where along each axis the lattice's origin is put.
fn middle(side: usize) -> i32 {
    (side as i32 - 1) / 2
}

impl PackingTab {
    fn has_gaps(&self) -> bool {
        self.size < self.lattice.degree()
    }

    fn narrate(&self, stage: usize) -> Narration {
        let (t, degree, size) = (self.lattice.strength(), self.lattice.degree(), self.size);
        let (sentence, formula, place) = match SHOWN[stage].0 {
            Shown::All => (
                format!("**An octahedron stands around every cell of one colour.** Like cells are at least {} apart, so no two overlap. Drag to turn, and slice to look inside.", count(t, "step")),
                format!("\\frac{{{size}}}{{{degree}}}=\\text{{{}}}", percent(size, degree)),
                "Section IV",
            ),
            Shown::Centres => (
                format!("**One cell in {} has this colour.** Together they are the lattice, whose shortest vector is {}.", grouped(degree), written(&self.lattice.shortest_vector())),
                format!("\\min(|x|+|y|+|z|)={t}"),
                "Section IV",
            ),
            Shown::One => (
                format!("**Any two of an octahedron’s {} lie in one cluster of {t}.** They need a colour each, so no colouring has fewer.", count(size, "cell")),
                format!("\\frac{{{t}^3+{}·{t}}}{{6}}={size}", if t.is_multiple_of(2) { 2 } else { 5 }),
                "Theorem 3.1",
            ),
            Shown::Gaps if !self.has_gaps() => (
                "**There are no gaps.** The octahedra fill space, so no colouring of any kind has fewer colours.".to_owned(),
                format!("{degree}-{size}=0"),
                "Theorem 3.1",
            ),
            Shown::Gaps => (
                format!("**For each octahedron, {} left over.** Each is a colour above the bound. For large $t$, no lattice fills more than 18/19 of space.", count(degree - size, "cell") + if degree - size == 1 { " is" } else { " are" }),
                format!("{degree}-{size}={}", degree - size),
                "Theorems 4.3 and 4.4",
            ),
        };
        Narration::new(stage, sentence)
            .formula(formula)
            .source(format!("{PAPER}, {place}"))
    }
}

impl Tab for PackingTab {
    fn run(&self, _: &[Damage], _: u32) -> Box<dyn Tab> {
        Box::new(self.clone())
    }

    fn values(&self) -> Vec<(&'static str, usize)> {
        vec![
            ("octahedron", self.size),
            ("gaps", self.lattice.degree() - self.size),
        ]
    }

    fn overview(&self) -> Overview {
        let shown = Choice::new(
            "show",
            "Show",
            Some(SHOWN[self.first_step].1),
            &SHOWN.map(|(_, id, label)| (id, label)),
        );
        let mut controls = lattice_controls(self.t, &self.lattice, self.side);
        controls.extend(self.viewpoint.get().controls(self.side));
        controls.push(Control::Choice(shown));
        Overview {
            title: format!(
                "Octahedra fill {} of space",
                percent(self.size, self.lattice.degree())
            ),
            subtitle: "The denser they pack, the fewer colours a lattice needs.".to_owned(),
            tools: vec![Viewpoint::tool()],
            actor: "The packing".to_owned(),
            stages: SHOWN.map(|(.., label)| label.to_owned()).into(),
            steps: SHOWN.len(),
            controls,
            facts: lattice_facts(&self.lattice),
            ..Overview::default()
        }
    }

    fn view(&self, step: usize, viewport: Viewport) -> View {
        let stage = if step == 0 { self.first_step } else { step };
        let cell = |(voxel, centre): (Voxel, &Option<Voxel>)| {
            let Some(centre) = centre else {
                return match SHOWN[stage].0 {
                    Shown::Gaps => Cell::new(Face::Blank).focused_if(true),
                    _ => Cell::new(Face::Pending),
                };
            };
            let is_shown = match SHOWN[stage].0 {
                Shown::All => true,
                Shown::Centres => *centre == voxel,
                Shown::One => *centre == [middle(self.side); 3],
                // With no gaps to show, the packing itself is the proof.
                Shown::Gaps => !self.has_gaps(),
            };
            Cell::new(Face::Blank)
                .in_class(self.tints[centre])
                .focused_if(*centre == voxel)
                .faint_if(!is_shown)
        };
        let solid = Solid {
            side: self.side,
            cells: solid::voxels(self.side)
                .zip(&self.centres)
                .map(cell)
                .collect(),
            class_name: "",
            viewpoint: self.viewpoint.get(),
        };
        let mut scene = solid.draw(viewport);
        let marks = if SHOWN[stage].0 == Shown::Gaps && self.has_gaps() {
            "Outlined: a gap"
        } else {
            "Outlined: its centre; empty: a gap"
        };
        scene.legend = vec![
            "A patch of one tint: one octahedron".to_owned(),
            marks.to_owned(),
        ];
        View::of(scene, self.narrate(stage))
    }

    fn point(&self, _: usize, at: Target) -> Option<Pointing> {
        let voxel = solid::voxel_at(self.side, at)?;
        let cells = || solid::voxels(self.side).zip(&self.centres);
        let (_, centre) = cells().find(|&(other, _)| other == voxel)?;
        let place = centre.map_or("a gap".to_owned(), |centre| {
            format!("the octahedron around {}", written(&centre))
        });
        let alike = cells().filter(|&(_, other)| centre.is_some() && other == centre);
        Some(Pointing {
            text: format!("The cell {} is in {place}.", written(&voxel)),
            related: alike
                .map(|(voxel, _)| (solid::in_layer(voxel), Paint::Ink))
                .collect(),
        })
    }
}
