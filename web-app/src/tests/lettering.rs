//! No label of any picture is cut off, or runs into another.

use super::Page;
use super::every_lab::{PHONE, presets};
use crate::engine::Frame;
use crate::lab::{Action, Control};
use crate::paint::{Brush, Font, Image, Ink, Outline, Painter, Pen, Rasters, Surface};
use crate::scenario::link;
use crate::scene::camera::Cameras;
use crate::scene::palette::Theme;
use crate::scene::{Align, Rect, Viewport, Xy};
use crate::session::Edit;

/// Keeps where each label's letters stand. What is written in cells is left out.
#[derive(Default)]
struct Labels(Vec<(String, Rect)>);

/// About the width of a letter of Inter, as a share of the font's size.
fn advance(letter: char) -> f32 {
    match letter {
        ' ' | 'i' | 'l' | 'j' | 'I' | '.' | ',' | ':' | ';' | '’' | '·' | '|' => 0.27,
        'f' | 'r' | 't' | '1' | '(' | ')' | '-' | '/' | '₀'..='₉' | '⁰'..='⁹' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' => 0.85,
        'A'..='Z' | '0'..='9' => 0.63,
        _ => 0.57,
    }
}

impl Surface for Labels {
    fn draw(&mut self, outline: &Outline, _: Ink, pen: Option<Pen>) {
        // The near faces of a cube hide the numbers on the far ones.
        if let (Outline::Polygon(corners), None) = (outline, pen) {
            self.0
                .retain(|(_, rect)| !Rect::around(corners).overlaps(*rect));
        }
    }

    fn image(&mut self, _: u8, _: &Image, _: Rect) {}

    fn write(&mut self, text: &str, [x, y]: Xy, font: Font, align: Align, _: Ink) {
        if font.is_monospaced || text.is_empty() {
            return;
        }
        let weight = if font.is_bold { 1.03 } else { 1.0 };
        let width = text.chars().map(advance).sum::<f32>() * font.size * weight;
        let height = 0.8 * font.size;
        let left = x - width * [0.0, 0.5, 1.0][align as usize];
        let rect = Rect::new(left, y - height / 2.0, width, height);
        self.0.push((text.to_owned(), rect));
    }
}

fn first_flaw(frame: &Frame) -> Option<String> {
    let (mut labels, scene) = (Labels::default(), &frame.view.scene);
    let painter = Painter {
        brush: &Brush::new(&mut labels, Theme::Light),
        scene,
        cameras: &Cameras::default(),
        transition: None,
    };
    painter.paint(&mut Rasters::default());
    let canvas = Rect::new(0.0, 0.0, frame.viewport.width, scene.height);
    labels
        .0
        .iter()
        .enumerate()
        .find_map(|(index, (text, rect))| {
            if !canvas.contains([rect.x, rect.y]) || !canvas.contains([rect.right(), rect.bottom()])
            {
                return Some(format!("“{text}” is cut off"));
            }
            let (other, _) = labels.0[..index]
                .iter()
                .find(|(_, other)| rect.overlaps(*other))?;
            Some(format!("“{text}” runs into “{other}”"))
        })
}

fn flaws_of_steps(page: &mut Page) -> Vec<String> {
    let steps = page.frame().overview.steps;
    let flaw_in = |viewport: Viewport| {
        page.session.resize(viewport);
        let mut sample = (0..steps).step_by(steps.div_ceil(6)).chain([steps - 1]);
        sample.find_map(|step| {
            let frame = page.edit(Edit::Step(step)).frame();
            let (flaw, place) = (first_flaw(&frame)?, link::write(&frame.scenario).fragment);
            Some(format!("{flaw} at width {} in {place}", viewport.width))
        })
    };
    [Viewport::default(), PHONE]
        .into_iter()
        .filter_map(flaw_in)
        .collect()
}

/// The preset, and every link that is one tab or one choice away from it.
fn with_neighbours(preset: &str) -> Vec<String> {
    let frame = Page::open(preset).frame();
    let choices = frame
        .overview
        .controls
        .iter()
        .filter_map(|control| match control {
            Control::Choice(choice) => Some(choice),
            _ => None,
        });
    let mut links = vec![preset.to_owned()];
    for choice in choices.chain(&frame.overview.tabs) {
        for (value, _) in choice
            .options
            .iter()
            .filter(|(value, _)| *value != choice.chosen)
        {
            let parameters = frame.scenario.parameters.clone().with(&choice.name, value);
            if !super::kit(&frame.scenario.lab).is_slow(&parameters) {
                let scenario = &Page::open(preset).set(&choice.name, value).frame().scenario;
                links.push(link::write(scenario).fragment);
            }
        }
    }
    links
}

#[test]
fn every_label_can_be_read() {
    let mut links: Vec<_> = presets(false)
        .iter()
        .flat_map(|preset| with_neighbours(preset))
        .collect();
    links.sort();
    links.dedup();
    let mut flaws = Vec::new();
    for link in links {
        let mut page = Page::open(&link);
        flaws.extend(flaws_of_steps(&mut page));
        if page.frame().overview.has_channel {
            flaws.extend(flaws_of_steps(page.edit(Edit::Act(Action::BreakIt))));
        }
    }
    assert!(flaws.is_empty(), "{}", flaws.join("\n"));
}
